package org.trigpoint.geotools;

import org.geotools.api.referencing.operation.Matrix;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.referencing.operation.LinearTransform;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.PlaneAffine;

/** Runs GeoTools' affine transforms with no allocation, and without multiplying a NaN height by zero into x and y. */
public final class LinearSteps {
    private LinearSteps() {}

    public static Step of(LinearTransform transform) {
        Matrix matrix = transform.getMatrix();
        Mapping mapping = Mapping.of(step(matrix), reverse(transform));
        return Step.of(mapping, kind(matrix));
    }

    private static Step.Kind kind(Matrix matrix) {
        if (isPlanar(matrix)) {
            return Step.Kind.LINEAR;
        }
        for (int row = 0; row < 2; row++) {
            for (int column = 0; column < matrix.getNumCol(); column++) {
                if (matrix.getNumRow() < 3 || matrix.getElement(row, column) != (row == column ? 1 : 0)) {
                    return Step.Kind.OPAQUE;
                }
            }
        }
        return Step.Kind.EXACT;
    }

    private static boolean isPlanar(Matrix matrix) {
        return matrix.getNumRow() == 3 && matrix.getNumCol() == 3;
    }

    private static Formula reverse(LinearTransform transform) {
        if (transform.equals(Axes.withoutHeight())) {
            return step(Axes.withZeroHeight().getMatrix());
        }
        if (transform.equals(Axes.withZeroHeight())) {
            return step(Axes.withoutHeight().getMatrix());
        }
        Exception cause = null;
        if (transform.getSourceDimensions() == transform.getTargetDimensions()) {
            try {
                return step(((LinearTransform) transform.inverse()).getMatrix());
            } catch (NoninvertibleTransformException e) {
                cause = e;
            }
        }
        StepFailure failure = new StepFailure(
                cause != null
                        ? cause
                        : new NoninvertibleTransformException("A step that changes the dimension has no inverse"));
        return (p, i) -> {
            throw failure;
        };
    }

    private static Formula step(Matrix m) {
        if (isPlanar(m)) {
            return new PlaneAffine(
                    m.getElement(0, 0),
                    m.getElement(0, 1),
                    m.getElement(0, 2),
                    m.getElement(1, 0),
                    m.getElement(1, 1),
                    m.getElement(1, 2));
        }
        int inputs = m.getNumCol() - 1;
        double[][] rows = new double[m.getNumRow() - 1][Formula.STRIDE + 1];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column <= inputs; column++) {
                rows[row][column == inputs ? Formula.STRIDE : column] = m.getElement(row, column);
            }
        }
        return (p, i) -> {
            double x = p[i];
            double y = p[i + 1];
            double z = p[i + 2];
            for (int row = 0; row < rows.length; row++) {
                double[] r = rows[row];
                p[i + row] = times(r[0], x) + times(r[1], y) + times(r[2], z) + r[3];
            }
        };
    }

    private static double times(double coefficient, double value) {
        return coefficient == 0 ? 0 : coefficient * value;
    }
}
