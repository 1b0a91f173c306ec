/** The editing services of reverse posts, written once for Eclipse and the language server. */
package org.postwright.rp.ide;
