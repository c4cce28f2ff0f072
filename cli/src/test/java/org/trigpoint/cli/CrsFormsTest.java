package org.trigpoint.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.cli.Run.MILLIMETRE_IN_DEGREES;
import static org.trigpoint.cli.Run.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Test;
import org.trigpoint.testing.TestData;

/** A CRS gives the command the same result however it is spelled. */
public class CrsFormsTest {
    private static final String TO_DEGREES = "transform --to 4326 --from";
    private static final String DUTCH_POINT = "x,y\n160000,400000\n";

    private static Path geoids() {
        TestData.grid("nl_nsgi_nlgeo2018.tif");
        return TestData.grid("uk_os_OSGM15_GB.tif").getParent();
    }

    @Test
    public void esrisVertcsGivesTheHeightsOfItsEpsgCode() {
        for (List<String> report : List.of(
                List.of("rd-nap-vertcs.prj", "7415", "gnss-nl.csv", "2.0146"),
                List.of("bng-odn-vertcs.prj", "7405", "gnss-gb.csv", "14.4737"))) {
            Path prj = report(report.get(0));
            Path points = report(report.get(2));
            Run byCode = Run.of("", "transform --from 4937 --to " + report.get(1), points, "--grids", geoids());
            Run byText = Run.of("", "transform --from 4937 --to", prj, points, "--grids", geoids())
                    .quietly();
            assertEquals(byCode.out(), byText.out());
            assertEquals(Double.parseDouble(report.get(3)), byText.number(1, 3), 0.001);
            Run back = Run.of(byText.out(), "transform --to 4937 --from", prj, "--grids", geoids())
                    .quietly();
            assertEquals(Run.of("", "transform --from 4937 --to 4937", points).number(1, 3), back.number(1, 3), 0.001);
        }
    }

    @Test
    public void aFileWithNoHeightsStillConvertsToOrFromAVertcs() {
        Path prj = report("bng-odn-vertcs.prj");
        String grid = "x,y\n624161,308460\n";
        Run.of(grid, TO_DEGREES, prj).endsAt(52.627607302, 1.310733806, MILLIMETRE_IN_DEGREES);
        Run.of("624161,308460\n", TO_DEGREES, prj).endsAt(52.627607302, 1.310733806, MILLIMETRE_IN_DEGREES);
        Run.of(grid, "transform --from", prj, "--to", prj).gives("easting,northing", "624161.0000,308460.0000");
        for (String from : List.of("4326", "4937")) {
            Run.of("lat,lon\n52.627607302,1.310733806\n", "transform --from " + from + " --to", prj)
                    .endsAt(624161, 308460, 0.001);
        }
    }

    @Test
    public void aHeightThatIsNotConvertedToAVertcsIsNamed() {
        Run.of("", "transform --from 4326 --to", report("rd-nap-vertcs.prj"), report("gnss-nl.csv"))
                .exits(0)
                .prints(",45.000")
                .says("warning: ", "heights are not converted", "\"height\" is left as it is");
    }

    @Test
    public void wkt2AndProjjsonAreReadFromAFileOrAsTheArgument() throws IOException {
        double[] right = {51.588887404, 5.459349468};
        for (Path file : List.of(report("rd-wkt2.prj"), report("rd-projjson.json"))) {
            for (Object crs : List.of(file, Files.readString(file))) {
                Run.of(DUTCH_POINT, TO_DEGREES, crs, "--grids", geoids())
                        .endsAt(right[0], right[1], MILLIMETRE_IN_DEGREES);
            }
        }
    }

    @Test
    public void aProjStringMayEndLikeACompoundCode() {
        Run.of("x,y\n500000,0\n", TO_DEGREES, "+proj=tmerc +datum=WGS84 +x_0=500000 +lon_0=+9")
                .endsAt(0, 9, 1e-9);
        Run.of(DUTCH_POINT, TO_DEGREES, "+proj=tmerc +datum=WGS84 +wrong=1").refuses("wrong");
    }

    private static void assertMiddle(Run explain, double latitude, double longitude, double degrees) {
        Matcher place = Pattern.compile("latitude (\\S+), longitude ([^\\s,]+)")
                .matcher(explain.exits(0).out());
        assertTrue(explain.out(), place.find() && !explain.out().contains("height NaN"));
        assertEquals(explain.out(), latitude, Double.parseDouble(place.group(1)), degrees);
        assertEquals(explain.out(), longitude, Double.parseDouble(place.group(2)), degrees);
    }

    @Test
    public void explainPicksAPointWhereTheCrsIsUsed() {
        assertMiddle(
                Run.of("", "explain --from 4937 --to", report("rd-nap-vertcs.prj"), "--grids", geoids()), 52.2, 5.3, 1);
        assertMiddle(
                Run.of("", "explain --from 4937 --to", report("bng-odn-vertcs.prj"), "--grids", geoids()), 54.5, -3, 2);
        assertMiddle(Run.of("", "explain --from 4258 --to", "+proj=utm +zone=29 +datum=WGS84"), 59, -9, 3);
        // Across the antimeridian.
        assertMiddle(Run.of("", "explain --from 4167 --to 4326"), -41, 175, 2);
    }
}
