/** Gives the syntax tree its meaning in the catalogue, and lowers it into the model. */
package org.postwright.rp.lowering;
