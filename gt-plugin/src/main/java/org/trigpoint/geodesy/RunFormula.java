package org.trigpoint.geodesy;

/** A formula that has one loop for a point and for a block, so that both get the same bits. */
public abstract class RunFormula implements Formula {
    /** Moves the points from one place up to another. The point at {@code i} has its y at {@code gap + i}. */
    public abstract void applyToRun(double[] p, int start, int end, int gap);

    @Override
    public final void apply(double[] p, int i) {
        applyToRun(p, i, i + 1, 1);
    }

    @Override
    public final void applyAll(double[] block, int count) {
        applyToRun(block, 0, count, Block.SIZE);
    }
}
