/** The shipped controls, as the files that a user would write. */
@NullMarked
package org.postwright.library;

import org.jspecify.annotations.NullMarked;
