/** Expression trees and their arithmetic. NaN stands for a vacant value. */
@NullMarked
package org.postwright.nc.expression;

import org.jspecify.annotations.NullMarked;
