package org.trigpoint.geodesy;

/** A similarity transformation of geocentric coordinates (Guidance Note 7-2, "Helmert 7-parameter transformations"). */
public final class Helmert {
    private final double[] matrix;
    private final double[] translation;

    private Helmert(double[] matrix, double[] translation) {
        this.matrix = matrix;
        this.translation = translation;
    }

    /** EPSG method 9606, with its small-angle matrix. Metres, arc-seconds and parts per million. */
    public static Helmert positionVector(double tx, double ty, double tz, double rx, double ry, double rz, double ppm) {
        return coordinateFrame(tx, ty, tz, -rx, -ry, -rz, ppm);
    }

    /** EPSG method 9607, with its small-angle matrix. Metres, arc-seconds and parts per million. */
    public static Helmert coordinateFrame(
            double tx, double ty, double tz, double rx, double ry, double rz, double ppm) {
        double x = radians(rx);
        double y = radians(ry);
        double z = radians(rz);
        return scaled(new double[] {1, z, -y, -z, 1, x, y, -x, 1}, ppm, tx, ty, tz);
    }

    /** As {@link #coordinateFrame}, with the full rotation matrix (RDNAPTRANS2018, formula 2.2.2). */
    public static Helmert rigorousCoordinateFrame(
            double tx, double ty, double tz, double rx, double ry, double rz, double ppm) {
        double sx = Math.sin(radians(rx));
        double cx = Math.cos(radians(rx));
        double sy = Math.sin(radians(ry));
        double cy = Math.cos(radians(ry));
        double sz = Math.sin(radians(rz));
        double cz = Math.cos(radians(rz));
        double[] rotation = {
            cz * cy,
            cz * sy * sx + sz * cx,
            -cz * sy * cx + sz * sx,
            -sz * cy,
            -sz * sy * sx + cz * cx,
            sz * sy * cx + cz * sx,
            sy,
            -cy * sx,
            cy * cx
        };
        return scaled(rotation, ppm, tx, ty, tz);
    }

    public static double arcSecondsOfMicroradians(double microradians) {
        return Math.toDegrees(microradians * 1e-6) * 3600;
    }

    private static double radians(double arcSeconds) {
        return Math.toRadians(arcSeconds / 3600);
    }

    private static Helmert scaled(double[] rotation, double ppm, double... translation) {
        for (int k = 0; k < rotation.length; k++) {
            rotation[k] *= 1 + ppm * 1e-6;
        }
        return new Helmert(rotation, translation);
    }

    /** Molodensky-Badekas (Guidance Note 7-2, 4.3.2): the same, but rotating and scaling about this point. */
    public Helmert about(double x, double y, double z) {
        double[] pivot = {x, y, z};
        double[] moved = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            moved[axis] = translation[axis] + pivot[axis] - (apply(axis, x, y, z) - translation[axis]);
        }
        return new Helmert(matrix, moved);
    }

    /** On X, Y and Z themselves. */
    public Mapping geocentric() {
        return Mapping.of(this::move, inverse()::move);
    }

    private void move(double[] p, int i) {
        double x = p[i];
        double y = p[i + 1];
        double z = p[i + 2];
        for (int axis = 0; axis < 3; axis++) {
            p[i + axis] = apply(axis, x, y, z);
        }
    }

    /** The exact inverse. Reversing the parameters' signs instead would miss by millimetres. */
    public Helmert inverse() {
        double[] inverse = new double[9];
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                inverse[column * 3 + row] = element(row + 1, column + 1) * element(row + 2, column + 2)
                        - element(row + 1, column + 2) * element(row + 2, column + 1);
            }
        }
        double determinant = matrix[0] * inverse[0] + matrix[1] * inverse[3] + matrix[2] * inverse[6];
        double[] back = new double[3];
        for (int k = 0; k < inverse.length; k++) {
            inverse[k] /= determinant;
            back[k / 3] -= inverse[k] * translation[k % 3];
        }
        return new Helmert(inverse, back);
    }

    private double element(int row, int column) {
        return matrix[row % 3 * 3 + column % 3];
    }

    /** One coordinate of the transformed point: axis 0 is X. */
    double apply(int axis, double x, double y, double z) {
        return matrix[axis * 3] * x + matrix[axis * 3 + 1] * y + matrix[axis * 3 + 2] * z + translation[axis];
    }
}
