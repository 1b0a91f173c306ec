/**
 * Tool paths: points, moves and what can be measured of them. Lengths are mm and angles degrees.
 */
@NullMarked
package org.postwright.core.path;

import org.jspecify.annotations.NullMarked;
