/** Compiles a control and runs NC programs on it, one block at a time. */
@NullMarked
package org.postwright.nc;

import org.jspecify.annotations.NullMarked;
