/** The back-plot: a view that draws a tool path. */
package org.postwright.plot.ui;
