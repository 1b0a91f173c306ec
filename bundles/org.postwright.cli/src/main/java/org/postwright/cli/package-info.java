/**
 * The command line and the language server. They run on a plain class path, with no OSGi framework.
 */
package org.postwright.cli;
