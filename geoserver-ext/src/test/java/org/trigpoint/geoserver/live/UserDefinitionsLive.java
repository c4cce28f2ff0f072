package org.trigpoint.geoserver.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertFalse;

import org.junit.Rule;
import org.junit.Test;

/** A definition in epsg_operations.properties wins, for vectors and rasters, in both directions. */
public class UserDefinitionsLive {
    /** The worked example of the projection in OS's guide to coordinate systems. */
    private static final double[] GRID = {651409.903, 313177.270};

    private static final double[] OSGB36 = {1 + 43 / 60.0 + 4.5177 / 3600, 52 + 39 / 60.0 + 27.2531 / 3600};

    /** Far enough from any real shift to be unmistakable. */
    private static final String SHIFT = affine(1, 0.01, 0.02);

    @Rule
    public final Workspace workspace = new Workspace();

    @Test
    public void forTheExactPair() throws Exception {
        define("27700,4326=" + affine(1e-5, -5, 49.5));
        check(27700, GRID, new double[] {GRID[0] * 1e-5 - 5, GRID[1] * 1e-5 + 49.5});
    }

    @Test
    public void forTheBaseGeographicPair() throws Exception {
        define("4277,4326=" + SHIFT);
        check(27700, GRID, new double[] {OSGB36[0] + 0.01, OSGB36[1] + 0.02});
    }

    /** The natural origin of UTM zone 31N on ED50 is 3 E on the equator. */
    @Test
    public void forAnUncoveredPairWhileCoveredOnesStayOfficial() throws Exception {
        define("4230,4326=" + SHIFT);
        check(23031, new double[] {500_000, 0}, new double[] {3.01, 0.02});
        Place.GB.assertAt("WFS", 4326, workspace.position(workspace.point(27700, Place.GB.in(27700)), 4326));
    }

    private static String affine(double scale, double east, double north) {
        return ("PARAM_MT[\"Affine\",PARAMETER[\"num_row\",3],PARAMETER[\"num_col\",3],PARAMETER[\"elt_0_0\",%s],"
                        + "PARAMETER[\"elt_1_1\",%1$s],PARAMETER[\"elt_0_2\",%s],PARAMETER[\"elt_1_2\",%s]]")
                .formatted(Workspace.join("", scale), east, north);
    }

    private void define(String line) throws Exception {
        workspace.putInUserProjections("epsg_operations.properties", (line + "\n").getBytes(UTF_8));
        workspace.reset();
    }

    private void check(int crs, double[] projected, double[] geographic) throws Exception {
        String stored = workspace.point(crs, projected);
        String world = workspace.point(4326, geographic);
        // The example's seconds have four decimals, which is 3 mm.
        assertArrayEquals(geographic, workspace.position(stored, 4326), 3e-8);
        assertArrayEquals(projected, workspace.position(world, crs), 0.003);

        double[] metres = around(projected, 5);
        double[] degrees = around(geographic, 5e-5);
        new MapView(workspace, stored, 4326, degrees).assertRedAt(geographic, 1.5);
        new MapView(workspace, workspace.raster(crs, metres), 4326, degrees).assertRedAt(geographic, 1.5);
        new MapView(workspace, workspace.raster(4326, degrees), crs, metres).assertRedAt(projected, 1.5);
        assertFalse(workspace
                .get("rest/trigpoint/explain?target=EPSG:4326&source=EPSG:" + crs)
                .json()
                .get("official")
                .asBoolean(true));
    }

    private static double[] around(double[] centre, double half) {
        return new double[] {centre[0] - half, centre[1] - half, centre[0] + half, centre[1] + half};
    }
}
