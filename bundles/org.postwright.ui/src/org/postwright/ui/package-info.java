/** Postwright in the workbench: its languages, problem markers, perspective and examples. */
package org.postwright.ui;
