/**
 * The stages that a programmed move passes on its way to the sink: corners, radius compensation and
 * travel limits.
 */
@NullMarked
package org.postwright.nc.path;

import org.jspecify.annotations.NullMarked;
