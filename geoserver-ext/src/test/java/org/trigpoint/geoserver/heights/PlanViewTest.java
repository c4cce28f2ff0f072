package org.trigpoint.geoserver.heights;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.filter.spatial.ReprojectingFilterVisitor;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.geometry.jts.ReferencedEnvelope3D;
import org.geotools.referencing.CRS;
import org.junit.Before;
import org.junit.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** On Caister Water Tower, in OS's guide. */
public class PlanViewTest {
    private static final double LONGITUDE = 1.716073972;
    private static final double LATITUDE = 52.658007833;
    private static final FilterFactory FF = CommonFactoryFinder.getFilterFactory();

    private SimpleFeatureType schema;
    private SimpleFeature tower;
    private CoordinateReferenceSystem etrs89;

    @Before
    public void makeLayer() throws Exception {
        schema = DataUtilities.createType("towers", "geom:Point:srid=7405");
        tower = DataUtilities.createFeature(schema, "1=POINT(651409.804 313177.450 63.822)");
        etrs89 = CRS.decode("EPSG:4258", true);
    }

    @Test
    public void a2dBoxSelectsAtAnyHeight() {
        assertTrue(selects(PlanFilter.of(boxAround(LONGITUDE), schema)));
        assertFalse(selects(PlanFilter.of(boxAround(LONGITUDE + 3e-7), schema)));
        assertTrue(selects(PlanFilter.of(FF.bbox("", 651409, 313177, 651410, 313178, null), schema)));
    }

    @Test
    public void a3dBoxKeepsItsHeightsUnlessGeoToolsInventedThem() {
        Filter low = FF.bbox(
                "geom",
                new ReferencedEnvelope3D(
                        651409, 651410, 313177, 313178, -45, -44, schema.getCoordinateReferenceSystem()));
        assertFalse(selects(PlanFilter.of(low, schema)));
        assertTrue(selects(PlanFilter.ofInflated(low, schema)));
    }

    @Test
    public void theViewIs2dAndKeepsTheHeights() throws Exception {
        PlanView view = new PlanView(DataUtilities.source(tower));
        assertTrue(CRS.equalsIgnoreMetadata(
                CRS.decode("EPSG:27700"), view.getSchema().getCoordinateReferenceSystem()));
        Query query = new Query("towers", boxAround(LONGITUDE));
        query.setCoordinateSystemReproject(etrs89);
        Coordinate found = ((Point) DataUtilities.first(view.getFeatures(query)).getDefaultGeometry()).getCoordinate();
        assertEquals(LONGITUDE, found.x, 1.5e-8);
        assertEquals(LATITUDE, found.y, 9e-9);
        assertEquals(63.822, found.getZ(), 0);
    }

    private Filter boxAround(double longitude) {
        return FF.bbox(
                FF.property(""),
                new ReferencedEnvelope(longitude - 1e-7, longitude + 1e-7, LATITUDE - 1e-7, LATITUDE + 1e-7, etrs89));
    }

    /** As GeoServer applies a filter. */
    private boolean selects(Filter filter) {
        return ((Filter) filter.accept(new ReprojectingFilterVisitor(FF, schema), null)).evaluate(tower);
    }
}
