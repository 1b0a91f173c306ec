/** Reads a line of a program into a block of words, by the control's patterns alone. */
@NullMarked
package org.postwright.nc.read;

import org.jspecify.annotations.NullMarked;
