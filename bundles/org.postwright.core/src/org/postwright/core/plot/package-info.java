/** Turns moves into strokes on a flat picture, the same way for the screen and for files. */
@NullMarked
package org.postwright.core.plot;

import org.jspecify.annotations.NullMarked;
