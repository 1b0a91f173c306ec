/** Finds included files, and the @ lists that patterns refer to. */
package org.postwright.rp.scoping;
