/** The Block view, and the debugger's commands in an editor. */
package org.postwright.debug.ui.views;
