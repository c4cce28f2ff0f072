package org.trigpoint.geotools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.transform.AbstractMathTransform;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.GeocentricTransform;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.projection.Angles;

/**
 * Keeps GeoTools' datum shifts from throwing a point across the antimeridian. Its renderer sees to that for a shift
 * that it can find in a concatenated transform ({@code ProjectionHandler.getRenderingTransform}), but it cannot look
 * into one of our chains.
 */
final class Antimeridian {
    private Antimeridian() {}

    /** The same transform, with each trip through geocentric coordinates ending on the side where it began. */
    static MathTransform mended(MathTransform transform) {
        List<MathTransform> steps = new ArrayList<>();
        int tripStart = -1;
        for (MathTransform leaf : TransformSteps.leaves(transform)) {
            steps.add(leaf);
            if (leaf instanceof GeocentricTransform) {
                tripStart = steps.size() - 1;
            } else if (tripStart >= 0
                    && TransformSteps.orInverse(leaf, GeocentricTransform.class).isPresent()) {
                List<MathTransform> trip = steps.subList(tripStart, steps.size());
                MathTransform whole = new SameSide(joined(trip));
                trip.clear();
                steps.add(whole);
                tripStart = -1;
            }
        }
        return steps.stream().anyMatch(SameSide.class::isInstance) ? joined(steps) : transform;
    }

    static MathTransform unmended(MathTransform piece) {
        return piece instanceof SameSide mended ? mended.shift : piece;
    }

    /**
     * Whether a planar transform has a trip through geocentric coordinates that could throw a point from one edge of a
     * map to the other. That takes a source and a target that are both cut along the antimeridian.
     */
    static boolean needsMending(MathTransform transform) {
        List<MathTransform> pieces = TransformSteps.pieces(transform);
        for (int k = 0; k < pieces.size(); k++) {
            if (TransformSteps.leaves(pieces.get(k)).stream().anyMatch(GeocentricTransform.class::isInstance)
                    && isCut(pieces.subList(0, k), true)
                    && isCut(pieces.subList(k + 1, pieces.size()), false)) {
                return true;
            }
        }
        return false;
    }

    /** Whether steps from longitude and latitude, or to them, keep 180 east and west apart. In doubt, they do. */
    private static boolean isCut(List<MathTransform> steps, boolean towardsDegrees) {
        // The two sides, and for comparison a point 0.01 degree further in.
        double[] p = {179.999999, 45, -179.999999, 45, 179.99, 45};
        try {
            if (!steps.isEmpty()) {
                MathTransform all = joined(steps);
                (towardsDegrees ? all.inverse() : all).transform(p, 0, p, 0, 3);
            }
        } catch (TransformException | AssertionError e) {
            return true;
        }
        return !(Math.hypot(p[2] - p[0], p[3] - p[1]) < Math.hypot(p[4] - p[0], p[5] - p[1]));
    }

    private static MathTransform joined(List<MathTransform> steps) {
        return steps.stream().reduce(ConcatenatedTransform::create).orElseThrow();
    }

    /** Between coordinates that begin with a longitude in degrees. */
    private static final class SameSide extends AbstractMathTransform {
        private final MathTransform shift;

        SameSide(MathTransform shift) {
            this.shift = shift;
        }

        @Override
        public int getSourceDimensions() {
            return shift.getSourceDimensions();
        }

        @Override
        public int getTargetDimensions() {
            return shift.getTargetDimensions();
        }

        @Override
        public void transform(double[] source, int sourceOffset, double[] target, int targetOffset, int count)
                throws TransformException {
            int inputs = getSourceDimensions();
            int outputs = getTargetDimensions();
            double[] before = Arrays.copyOfRange(source, sourceOffset, sourceOffset + count * inputs);
            shift.transform(before, 0, target, targetOffset, count);
            for (int k = 0; k < count; k++) {
                int to = targetOffset + k * outputs;
                target[to] = Angles.onSideOf(before[k * inputs], target[to], target[to + 1]);
            }
        }

        @Override
        public MathTransform inverse() throws NoninvertibleTransformException {
            return new SameSide(shift.inverse());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof SameSide that && shift.equals(that.shift);
        }

        @Override
        public int hashCode() {
            return shift.hashCode();
        }
    }
}
