package org.trigpoint.pipeline;

import java.util.List;
import org.geotools.api.referencing.operation.Matrix;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.referencing.operation.matrix.GeneralMatrix;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.trigpoint.chain.Step;
import org.trigpoint.geotools.LinearSteps;
import org.trigpoint.pipeline.Operator.Height;

/** An affine move of x, y and z, which starts as none. */
final class Affine {
    private static final int OFFSET = 3;

    private final GeneralMatrix matrix = new GeneralMatrix(4);

    static Affine scale(double xy, double z) {
        return new Affine().with(0, 0, xy).with(1, 1, xy).with(2, 2, z);
    }

    Affine with(int row, int column, double factor) {
        matrix.setElement(row, column, factor);
        return this;
    }

    Affine offset(double... offsets) {
        for (int row = 0; row < offsets.length; row++) {
            matrix.setElement(row, OFFSET, offsets[row]);
        }
        return this;
    }

    Height height() {
        for (int k = 0; k <= OFFSET; k++) {
            if (matrix.getElement(2, k) != (k == 2 ? 1 : 0) || (k < 2 && matrix.getElement(k, 2) != 0)) {
                return Height.MEANT;
            }
        }
        return Height.UNUSED;
    }

    /** None if it moves nothing, and a planar one if it can be. */
    List<Step> steps() {
        if (matrix.isIdentity()) {
            return List.of();
        }
        Matrix used = matrix;
        if (height() == Height.UNUSED) {
            used = new GeneralMatrix(3);
            for (int k = 0; k < 6; k++) {
                used.setElement(k / 3, k % 3, matrix.getElement(k / 3, k % 3 == 2 ? OFFSET : k % 3));
            }
        }
        LinearTransform transform = ProjectiveTransform.create(used);
        return List.of(LinearSteps.of(transform));
    }

    Operator between(Operator.Ordinates in, Operator.Ordinates out) {
        return new Operator(in, out, steps(), height(), true);
    }
}
