package org.trigpoint.cli.convert;

import java.util.HashMap;
import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.crs.Operation;

/**
 * Transforms points that each have their own epoch. Planning takes milliseconds, and a file may hold a million
 * different epochs. But EPSG's time-dependent operations are linear in time, so a point's result lies on the line
 * between those at the start and the end of its year.
 */
final class Timeline {
    /** In metres. No plate moves a tenth of this in a year, so two results further apart lie across a seam. */
    private static final double FARTHEST = 10;

    private final Operation operation;
    private final Crs target;
    private final Map<Integer, MathTransform> years = new HashMap<>();
    private final double[] later;

    Timeline(Operation operation) {
        this.operation = operation;
        this.target = operation.target();
        later = new double[target.dimension()];
    }

    void transform(double[] point, double epoch, double[] result) throws TransformException {
        int year = (int) epoch;
        inYear(year).transform(point, 0, result, 0, 1);
        if (epoch == year) {
            return;
        }
        inYear(year + 1).transform(point, 0, later, 0, 1);
        for (int i = 0; i < later.length; i++) {
            double change = later[i] - result[i];
            if (Math.abs(change) * target.axes().get(i).metres() > FARTHEST
                    || Double.isNaN(later[i]) != Double.isNaN(result[i])) {
                at(epoch).transform(point, 0, result, 0, 1);
                return;
            }
            result[i] += (epoch - year) * change;
        }
    }

    private MathTransform inYear(int year) throws TransformException {
        MathTransform transform = years.get(year);
        if (transform == null) {
            transform = at(year);
            years.put(year, transform);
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
