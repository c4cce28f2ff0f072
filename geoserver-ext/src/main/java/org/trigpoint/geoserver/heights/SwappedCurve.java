package org.trigpoint.geoserver.heights;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.trigpoint.geoserver.layer.Vertices;

/**
 * Keeps arcs through a mere swap of a 3D CRS's axes, in which GeoTools would straighten them. It has a geometry's own
 * factory make the result, and this one answers with the swapped curve.
 */
final class SwappedCurve extends GeometryFactory {
    private static final long serialVersionUID = 1;

    private @Nullable Geometry result;

    private SwappedCurve() {}

    /** @param straight what GeoTools can transform in the curve's place */
    static Geometry standIn(Geometry curve, Geometry straight) {
        SwappedCurve factory = new SwappedCurve();
        Geometry standIn = factory.createGeometry(straight);
        standIn.setUserData(curve.getUserData());
        factory.result = Vertices.swap(curve);
        return standIn;
    }

    @Override
    public LineString createLineString(CoordinateSequence vertices) {
        return result instanceof LineString line ? line : super.createLineString(vertices);
    }

    @Override
    public LinearRing createLinearRing(CoordinateSequence vertices) {
        return result instanceof LinearRing ring ? ring : super.createLinearRing(vertices);
    }

    @Override
    public Polygon createPolygon(LinearRing shell, LinearRing[] holes) {
        return result instanceof Polygon polygon ? polygon : super.createPolygon(shell, holes);
    }

    @Override
    public MultiLineString createMultiLineString(LineString[] parts) {
        return result instanceof MultiLineString lines ? lines : super.createMultiLineString(parts);
    }

    @Override
    public MultiPolygon createMultiPolygon(Polygon[] parts) {
        return result instanceof MultiPolygon polygons ? polygons : super.createMultiPolygon(parts);
    }

    @Override
    public GeometryCollection createGeometryCollection(Geometry[] parts) {
        return result instanceof GeometryCollection all ? all : super.createGeometryCollection(parts);
    }
}
