package org.trigpoint.geoserver.heights;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.data.crs.ReprojectFeatureResults;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.geometry.jts.CircularString;
import org.geotools.geometry.jts.CurvedGeometry;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.LiteCoordinateSequence;
import org.geotools.geometry.jts.WKTReader2;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.trigpoint.geoserver.layer.Vertices;

/** The less usual geometries, through a swap of axes and a stand-in height. */
public class VerticesTest {
    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static final String ARC = "CIRCULARSTRING (52.0 5.0, 52.5 5.5, 52.0 6.0)";

    @Test
    public void aSwappedArcStaysAnArc() throws Exception {
        assertEquals(
                "CIRCULARSTRING (5.0 52.0, 5.5 52.5, 6.0 52.0)",
                ((CurvedGeometry<?>) Vertices.swap(new WKTReader2().read(ARC))).toCurvedText());
    }

    @Test
    public void aMeasureDoesNotBecomeAHeight() {
        Point point = SHAPES.createPoint(new LiteCoordinateSequence(new double[] {52, 5, 777}, 3, 1));
        for (Geometry changed : List.of(Vertices.swap(point), Vertices.copy(point))) {
            assertEquals(777, changed.getCoordinate().getM(), 0);
            assertTrue(Heights.lacksAll(changed));
        }
    }

    @Test
    public void aColumnOfArcsIsTransformedAndGainsNoHeight() throws Exception {
        Geometry result = served(ARC, CircularString.class, "EPSG:4937");
        assertEquals(0, result.getCoordinate().distance(new Coordinate(5, 52)), 1e-9);
        assertTrue(Heights.lacksAll(result));
    }

    @Test
    public void arcsStayArcsWhereOnlyTheAxesAreSwapped() throws Exception {
        String ring = "CIRCULARSTRING (a, b, c, d, a)";
        for (String shape : List.of(
                "CIRCULARSTRING (a, b, c)",
                ring,
                "COMPOUNDCURVE (CIRCULARSTRING (a, b, c), (c, d))",
                "CURVEPOLYGON (" + ring + ")",
                "MULTICURVE (CIRCULARSTRING (a, b, c), (c, d))",
                "MULTISURFACE (CURVEPOLYGON (" + ring + "))")) {
            Geometry result = served(at(shape, "52 5", "53 6", "52 7", "51 6"), Geometry.class, "EPSG:4979");
            Geometry swapped = new WKTReader2().read(at(shape, "5 52", "6 53", "7 52", "6 51"));
            assertEquals(((CurvedGeometry<?>) swapped).toCurvedText(), ((CurvedGeometry<?>) result).toCurvedText());
        }
    }

    private static String at(String shape, String a, String b, String c, String d) {
        return shape.replace("a", a).replace("b", b).replace("c", c).replace("d", d);
    }

    /** From a store in EPSG:4979, north first. */
    private static Geometry served(String text, Class<?> column, String code) throws Exception {
        CoordinateReferenceSystem stored = CRS.decode("urn:ogc:def:crs:EPSG::4979");
        CoordinateReferenceSystem target = CRS.decode(code, true);
        SimpleFeatureTypeBuilder columns = new SimpleFeatureTypeBuilder();
        columns.setName("arcs");
        columns.add("geom", column, stored);
        SimpleFeatureType type = columns.buildFeatureType();
        SimpleFeatureSource store = (SimpleFeatureSource) StandInHeights.offeredBy(
                DataUtilities.source(SimpleFeatureBuilder.build(type, List.of(new WKTReader2().read(text)), "1")));
        Query query = new Query();
        StandInHeights.askFor(query, stored, target);
        return (Geometry) DataUtilities.first(new ReprojectFeatureResults(store.getFeatures(query), target))
                .getDefaultGeometry();
    }

    @Test
    public void anEmptyPointIsTransformed() throws Exception {
        Geometry empty = StandInHeights.putIn(SHAPES.createPoint(new LiteCoordinateSequence(0, 2)));
        assertTrue(JTS.transform(empty, CRS.findMathTransform(CRS.decode("EPSG:4979"), CRS.decode("EPSG:3857")))
                .isEmpty());
    }
}
