package org.trigpoint.geotools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.GeocentricTransform;
import org.geotools.referencing.operation.transform.MolodenskiTransform;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.fast.Part;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.Geocentric;
import org.trigpoint.geodesy.Mapping;

/** Turns the steps of a chain, ours and GeoTools', into the parts of a chain. */
final class StepParts {
    private StepParts() {}

    static List<Part> of(List<MathTransform> steps) {
        List<Part> parts = new ArrayList<>();
        for (MathTransform step : steps) {
            if (TrigpointTransform.bare(step) instanceof TrigpointTransform ours) {
                parts.addAll(ours.chain().parts());
            } else if (step instanceof LinearTransform linear) {
                parts.add(LinearParts.of(linear));
            } else {
                parts.add(Part.of(
                        ownProjection(step).or(() -> ownGeocentric(step)).orElseGet(() -> foreign(step)), null));
            }
        }
        return parts;
    }

    private static Optional<Step> ownProjection(MathTransform step) {
        return orInverse(step, MapProjection.class)
                .flatMap(Projections::ownMathematics)
                .map(mapping -> new Step(mapping, !(step instanceof MapProjection), Step.Kind.SMOOTH));
    }

    /** GeoTools' way back from geocentric coordinates is 4 mm off in latitude and 5 mm in height. */
    private static Optional<Step> ownGeocentric(MathTransform step) {
        return orInverse(step, GeocentricTransform.class)
                .filter(conversion -> conversion.getSourceDimensions() == 3)
                .map(GeocentricTransform::getParameterValues)
                .map(values -> Ellipsoid.ofAxes(
                        values.parameter("semi_major").doubleValue(),
                        values.parameter("semi_minor").doubleValue()))
                .map(ellipsoid ->
                        new Step(new Geocentric(ellipsoid), !(step instanceof GeocentricTransform), Step.Kind.OPAQUE));
    }

    private static Step foreign(MathTransform step) {
        List<MathTransform> leaves = leaves(step);
        boolean planar = step.getSourceDimensions() == 2 && step.getTargetDimensions() == 2;
        boolean smooth = planar && leaves.stream().allMatch(StepParts::isSmooth);
        // An odd number of conversions leaves one end geocentric, where no ordinate can do without z.
        boolean zIsHeight = !planar
                && leaves.stream().filter(StepParts::isGeocentricConversion).count() % 2 == 0;
        return Step.of(new Foreign(Antimeridian.mended(step), zIsHeight), smooth ? Step.Kind.SMOOTH : Step.Kind.OPAQUE);
    }

    /** Anything else might be a grid, which is never approximated. */
    private static boolean isSmooth(MathTransform leaf) {
        return leaf instanceof LinearTransform
                || leaf instanceof MolodenskiTransform
                || isGeocentricConversion(leaf)
                || orInverse(leaf, MapProjection.class).isPresent();
    }

    private static boolean isGeocentricConversion(MathTransform leaf) {
        return orInverse(leaf, GeocentricTransform.class).isPresent();
    }

    /** The transform or its inverse, whichever is of this type. */
    static <T> Optional<T> orInverse(MathTransform transform, Class<T> type) {
        if (type.isInstance(transform)) {
            return Optional.of(type.cast(transform));
        }
        return inverse(transform).filter(type::isInstance).map(type::cast);
    }

    static Optional<MathTransform> inverse(MathTransform transform) {
        try {
            return Optional.of(TrigpointTransform.bare(transform.inverse()));
        } catch (NoninvertibleTransformException e) {
            return Optional.empty();
        }
    }

    static List<MathTransform> leaves(MathTransform transform) {
        if (!(transform instanceof ConcatenatedTransform pair)) {
            return List.of(TrigpointTransform.bare(transform));
        }
        List<MathTransform> leaves = new ArrayList<>(leaves(pair.transform1));
        leaves.addAll(leaves(pair.transform2));
        return leaves;
    }

    /** Whether each end has angles is told by the first and the last step that is not linear. */
    static Definition.Ends ends(List<MathTransform> steps, int sourceDimension, int targetDimension) {
        List<MathTransform> curved = steps.stream()
                .flatMap(step -> leaves(step).stream())
                .filter(leaf -> !(leaf instanceof LinearTransform))
                .toList();
        return new Definition.Ends(
                sourceDimension,
                curved.isEmpty() || hasAngles(curved.get(0), true),
                targetDimension,
                curved.isEmpty() || hasAngles(curved.get(curved.size() - 1), false));
    }

    private static boolean hasAngles(MathTransform leaf, boolean atSource) {
        if (leaf instanceof TrigpointTransform ours) {
            return atSource ? ours.ends().angularSource() : ours.ends().angularTarget();
        }
        if (isGeocentricConversion(leaf) || orInverse(leaf, MapProjection.class).isPresent()) {
            return atSource == (leaf instanceof MapProjection || leaf instanceof GeocentricTransform);
        }
        return true;
    }

    private record Foreign(MathTransform transform, boolean zIsHeight) implements Mapping {
        @Override
        public void forward(double[] p, int i) {
            apply(transform, p, i);
        }

        @Override
        public void inverse(double[] p, int i) {
            try {
                apply(transform.inverse(), p, i);
            } catch (NoninvertibleTransformException e) {
                throw new StepFailure(e);
            }
        }

        private void apply(MathTransform direction, double[] p, int i) {
            if (Double.isNaN(p[i] + p[i + 1])) {
                p[i] = Double.NaN;
                p[i + 1] = Double.NaN;
                return;
            }
            boolean noHeight = zIsHeight && Double.isNaN(p[i + 2]);
            if (noHeight) {
                p[i + 2] = 0;
            }
            try {
                direction.transform(p, i, p, i, 1);
            } catch (TransformException e) {
                throw new StepFailure(e);
            }
            if (noHeight) {
                p[i + 2] = Double.NaN;
            }
        }
    }
}
