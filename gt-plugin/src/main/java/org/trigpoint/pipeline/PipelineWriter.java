package org.trigpoint.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.referencing.operation.transform.AbstractMathTransform;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.GeocentricTranslation;
import org.geotools.referencing.operation.transform.PassThroughTransform;
import org.trigpoint.catalogue.Link;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.grid.store.GridStore;

/**
 * Writes the route that a transform takes at one point as a PROJ pipeline. PROJ has no overlays, so the layer that
 * serves the point is written. Each part is proved: its spellings are run, and the one that gives its result is kept.
 */
public final class PipelineWriter {
    /** In metres. PROJ takes a planar Helmert transformation backwards at another height, which makes up to 2 cm. */
    private static final double MOST_MISS = 0.025;

    /** In metres. A spelling that is this near needs no rival. */
    private static final double EXACT = 0.0005;

    /**
     * The steps of a pipeline.
     *
     * @param miss in metres, by which its result at the point may differ from the transform's
     * @param resampled whether it names a grid that PROJ has only in a resampled form, whose result is not in the miss
     */
    public record Written(List<String> steps, double miss, boolean resampled) {
        public String text() {
            return Phrases.pipeline(steps);
        }
    }

    private PipelineWriter() {}

    /** Empty if PROJ has no operator for some step, or the point lies in a fade between two layers. */
    public static Optional<Written> write(MathTransform transform, double... point) {
        boolean planar = transform.getSourceDimensions() == 2;
        return part(transform, false, Arrays.copyOf(point, 3)).map(written -> {
            List<String> steps = new ArrayList<>(written.steps);
            if (planar) {
                // The height is 0 already.
                steps.removeIf(Phrases.AT_ZERO::equals);
            }
            return new Written(Phrases.tidied(steps), written.miss, written.resampled);
        });
    }

    /** @param p three ordinates, which are kept */
    private static Optional<Written> part(MathTransform given, boolean inverted, double[] p) {
        try {
            MathTransform transform = TrigpointTransform.bare(given);
            if (transform instanceof ConcatenatedTransform) {
                return sequence(TransformSteps.leaves(transform), inverted, p);
            }
            if (transform instanceof PassThroughTransform partial) {
                return partial.getModifiedCoordinates()[0] == 0 && partial.getModifiedCoordinates().length == 2
                        ? part(partial.getSubTransform(), inverted, p)
                        : Optional.empty();
            }
            if (transform instanceof LinearTransform linear && !(transform instanceof GeocentricTranslation)) {
                List<String> steps = Spellings.linear(linear);
                return Optional.of(new Written(inverted ? Phrases.inverse(steps) : steps, 0, false));
            }
            // An inverse has no parameters of its own, but for the way back from geocentric coordinates.
            Optional<ParameterValueGroup> values = valuesOf(transform)
                    .filter(own -> !own.getDescriptor().getName().getCode().equals("Geocentric_To_Ellipsoid"));
            if (values.isPresent()) {
                return named(transform, values.get(), inverted, p);
            }
            MathTransform forward = transform.inverse();
            return valuesOf(forward).isPresent() ? part(forward, !inverted, p) : Optional.empty();
        } catch (FactoryException | TransformException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Optional<ParameterValueGroup> valuesOf(MathTransform transform) {
        return Optional.ofNullable(
                transform instanceof AbstractMathTransform known ? known.getParameterValues() : null);
    }

    private static Optional<Written> named(
            MathTransform transform, ParameterValueGroup values, boolean inverted, double[] p)
            throws FactoryException, TransformException {
        List<MathTransform> parts = transform instanceof TrigpointTransform ours ? ours.parts() : List.of();
        if (values.getDescriptor().getName().getCode().equals("Trigpoint chain")) {
            return sequence(parts, inverted, p);
        }
        double[] result = moved(transform, inverted, p);
        Choice choice =
                new Choice(inverted, p, result, (inverted ? transform.inverse() : transform).getTargetDimensions());
        for (MathTransform layer : parts) {
            choice.offerLayer(layer);
        }
        List<Link> links = LinkSpellings.linksOf(values);
        if (parts.isEmpty() && links.isEmpty()) {
            Spellings.of(transform, values).forEach(choice::offer);
        }
        double share = links.isEmpty() ? 0 : ((TrigpointTransform) transform).officialShare(inverted ? result : p);
        for (Link link : links) {
            Optional<List<String>> resampled = LinkSpellings.resampled(link);
            if (resampled.isPresent() && (link.isVertical() ? !Double.isNaN(result[2]) : share == 1)) {
                return Optional.of(new Written(inverted ? Phrases.inverse(resampled.get()) : resampled.get(), 0, true));
            }
            if (link.isAlways() || isNear(link.box(), p)) {
                LinkSpellings.of(link, share > 0).forEach(choice::offer);
            }
        }
        return choice.best;
    }

    private static boolean isNear(Region box, double[] p) {
        Region around = box.grownBy(100_000);
        return around.contains(p[0], p[1]) || around.contains(p[0] + 360, p[1]);
    }

    private static Optional<Written> sequence(List<MathTransform> parts, boolean inverted, double[] start)
            throws TransformException {
        List<MathTransform> ordered = new ArrayList<>(parts.stream()
                .flatMap(part -> TransformSteps.leaves(part).stream())
                .toList());
        if (inverted) {
            Collections.reverse(ordered);
        }
        List<String> steps = new ArrayList<>();
        double miss = 0;
        boolean resampled = false;
        double[] p = start;
        int tripStart = -1;
        double height = 0;
        for (MathTransform part : ordered) {
            int gained = (inverted ? -1 : 1) * (part.getTargetDimensions() - part.getSourceDimensions());
            if (gained > 0) {
                tripStart = part instanceof LinearTransform ? -1 : steps.size() + 1;
                height = p[2];
                p = new double[] {p[0], p[1], 0};
            }
            Written written = part(part, inverted, p).orElse(null);
            if (written == null) {
                return Optional.empty();
            }
            steps.addAll(gained > 0 && part instanceof LinearTransform ? List.of(Phrases.AT_ZERO) : List.of());
            steps.addAll(written.steps);
            miss += written.miss;
            resampled |= written.resampled;
            p = moved(part, inverted, p);
            if (gained < 0 && tripStart >= 0) {
                // A planar trip through geocentric coordinates leaves z alone.
                steps.add(steps.size() - 1, Phrases.POP);
                steps.addAll(tripStart, List.of(Phrases.PUSH, Phrases.AT_ZERO));
                p[2] = height;
                tripStart = -1;
            }
        }
        return Optional.of(new Written(steps, miss, resampled));
    }

    /** A transform with two ordinates leaves z alone. */
    private static double[] moved(MathTransform transform, boolean inverted, double[] p) throws TransformException {
        double[] result = p.clone();
        if (inverted
                && transform instanceof LinearTransform
                && transform.getSourceDimensions() != transform.getTargetDimensions()) {
            return result;
        }
        (inverted ? transform.inverse() : transform).transform(p, 0, result, 0, 1);
        return result;
    }

    /** The nearest to a result, of the spellings that are offered. */
    private static final class Choice {
        private final boolean inverted;
        private final double[] point;
        private final double[] result;
        private final int dimension;
        private Optional<Written> best = Optional.empty();

        Choice(boolean inverted, double[] point, double[] result, int dimension) {
            this.inverted = inverted;
            this.point = point;
            this.result = result;
            this.dimension = dimension;
        }

        private double toBeat() {
            return best.map(written -> written.miss <= EXACT ? -1 : written.miss)
                    .orElse(MOST_MISS);
        }

        void offerLayer(MathTransform layer) {
            try {
                double apart = metresFrom(moved(layer, inverted, point));
                if (apart < toBeat()) {
                    part(layer, inverted, point)
                            .filter(written -> apart + written.miss < toBeat())
                            .ifPresent(written -> best =
                                    Optional.of(new Written(written.steps, apart + written.miss, written.resampled)));
                }
            } catch (TransformException e) {
                // Then another layer serves the point.
            }
        }

        void offer(List<String> forward) {
            if (toBeat() < 0) {
                return;
            }
            List<String> steps = inverted ? Phrases.inverse(forward) : forward;
            double[] p = point.clone();
            try {
                List<Settings> settings = Settings.parse(Phrases.pipeline(steps));
                Step.sequence(Pipeline.read(settings, OptionalInt.of(3), OptionalDouble.empty(), GridStore.current())
                                .steps())
                        .apply(p, 0);
            } catch (FactoryException | StepFailure e) {
                return;
            }
            // A later spelling is a less usual one, so it must be nearer by more than rounding.
            if (metresFrom(p) + (best.isEmpty() ? 0 : EXACT) < toBeat()) {
                best = Optional.of(new Written(steps, metresFrom(p), false));
            }
        }

        /** Small numbers may be degrees, and are judged as such. */
        private double metresFrom(double[] p) {
            double unit = Math.abs(result[0]) <= 360 && Math.abs(result[1]) <= 180 ? Region.METRES_PER_DEGREE : 1;
            double flat = unit * Math.hypot(p[0] - result[0], p[1] - result[1]);
            return dimension < 3 ? flat : Math.hypot(flat, p[2] - result[2]);
        }
    }
}
