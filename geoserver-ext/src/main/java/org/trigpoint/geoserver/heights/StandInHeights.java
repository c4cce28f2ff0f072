package org.trigpoint.geoserver.heights;

import java.util.Map;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.AttributeTypeBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.geometry.jts.CurvedGeometries;
import org.geotools.geometry.jts.CurvedGeometry;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFactory;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.trigpoint.geoserver.Host;
import org.trigpoint.geoserver.layer.ChangedFeatures;
import org.trigpoint.geoserver.layer.Crss;
import org.trigpoint.geoserver.layer.Vertices;

/**
 * Lets GeoTools transform a geometry that has no heights though its CRS has, which otherwise fails or gives NaN for its
 * position. A stand-in is put in beneath GeoServer's reprojection. GeoTools has the geometry's own factory make the result,
 * and that one leaves out what became of the stand-in, so no service sees it.
 */
final class StandInHeights {
    /** It is nothing in any sum, and comes through a swap of axes unchanged. */
    private static final double STAND_IN = Double.MIN_VALUE;

    /** Its value says whether the transform only swaps the first two axes. */
    private static final Hints.Key WANTED = new Hints.Key(Boolean.class);

    private StandInHeights() {}

    /** Only where GeoServer will transform, since the stand-in would stay otherwise. */
    static void askFor(Query query, CoordinateReferenceSystem stored, CoordinateReferenceSystem target) {
        if (!CRS.equalsIgnoreMetadata(stored, target)) {
            query.getHints().put(WANTED, Crss.differAtMostInOrder(stored, target) && swaps(stored, target));
        }
    }

    private static boolean swaps(CoordinateReferenceSystem stored, CoordinateReferenceSystem target) {
        CoordinateSystemAxis first = stored.getCoordinateSystem().getAxis(0);
        CoordinateSystemAxis second = target.getCoordinateSystem().getAxis(1);
        return first.getDirection().equals(second.getDirection())
                && first.getUnit().equals(second.getUnit());
    }

    /** A view of the store that heeds {@link #askFor}. */
    static Object offeredBy(Object store) {
        return Host.view(store, Map.of("getFeatures", call -> {
            Object found = call.proceed();
            for (Object argument : call.arguments()) {
                if (argument instanceof Query query
                        && query.getHints().get(WANTED) instanceof Boolean swapOnly
                        && found instanceof SimpleFeatureCollection features) {
                    return new ChangedFeatures(
                            features,
                            straightened(features.getSchema()),
                            swapOnly ? StandInHeights::putInForSwap : StandInHeights::putIn);
                }
            }
            return found;
        }));
    }

    private static Geometry putInForSwap(Geometry geometry) {
        return CurvedGeometries.isCurved(geometry) ? SwappedCurve.standIn(geometry, putIn(geometry)) : putIn(geometry);
    }

    /** A column of curves would make curves of the geometries again, and those are in 2D. */
    private static SimpleFeatureType straightened(SimpleFeatureType schema) {
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.init(schema);
        for (AttributeDescriptor column : schema.getAttributeDescriptors()) {
            Class<?> binding = column.getType().getBinding();
            if (CurvedGeometry.class.isAssignableFrom(binding)) {
                AttributeTypeBuilder straight = new AttributeTypeBuilder();
                straight.init(column);
                straight.setBinding(binding.getSuperclass());
                type.set(straight.buildDescriptor(column.getName(), straight.buildGeometryType()));
            }
        }
        SimpleFeatureType built = type.buildFeatureType();
        built.getUserData().putAll(schema.getUserData());
        return built;
    }

    /** If only some vertices lack a height, the result is right only for a 2D CRS or a swap of axes. */
    static Geometry putIn(Geometry geometry) {
        if (Heights.firstMissing(geometry) < 0 && !geometry.isEmpty()) {
            return geometry;
        }
        Sequences results = Heights.lacksAll(geometry) ? Sequences.WITHOUT_HEIGHTS : Sequences.WITHOUT_STAND_INS;
        Geometry filled = results.shapes.createGeometry(Vertices.fillHeights(geometry, STAND_IN));
        filled.setUserData(geometry.getUserData());
        return filled;
    }

    /** GeoTools asks for an empty sequence, and then sets each ordinate. */
    @SuppressWarnings("ImmutableEnumChecker") // A GeometryFactory has no setter.
    private enum Sequences implements CoordinateSequenceFactory {
        WITHOUT_HEIGHTS,
        WITHOUT_STAND_INS;

        private final GeometryFactory shapes = new GeometryFactory(this);

        @Override
        public CoordinateSequence create(Coordinate[] vertices) {
            return new CoordinateArraySequence(vertices);
        }

        @Override
        public CoordinateSequence create(CoordinateSequence vertices) {
            return new CoordinateArraySequence(vertices);
        }

        @Override
        public CoordinateSequence create(int size, int dimension) {
            return new Result(size, dimension, this == WITHOUT_HEIGHTS);
        }
    }

    private static final class Result extends CoordinateArraySequence {
        private static final long serialVersionUID = 1;

        private final boolean flat;

        Result(int size, int dimension, boolean flat) {
            super(size, dimension);
            this.flat = flat;
        }

        @Override
        public void setOrdinate(int index, int ordinate, double value) {
            if (ordinate != Z || !(flat || value == STAND_IN)) {
                super.setOrdinate(index, ordinate, value);
            }
        }
    }
}
