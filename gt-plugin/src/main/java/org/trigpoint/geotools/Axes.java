package org.trigpoint.geotools;

import java.util.List;
import java.util.Optional;
import javax.measure.IncommensurableException;
import javax.measure.Unit;
import javax.measure.UnitConverter;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.referencing.operation.matrix.GeneralMatrix;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import si.uom.NonSI;
import si.uom.SI;

/** The linear steps between a CRS's axes and ours: degrees east, degrees north, metres up. */
public final class Axes {
    private static final LinearTransform WITHOUT_HEIGHT = affine(new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}});
    private static final LinearTransform WITH_ZERO_HEIGHT = affine(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 0}});

    private Axes() {}

    /** Empty for axes that no linear step converts, such as sexagesimal ones. */
    public static Optional<MathTransform> toLongitudeLatitude(CoordinateSystem cs) {
        double[][] rows = new double[2][3];
        for (int k = 0; k < 2; k++) {
            AxisDirection direction = cs.getAxis(k).getDirection();
            double scale = scale(cs.getAxis(k).getUnit(), NonSI.DEGREE_ANGLE);
            rows[0][k] = sign(direction, AxisDirection.EAST, AxisDirection.WEST) * scale;
            rows[1][k] = sign(direction, AxisDirection.NORTH, AxisDirection.SOUTH) * scale;
        }
        boolean invertible = Math.abs(rows[0][0] * rows[1][1] - rows[0][1] * rows[1][0]) > 0;
        return invertible ? Optional.of(affine(rows)) : Optional.empty();
    }

    /** Empty unless the axes are X, Y and Z, by EPSG's names for their directions or by WKT's. */
    public static Optional<MathTransform> toGeocentricMetres(CoordinateSystem cs) {
        AxisDirection[][] directions = {
            {AxisDirection.GEOCENTRIC_X, AxisDirection.OTHER},
            {AxisDirection.GEOCENTRIC_Y, AxisDirection.EAST},
            {AxisDirection.GEOCENTRIC_Z, AxisDirection.NORTH}
        };
        double[][] rows = new double[3][4];
        for (int k = 0; k < 3; k++) {
            rows[k][k] = scale(cs.getAxis(k).getUnit(), SI.METRE);
            if (Double.isNaN(rows[k][k])
                    || !List.of(directions[k]).contains(cs.getAxis(k).getDirection())) {
                return Optional.empty();
            }
        }
        return Optional.of(affine(rows));
    }

    /** NaN unless the axis is a length that points up or down. */
    public static double metresUp(CoordinateSystemAxis axis) {
        int sign = sign(axis.getDirection(), AxisDirection.UP, AxisDirection.DOWN);
        return sign == 0 ? Double.NaN : sign * scale(axis.getUnit(), SI.METRE);
    }

    private static int sign(AxisDirection direction, AxisDirection positive, AxisDirection negative) {
        if (direction.equals(positive)) {
            return 1;
        }
        return direction.equals(negative) ? -1 : 0;
    }

    /** NaN unless one unit is a multiple of the other. */
    static double scale(Unit<?> from, Unit<?> to) {
        if (from.equals(to)) {
            return 1;
        }
        try {
            UnitConverter converter = from.getConverterToAny(to);
            double scale = converter.convert(1.0);
            if (Math.abs(converter.convert(10.25) / scale - 10.25) > 1e-9) {
                return Double.NaN;
            }
            // WKT gives the degree in radians, to any number of digits.
            return Math.abs(scale - 1) < 1e-9 ? 1 : scale;
        } catch (IncommensurableException | IllegalArgumentException e) {
            return Double.NaN;
        }
    }

    public static LinearTransform eastwards(double degrees) {
        return affine(new double[][] {{1, 0, degrees}, {0, 1, 0}});
    }

    public static LinearTransform heightScale(double scale) {
        return affine(new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, scale, 0}});
    }

    public static LinearTransform heightAlone() {
        return affine(new double[][] {{0, 0, 1, 0}});
    }

    /** In a chain, its reverse gives height 0. */
    public static LinearTransform withoutHeight() {
        return WITHOUT_HEIGHT;
    }

    public static LinearTransform withZeroHeight() {
        return WITH_ZERO_HEIGHT;
    }

    /** Each row ends with its constant term. */
    static LinearTransform affine(double[][] rows) {
        int columns = rows[0].length;
        GeneralMatrix matrix = new GeneralMatrix(rows.length + 1, columns);
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows.length; row++) {
                // Adding zero turns -0 into 0, which GeoTools' matrices count as different.
                matrix.setElement(row, column, rows[row][column] + 0.0);
            }
            matrix.setElement(rows.length, column, column == columns - 1 ? 1 : 0);
        }
        return ProjectiveTransform.create(matrix);
    }
}
