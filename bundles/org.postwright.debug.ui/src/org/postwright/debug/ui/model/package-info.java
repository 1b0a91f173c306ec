/**
 * Eclipse's debug model over a debug session. The engine has a thread of its own; the views read
 * only what it left at its last stop.
 */
package org.postwright.debug.ui.model;
