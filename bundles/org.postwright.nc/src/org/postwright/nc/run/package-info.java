/** Runs one block on the whole machine, with its variables, and shows the state to a debugger. */
@NullMarked
package org.postwright.nc.run;

import org.jspecify.annotations.NullMarked;
