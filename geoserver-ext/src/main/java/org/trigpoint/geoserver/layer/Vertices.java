package org.trigpoint.geoserver.layer;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.geotools.api.feature.Property;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.geometry.jts.GeometryCoordinateSequenceTransformer;
import org.geotools.geometry.jts.LiteCoordinateSequence;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;

/** Changes to every vertex of a geometry, made on a copy. */
public final class Vertices {
    private static final MathTransform SWAP = new AffineTransform2D(0, 1, 1, 0, 0, 0);
    private static final MathTransform SAME = new AffineTransform2D(1, 0, 0, 1, 0, 0);

    private Vertices() {}

    public static Geometry copy(Geometry geometry) {
        return change(geometry, SAME, vertices -> copy(vertices));
    }

    public static Geometry swap(Geometry geometry) {
        return change(geometry, SWAP, vertices -> {
            CoordinateSequence swapped = copy(vertices);
            for (int k = 0; k < vertices.size(); k++) {
                swapped.setOrdinate(k, CoordinateSequence.X, vertices.getY(k));
                swapped.setOrdinate(k, CoordinateSequence.Y, vertices.getX(k));
            }
            return swapped;
        });
    }

    /** The {@code copy} method of the sequences that GeoTools' stores make turns measures into heights. */
    private static CoordinateSequence copy(CoordinateSequence vertices) {
        return vertices instanceof LiteCoordinateSequence lite ? new LiteCoordinateSequence(lite) : vertices.copy();
    }

    /** With the same heights and CRS, if it has them. */
    public static Envelope swap(Envelope box) {
        if (box.isNull()) {
            return box;
        }
        Envelope swapped = box instanceof ReferencedEnvelope located ? ReferencedEnvelope.create(located) : box.copy();
        swapped.init(box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX());
        return swapped;
    }

    /** Gives the height to each vertex that has none. Curves become straight lines, and measures are dropped. */
    public static Geometry fillHeights(Geometry geometry, double height) {
        return change(geometry, null, vertices -> {
            Coordinate[] changed = new Coordinate[vertices.size()];
            Arrays.setAll(
                    changed,
                    k -> new Coordinate(
                            vertices.getX(k),
                            vertices.getY(k),
                            Double.isNaN(vertices.getZ(k)) ? height : vertices.getZ(k)));
            return new CoordinateArraySequence(changed, 3);
        });
    }

    /** @param ofArcs the same change, for the points that define an arc; null to straighten arcs */
    private static Geometry change(
            Geometry geometry, @Nullable MathTransform ofArcs, UnaryOperator<CoordinateSequence> change) {
        GeometryCoordinateSequenceTransformer editor =
                new GeometryCoordinateSequenceTransformer((vertices, unused) -> change.apply(vertices));
        editor.setMathTransform(ofArcs);
        try {
            Geometry changed = editor.transform(geometry);
            changed.setSRID(geometry.getSRID());
            return changed;
        } catch (TransformException e) {
            throw new IllegalStateException(e);
        }
    }

    /** In as many dimensions as the CRS has. */
    public static ReferencedEnvelope measure(
            SimpleFeatureCollection features, @Nullable CoordinateReferenceSystem crs) {
        ReferencedEnvelope bounds = ReferencedEnvelope.create(crs);
        try (SimpleFeatureIterator iterator = features.features()) {
            while (iterator.hasNext()) {
                include(iterator.next(), bounds);
            }
        }
        return bounds;
    }

    public static void include(SimpleFeature feature, ReferencedEnvelope bounds) {
        for (Property property : feature.getProperties()) {
            if (property.getValue() instanceof Geometry geometry) {
                Arrays.stream(geometry.getCoordinates()).forEach(bounds::expandToInclude);
            }
        }
    }
}
