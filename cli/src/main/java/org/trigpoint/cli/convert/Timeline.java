package org.trigpoint.cli.convert;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.Explanation;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.crs.Operation;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.motion.Motions;

/**
 * Transforms points that each have their own epoch. Planning takes milliseconds, and a file may hold a million
 * different epochs. But every operation is linear in time between earthquakes, so a point's result lies on the line
 * between those at the two ends of its span: its year, cut at each event of a deformation model.
 */
final class Timeline {
    /** In metres. No ground moves a tenth of this in a span, so two results further apart lie across a seam. */
    private static final double FARTHEST = 10;

    private final Operation operation;
    private final Explanation explanation;
    private final Crs target;
    private final Map<Double, MathTransform> ends = new HashMap<>();
    private final double[] later;
    private @Nullable NavigableSet<Double> events;

    /** @param explanation at any one epoch, since a pair takes the same models at all of them */
    Timeline(Operation operation, Explanation explanation) {
        this.explanation = explanation;
        this.operation = operation;
        this.target = operation.target();
        later = new double[target.dimension()];
    }

    void transform(double[] point, double epoch, double[] result) throws TransformException {
        double year = Math.floor(epoch);
        double start = Math.max(year, Objects.requireNonNullElse(events().floor(epoch), year));
        kept(start).transform(point, 0, result, 0, 1);
        if (epoch == start) {
            return;
        }
        double next = Objects.requireNonNullElse(events().higher(epoch), Double.POSITIVE_INFINITY);
        // At the very time of an earthquake it has happened, so the span ends just before.
        double end = Math.min(year + 1, Math.nextDown(next));
        kept(end).transform(point, 0, later, 0, 1);
        for (int i = 0; i < later.length; i++) {
            double change = later[i] - result[i];
            if (Math.abs(change) * target.axes().get(i).metres() > FARTHEST
                    || Double.isNaN(later[i]) != Double.isNaN(result[i])) {
                at(epoch).transform(point, 0, result, 0, 1);
                return;
            }
            result[i] += (epoch - start) / (end - start) * change;
        }
    }

    private NavigableSet<Double> events() throws TransformException {
        NavigableSet<Double> known = events;
        if (known == null) {
            try {
                known = Motions.events(explanation.grids().stream()
                        .map(grid -> KnownGrid.of(grid.id()))
                        .toList());
            } catch (FactoryException e) {
                throw new TransformException(e.getMessage(), e);
            }
            events = known;
        }
        return known;
    }

    private MathTransform kept(double epoch) throws TransformException {
        MathTransform transform = ends.get(epoch);
        if (transform == null) {
            transform = at(epoch);
            ends.put(epoch, transform);
        }
        return transform;
    }

    private MathTransform at(double epoch) throws TransformException {
        try {
            return operation.at(epoch);
        } catch (FactoryException e) {
            throw new TransformException(e.getMessage(), e);
        }
    }
}
