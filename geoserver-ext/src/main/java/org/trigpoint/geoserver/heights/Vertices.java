package org.trigpoint.geoserver.heights;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.GeometryCoordinateSequenceTransformer;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;

/** Changes to every vertex of a geometry, made on a copy. */
final class Vertices {
    private Vertices() {}

    static Geometry swap(Geometry geometry) {
        return change(geometry, vertices -> {
            CoordinateSequence swapped = vertices.copy();
            for (int k = 0; k < vertices.size(); k++) {
                swapped.setOrdinate(k, CoordinateSequence.X, vertices.getY(k));
                swapped.setOrdinate(k, CoordinateSequence.Y, vertices.getX(k));
            }
            return swapped;
        });
    }

    /** With the same heights and CRS, if it has them. */
    static Envelope swap(Envelope box) {
        if (box.isNull()) {
            return box;
        }
        Envelope swapped = box instanceof ReferencedEnvelope located ? ReferencedEnvelope.create(located) : box.copy();
        swapped.init(box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX());
        return swapped;
    }

    /** @param height may be NaN, for none */
    static boolean hasHeight(Geometry geometry, double height) {
        return Arrays.stream(geometry.getCoordinates()).anyMatch(vertex -> Double.compare(vertex.getZ(), height) == 0);
    }

    static Geometry replaceHeights(Geometry geometry, double from, double to) {
        if (!hasHeight(geometry, from)) {
            return geometry;
        }
        return change(geometry, vertices -> {
            Coordinate[] changed = new Coordinate[vertices.size()];
            Arrays.setAll(changed, k -> {
                double height = vertices.getZ(k);
                return new Coordinate(
                        vertices.getX(k), vertices.getY(k), Double.compare(height, from) == 0 ? to : height);
            });
            return new CoordinateArraySequence(changed, 3);
        });
    }

    /** GeoTools' editor keeps curves, which JTS's would flatten. */
    private static Geometry change(Geometry geometry, UnaryOperator<CoordinateSequence> change) {
        try {
            Geometry changed = new GeometryCoordinateSequenceTransformer((vertices, unused) -> change.apply(vertices))
                    .transform(geometry);
            changed.setSRID(geometry.getSRID());
            return changed;
        } catch (TransformException e) {
            throw new IllegalStateException(e);
        }
    }
}
