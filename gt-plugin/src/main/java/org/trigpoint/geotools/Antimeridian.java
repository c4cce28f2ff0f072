package org.trigpoint.geotools;

import java.util.ArrayList;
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
        for (MathTransform leaf : StepParts.leaves(transform)) {
            steps.add(leaf);
            if (leaf instanceof GeocentricTransform) {
                tripStart = steps.size() - 1;
            } else if (tripStart >= 0
                    && StepParts.orInverse(leaf, GeocentricTransform.class).isPresent()) {
                List<MathTransform> trip = steps.subList(tripStart, steps.size());
                MathTransform whole = new SameSide(joined(trip));
                trip.clear();
                steps.add(whole);
                tripStart = -1;
            }
        }
        return steps.stream().anyMatch(SameSide.class::isInstance) ? joined(steps) : transform;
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

        /** A chain's steps take one point at a time, so the arrays never overlap but for that point. */
        @Override
        public void transform(double[] source, int sourceOffset, double[] target, int targetOffset, int count)
                throws TransformException {
            for (int k = 0; k < count; k++) {
                int from = sourceOffset + k * getSourceDimensions();
                int to = targetOffset + k * getTargetDimensions();
                double before = source[from];
                shift.transform(source, from, target, to, 1);
                target[to] = Angles.onSideOf(before, target[to]);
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
