package org.postwright.nc.table;

import org.postwright.model.catalogue.MathFunction;

/** An operator or function as this control writes it. */
public record Operation(
    MathFunction function, int priority, boolean twoOperands, boolean positive) {}
