/**
 * Every name that a control file may use and every diagnostic, each declared once. Validation,
 * proposals and hovers all read it.
 */
@NullMarked
package org.postwright.model.catalogue;

import org.jspecify.annotations.NullMarked;
