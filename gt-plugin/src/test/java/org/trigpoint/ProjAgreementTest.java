package org.trigpoint;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.trigpoint.testing.Crs.MILLIMETRE;

import java.io.File;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.geodesy.Region;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.TestData;

/** Where no agency publishes test points: random ETRS89 points, against PROJ with the published TIFF grids. */
public class ProjAgreementTest {
    private static final String LATITUDE_FIRST = " +step +proj=axisswap +order=2,1";
    private static final Region IRELAND = new Region(-10.5, 51.4, -5.4, 55.4);

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static String geoid(String grid) {
        return " +step +proj=vgridshift +grids=" + TestData.grid(grid);
    }

    private static void compare(String target, String steps, Region region) throws Exception {
        Random random = new Random(15);
        double[] points = new double[3 * 500];
        for (int i = 0; i < points.length; i += 3) {
            points[i] = random.nextDouble(region.south(), region.north());
            points[i + 1] = random.nextDouble(region.west(), region.east());
            points[i + 2] = random.nextDouble(2500);
        }
        String degrees = " +step +proj=unitconvert +xy_in=deg +xy_out=rad";
        String back = steps.endsWith(LATITUDE_FIRST) ? " +step +proj=unitconvert +xy_in=rad +xy_out=deg" : "";
        double[] expected = Proj.pipeline("+proj=pipeline" + LATITUDE_FIRST + degrees + steps + back, points);
        double[] actual = Crs.transform("4937", target, points);
        double[] returned = Crs.transform(target, "4937", expected);
        CoordinateReferenceSystem crs = Crs.of(target);
        double worst = 0;
        for (int i = 0; i < points.length; i += 3) {
            Crs.assertNear(target, crs, point(expected, i), point(actual, i), MILLIMETRE);
            Crs.assertNear("from " + target, Crs.of("4937"), point(points, i), point(returned, i), MILLIMETRE);
            worst = Math.max(worst, Math.abs(expected[i + 2] - actual[i + 2]));
        }
        System.out.printf(Locale.ROOT, "%s: z within %.2f mm of PROJ%n", target, worst * 1000);
    }

    private static double[] point(double[] points, int i) {
        return Arrays.copyOfRange(points, i, i + 3);
    }

    @Test
    public void malinHead() throws Exception {
        compare("9449", geoid("uk_os_OSGM15_Malin.tif") + LATITUDE_FIRST, IRELAND);
        String itm = " +step +proj=tmerc +lat_0=53.5 +lon_0=-8 +k=0.99982 +x_0=600000 +y_0=750000 +ellps=GRS80";
        compare("2157+5731", geoid("uk_os_OSGM15_Malin.tif") + itm, IRELAND);
    }

    @Test
    public void belfast() throws Exception {
        compare("9450", geoid("uk_os_OSGM15_Belfast.tif") + LATITUDE_FIRST, new Region(-8.2, 54, -5.4, 55.3));
    }

    /** PROJ 9.1 predates this file's kind of band, so GDAL hands it the values as GTX. */
    @Test
    public void dutchChartDatumIsPositiveDown() throws Exception {
        File gtx = new File(folder.getRoot(), "lat.gtx");
        String tiff = TestData.grid("nl_nsgi_nllat2018.tif").toString();
        Process gdal =
                new ProcessBuilder(TestData.program("gdal_translate").toString(), "-q", tiff, gtx.getPath()).start();
        assertEquals(0, gdal.waitFor());
        String steps = " +step +proj=vgridshift +grids=" + gtx + " +step +proj=axisswap +order=1,2,-3" + LATITUDE_FIRST;
        compare("9289", steps, new Region(3.4, 52.5, 4.4, 54.5));
    }

    @Test
    public void balticHeightsInCzechiaUpToTheBorder() throws Exception {
        compare("8360", geoid("cz_cuzk_CR-2005.tif") + LATITUDE_FIRST, new Region(12.1, 48.6, 16.8, 51));
        compare("8360", geoid("cz_cuzk_CR-2005.tif") + LATITUDE_FIRST, new Region(16.8, 49.07, 18, 50.3));
    }

    @Test
    public void balticHeightsInSlovakiaUpToTheBorder() throws Exception {
        String steps = geoid("sk_gku_Slovakia_ETRS89h_to_Baltic1957.tif") + LATITUDE_FIRST;
        compare("8360", steps, new Region(18.6, 47.8, 22.5, 49.4));
        compare("8360", steps, new Region(17.1, 47.8, 18.6, 48.78));
    }

    @Test
    public void theSlovakRouteIgnoresTheHeight() throws Exception {
        String steps = geoid("sk_gku_Slovakia_ETRS89h_to_Baltic1957.tif")
                + " +step +proj=push +v_3 +step +proj=set +v_3=0 +step +proj=cart +ellps=GRS80"
                + " +step +proj=helmert +x=-485.014055 +y=-169.473618 +z=-483.842943 +rx=7.78625453 +ry=4.39770887"
                + " +rz=4.10248899 +convention=coordinate_frame +exact +step +inv +proj=cart +ellps=bessel"
                + " +step +proj=pop +v_3 +step +proj=hgridshift +grids=" + TestData.grid("sk_gku_JTSK03_to_JTSK.tif")
                + " +step +proj=krovak +ellps=bessel";
        compare("5514+8357", steps, new Region(18.3, 47.8, 22.5, 49.05));
    }

    /** PROJ reverses a Helmert by its transpose, so this goes the published way, from Bessel heights. */
    @Test
    public void theCzechRouteUsesTheRealHeight() throws Exception {
        String geoid = geoid("cz_cuzk_CR-2005.tif");
        for (double height : new double[] {0, 400, 1600, 9000}) {
            double[] etrs89 = Proj.pipeline(
                    "+proj=pipeline +step +proj=cart +ellps=bessel +step +proj=helmert +x=572.213 +y=85.334 +z=461.94"
                            + " +rx=-4.9732 +ry=-1.529 +rz=-5.2484 +s=3.5378 +convention=coordinate_frame"
                            + " +step +inv +proj=cart +ellps=GRS80",
                    15.7,
                    50.7,
                    height);
            double baltic = Proj.pipeline("+proj=pipeline" + geoid, etrs89)[2];
            double[] bessel = {50.7, 15.7, baltic};
            Crs.assertBothWays("5228+8357", bessel, "4937", Crs.at(etrs89[1], etrs89[0], etrs89[2]), 0.2 * MILLIMETRE);
            Crs.assertBothWays("5228+8357", bessel, "8360", Crs.at(etrs89[1], etrs89[0], baltic), 0.2 * MILLIMETRE);
        }
    }

    @Test
    public void geocentric() throws Exception {
        String steps = geoid("nl_nsgi_nlgeo2018.tif").replace("+step", "+step +inv") + " +step +proj=cart +ellps=GRS80";
        for (double height : new double[] {-5, 320, 9000}) {
            double[] xyz = Proj.pipeline("+proj=pipeline" + steps, 5.9, 50.8, height);
            for (String geocentric : new String[] {"4936", "4978"}) {
                assertArrayEquals(xyz, Crs.transform("9286", geocentric, 50.8, 5.9, height), MILLIMETRE);
                Crs.assertNear(
                        geocentric,
                        Crs.of("9286"),
                        Crs.at(50.8, 5.9, height),
                        Crs.transform(geocentric, "9286", xyz),
                        MILLIMETRE);
            }
        }
    }
}
