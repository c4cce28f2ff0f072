package org.trigpoint.geotools;

import java.io.UncheckedIOException;
import java.util.Arrays;
import org.geotools.api.geometry.MismatchedDimensionException;
import org.geotools.api.referencing.operation.Matrix;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.matrix.MatrixFactory;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Formula;

/** Jacobians by central differences of the rigorous formulas, over about a metre each way. */
final class Derivatives {
    private static final double ANGULAR_STEP = 1e-5;
    private static final double LINEAR_STEP = 1;

    private Derivatives() {}

    static Matrix at(TrigpointTransform transform, double... point) throws TransformException {
        int columns = transform.getSourceDimensions();
        if (point.length != columns) {
            throw new MismatchedDimensionException("The point has " + point.length + " ordinates, not " + columns);
        }
        Matrix jacobian = MatrixFactory.create(transform.getTargetDimensions(), columns);
        for (int column = 0; column < columns; column++) {
            double step = column < 2 && transform.ends().angularSource() ? ANGULAR_STEP : LINEAR_STEP;
            double[] ahead = transformed(transform, point, column, step);
            double[] behind = transformed(transform, point, column, -step);
            for (int row = 0; row < transform.getTargetDimensions(); row++) {
                jacobian.setElement(row, column, (ahead[row] - behind[row]) / (2 * step));
            }
        }
        return jacobian;
    }

    private static double[] transformed(TrigpointTransform transform, double[] point, int ordinate, double step)
            throws TransformException {
        double[] p = Arrays.copyOf(point, Formula.STRIDE);
        Arrays.fill(p, point.length, p.length, Double.NaN);
        p[ordinate] += step;
        try {
            transform.chain().applyRigorously(p);
        } catch (StepFailure | UncheckedIOException e) {
            throw TrigpointTransform.unwrap(e);
        }
        return p;
    }
}
