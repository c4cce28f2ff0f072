package org.trigpoint.geoserver.order;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import org.geotools.referencing.CRS;
import org.junit.Test;
import org.locationtech.jts.geom.Envelope;

public class RegionTest {
    /** In Poland's grid, most points lie in the country in both orders. */
    @Test
    public void aBoxThatOnlyOverhangsItsAreaIsNotSwapped() throws Exception {
        Region poland = Region.of(14.14, 24.15, 49, 55, CRS.decode("EPSG:2180", true));
        Envelope overhanging = new Envelope(400_000, 500_000, 700_000, 920_000);
        assertTrue(poland.fitsBetterSwapped(overhanging));
        assertFalse(poland.fitsOnlySwapped(overhanging));
        Region world = Region.of(-180, 180, -90, 90, CRS.decode("EPSG:4326", true));
        assertTrue(world.fitsOnlySwapped(new Envelope(30, 40, -100, -80)));
    }
}
