package org.trigpoint.text;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.referencing.CRS;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.Warnings;

/** Compound CRSs that GeoTools cannot put east first. */
public class NorthFirstTest {
    @Rule
    public final Warnings warnings = new Warnings();

    private static AxisDirection first(CoordinateReferenceSystem crs) {
        return crs.getCoordinateSystem().getAxis(0).getDirection();
    }

    /** A code that no other test asks for, since the warning comes once in a JVM. */
    @Test
    public void theOrderStaysWithOneWarning() throws Exception {
        assertEquals(AxisDirection.NORTH, first(CRS.decode("EPSG:5849")));
        assertEquals(AxisDirection.EAST, first(CRS.decode("EPSG:7415", true)));
        assertEquals(List.of(), warnings.containing("north first"));
        assertEquals(AxisDirection.NORTH, first(CRS.decode("EPSG:5849", true)));
        assertEquals(AxisDirection.NORTH, first(CRS.decode("epsg:5849", true)));
        assertEquals(1, warnings.containing("+init=epsg:5849").size());
    }

    @Test
    public void initPutsEastFirst() throws Exception {
        assertEquals(
                3, Trigpoint.parseCrs("+init=epsg:5845").getCoordinateSystem().getDimension());
        double[] northFirst = Proj.between(4619, 3006, 59, 17);
        assertArrayEquals(
                new double[] {59, 17},
                Texts.transform("+init=epsg:5845", "EPSG:4619", northFirst[1], northFirst[0], 10),
                1e-8);
    }
}
