package org.trigpoint.rendering;

import java.awt.geom.Point2D;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;

/** Points for which a transform may have no answer. */
final class Samples {
    private Samples() {}

    /** NaN where there is none. */
    static Point2D through(MathTransform transform, double x, double y) {
        double[] p = {x, y};
        try {
            transform.transform(p, 0, p, 0, 1);
            return new Point2D.Double(p[0], p[1]);
        } catch (TransformException outside) {
            return new Point2D.Double(Double.NaN, Double.NaN);
        }
    }
}
