/** Cuts a reverse post into the grammar's tokens, a line at a time. */
package org.postwright.rp.lexer;
