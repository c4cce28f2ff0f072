package org.trigpoint.geoserver.heights;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.geoserver.layer.Crss;

public class EastFirstCompoundsTest {
    @Test
    public void everyCompoundCrsHasTheAxesOfItsHorizontalPart() throws Exception {
        // Geographic, north-first projected, and east-first projected.
        for (int[] codes : new int[][] {{9286, 4258}, {9424, 4258}, {9707, 4326}, {5845, 3006}, {7405, 27700}}) {
            CoordinateReferenceSystem compound = CRS.decode("EPSG:" + codes[0], true);
            assertEquals(CRS.AxisOrder.EAST_NORTH, CRS.getAxisOrder(compound));
            assertTrue(Heights.between(CRS.decode("EPSG:" + codes[1], true), CRS.getHorizontalCRS(compound))
                    .isIdentity());
            assertEquals("EPSG:" + codes[0], Crss.name(compound));
        }
    }

    @Test
    public void epsgsOrderIsKeptWhereItIsAskedFor() throws Exception {
        assertEquals(CRS.AxisOrder.NORTH_EAST, CRS.getAxisOrder(CRS.decode("EPSG:9286")));
        assertEquals(CRS.AxisOrder.NORTH_EAST, CRS.getAxisOrder(CRS.decode("urn:ogc:def:crs:EPSG::9286", true)));
    }
}
