/** Breakpoints and stepping over any engine. Nothing here knows Eclipse. */
@NullMarked
package org.postwright.debug;

import org.jspecify.annotations.NullMarked;
