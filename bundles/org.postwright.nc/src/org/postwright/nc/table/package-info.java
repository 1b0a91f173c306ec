/**
 * A control compiled for speed: tries of rules, and settings by index. Nothing here changes during
 * a run.
 */
@NullMarked
package org.postwright.nc.table;

import org.jspecify.annotations.NullMarked;
