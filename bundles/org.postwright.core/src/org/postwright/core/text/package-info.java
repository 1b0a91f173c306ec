/** Text as people save it: encodings, line ends, names of files, spelling and numbers. */
@NullMarked
package org.postwright.core.text;

import org.jspecify.annotations.NullMarked;
