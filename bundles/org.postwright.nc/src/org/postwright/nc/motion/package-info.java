/** Turns a block's coordinates into moves: lines, arcs, hole cycles and reference returns. */
@NullMarked
package org.postwright.nc.motion;

import org.jspecify.annotations.NullMarked;
