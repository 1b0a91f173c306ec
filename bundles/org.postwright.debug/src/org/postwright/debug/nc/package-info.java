/** The NC interpreter as a debuggee. */
@NullMarked
package org.postwright.debug.nc;

import org.jspecify.annotations.NullMarked;
