/**
 * The cycles of a lathe that make many passes: roughing, grooving and threading. A block without
 * the main words only stores values for a later one, as two-block forms need.
 */
@NullMarked
package org.postwright.nc.turning;

import org.jspecify.annotations.NullMarked;
