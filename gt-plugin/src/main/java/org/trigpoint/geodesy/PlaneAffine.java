package org.trigpoint.geodesy;

import static org.trigpoint.geodesy.Block.Y;

/** x' = xx x + xy y + dx, and y' = yx x + yy y + dy. */
public record PlaneAffine(double xx, double xy, double dx, double yx, double yy, double dy) implements Formula {
    public static Mapping translation(double dx, double dy) {
        return Mapping.of(new PlaneAffine(1, 0, dx, 0, 1, dy), new PlaneAffine(1, 0, -dx, 0, 1, -dy));
    }

    /** This and its inverse. An IllegalArgumentException if it flattens the plane, and so has none. */
    public Mapping withInverse() {
        double d = xx * yy - xy * yx;
        if (!Double.isFinite(d) || !Double.isFinite(1 / d)) {
            throw new IllegalArgumentException("the determinant of its matrix is " + d);
        }
        return Mapping.of(
                this,
                new PlaneAffine(yy / d, -xy / d, (xy * dy - yy * dx) / d, -yx / d, xx / d, (yx * dx - xx * dy) / d));
    }

    @Override
    public void apply(double[] p, int i) {
        double x = p[i];
        double y = p[i + 1];
        p[i] = xx * x + xy * y + dx;
        p[i + 1] = yx * x + yy * y + dy;
    }

    @Override
    public void applyAll(double[] block, int count) {
        for (int i = 0; i < count; i++) {
            double x = block[i];
            double y = block[Y + i];
            block[i] = xx * x + xy * y + dx;
            block[Y + i] = yx * x + yy * y + dy;
        }
    }
}
