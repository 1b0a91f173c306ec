/** The block in hand: its values, the actions that its keywords name, and its diagnostics. */
@NullMarked
package org.postwright.nc.block;

import org.jspecify.annotations.NullMarked;
