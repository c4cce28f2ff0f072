package org.trigpoint.geotools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.GeocentricTransform;
import org.geotools.referencing.operation.transform.MolodenskiTransform;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.Verbatim;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.Geocentric;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geotools.atlas.AtlasProjection;
import org.trigpoint.geotools.correction.Corrections;
import org.trigpoint.geotools.correction.Projections;

/** Turns transforms, ours and GeoTools', into the steps of a chain. */
public final class TransformSteps {
    private TransformSteps() {}

    public static List<Step> of(List<MathTransform> transforms) {
        List<Step> steps = new ArrayList<>();
        for (MathTransform transform : transforms) {
            for (MathTransform piece : pieces(transform)) {
                if (TrigpointTransform.bare(piece) instanceof TrigpointTransform ours) {
                    steps.addAll(ours.chain().steps());
                } else if (piece instanceof LinearTransform linear) {
                    steps.add(LinearSteps.of(linear));
                } else {
                    steps.add(
                            ownProjection(piece).or(() -> ownGeocentric(piece)).orElseGet(() -> foreign(piece)));
                }
            }
        }
        return steps;
    }

    /**
     * A step that gives a transform's very bits, unless {@link Acceleration} is on, and its refusals. It keeps points on
     * their side of the antimeridian.
     */
    public static Step verbatim(MathTransform transform) {
        MathTransform mended = Antimeridian.mended(transform);
        return Step.opaque(new Verbatim(
                new Foreign(Acceleration.isOn() ? Acceleration.of(mended) : mended, false),
                () -> isSmooth(transform) ? of(List.of(transform)) : List.of()));
    }

    /** A planar transform, cut wherever a point has two ordinates. Any other stays whole. */
    static List<MathTransform> pieces(MathTransform transform) {
        if (!(transform instanceof ConcatenatedTransform) || !isPlanar(transform)) {
            return List.of(transform);
        }
        List<MathTransform> pieces = new ArrayList<>();
        MathTransform piece = null;
        for (MathTransform leaf : leaves(transform)) {
            piece = piece == null ? leaf : ConcatenatedTransform.create(piece, leaf);
            if (leaf.getTargetDimensions() == 2) {
                pieces.add(piece);
                piece = null;
            }
        }
        return pieces;
    }

    private static boolean isPlanar(MathTransform transform) {
        return transform.getSourceDimensions() == 2 && transform.getTargetDimensions() == 2;
    }

    private static Optional<Step> ownProjection(MathTransform step) {
        return orInverse(step, MapProjection.class)
                .flatMap(Projections::ownMathematics)
                .map(mapping -> new Step(mapping, !(step instanceof MapProjection), Step.Kind.PROJECTION));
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
        // An odd number of conversions leaves one end geocentric, where no ordinate can do without z.
        boolean zIsHeight = !isPlanar(step)
                && leaves.stream()
                                        .filter(TransformSteps::isGeocentricConversion)
                                        .count()
                                % 2
                        == 0;
        return labelled(new Foreign(Antimeridian.mended(step), zIsHeight), step);
    }

    /** The step for a mapping that does the work of one of the {@link #pieces}. */
    static Step labelled(Mapping mapping, MathTransform piece) {
        if (!isSmooth(piece)) {
            return Step.opaque(mapping);
        }
        if (piece instanceof MapProjection) {
            return Step.projection(mapping);
        }
        return orInverse(piece, MapProjection.class).isPresent()
                ? Step.projection(Mapping.of(mapping::inverse, mapping::forward))
                        .reversed()
                : Step.smooth(mapping);
    }

    static boolean isSmooth(MathTransform piece) {
        return isPlanar(piece) && leaves(Antimeridian.unmended(piece)).stream().allMatch(TransformSteps::isSmoothLeaf);
    }

    /** Anything else might be a grid, which is never approximated. */
    private static boolean isSmoothLeaf(MathTransform leaf) {
        return leaf instanceof LinearTransform
                || leaf instanceof MolodenskiTransform
                || isGeocentricConversion(leaf)
                || orInverse(leaf, MapProjection.class)
                        .filter(projection -> !projection.getName().equals(Corrections.ROBINSON))
                        .filter(projection -> !projection.getName().equals(Corrections.HOMOLOSINE))
                        .filter(projection -> !(projection instanceof AtlasProjection))
                        .isPresent();
    }

    private static boolean isGeocentricConversion(MathTransform leaf) {
        return orInverse(leaf, GeocentricTransform.class).isPresent();
    }

    /** The transform or its inverse, whichever is of this type. */
    public static <T> Optional<T> orInverse(MathTransform transform, Class<T> type) {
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

    public static List<MathTransform> leaves(MathTransform transform) {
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
}
