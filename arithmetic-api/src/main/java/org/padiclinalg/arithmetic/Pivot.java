package org.padiclinalg.arithmetic;

/** The place and the valuation of an entry of least valuation; the valuation is N if the block is zero. */
public record Pivot(int row, int column, int valuation) {}
