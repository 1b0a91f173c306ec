/** Which block comes next: programs and their files, calls, jumps and loops. */
@NullMarked
package org.postwright.nc.flow;

import org.jspecify.annotations.NullMarked;
