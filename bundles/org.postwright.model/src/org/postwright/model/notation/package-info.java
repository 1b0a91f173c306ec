/** Rules of the pattern notation that the languages and the interpreter must agree on. */
@NullMarked
package org.postwright.model.notation;

import org.jspecify.annotations.NullMarked;
