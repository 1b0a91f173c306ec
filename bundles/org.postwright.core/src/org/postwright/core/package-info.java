/** Source positions and diagnostics, which every other bundle shares. */
@NullMarked
package org.postwright.core;

import org.jspecify.annotations.NullMarked;
