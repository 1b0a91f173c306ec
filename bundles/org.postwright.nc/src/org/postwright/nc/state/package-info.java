/** The machine's state, as small objects that each hold the actions that change them. */
@NullMarked
package org.postwright.nc.state;

import org.jspecify.annotations.NullMarked;
