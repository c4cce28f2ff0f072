package org.trigpoint.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.cli.Run.BRITISH;
import static org.trigpoint.cli.Run.TO_BRITISH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Neither axis order nor a missing datum shift is ever a silent trap. */
public class AxesAndDatumsTest {
    private static final String KROVAK = "PROJCS[\"Krovak\",GEOGCS[\"GCS_S_JTSK\",DATUM[\"D_S_JTSK\","
            + "SPHEROID[\"Bessel_1841\",6377397.155,299.1528128]],PRIMEM[\"Greenwich\",0],"
            + "UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Krovak\"],PARAMETER[\"False_Easting\",0],"
            + "PARAMETER[\"False_Northing\",0],PARAMETER[\"Pseudo_Standard_Parallel_1\",78.5],"
            + "PARAMETER[\"Scale_Factor\",0.9999],PARAMETER[\"Azimuth\",30.28813975277778],"
            + "PARAMETER[\"Longitude_Of_Center\",24.83333333333333],PARAMETER[\"Latitude_Of_Center\",49.5],"
            + "PARAMETER[\"X_Scale\",%d],PARAMETER[\"Y_Scale\",1],PARAMETER[\"XY_Plane_Rotation\",%d],"
            + "UNIT[\"Meter\",1]]";

    /** The Krovak example of IOGP Guidance Note 7-2, on S-JTSK: southing 1050538.64, westing 568991.00. */
    private static final String BOHEMIA = "lat,lon\n50°12'32.442\"N,16°50'59.179\"E\n";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path prj(String wkt) throws IOException {
        return Files.writeString(folder.newFile().toPath(), wkt);
    }

    @Test
    public void theOsGuidesExampleComesOutInBothDirections() {
        Run run = Run.of("lon,lat\n1.716073972,52.658007833\n", TO_BRITISH)
                .quietly()
                .prints("easting,northing\n");
        assertEquals(651409.804, run.number(1, 0), 0.001);
        assertEquals(313177.450, run.number(1, 1), 0.001);
        Run.of("easting,northing\n651409.804,313177.450\n", BRITISH + " --east-first")
                .prints("longitude,latitude\n")
                .hasCaister(1, 1, 0);
    }

    @Test
    public void withoutAHeaderTheCrsOrderIsAssumedAndSaid() {
        Run.of("52.658007833,1.716073972\n", TO_BRITISH)
                .exits(0)
                .says("column 1 as latitude, column 2 as longitude", "writing easting, northing");
    }

    @Test
    public void swappedAndNegatedPointsInNamedColumnsGetAWarning() {
        String named = " --east 1 --north 2";
        Run.of("lat,lon\n1.716,52.658\n", "transform --from 4326 --to 27700")
                .says("would be inside if the two coordinates were swapped");
        Run.of("x,y\n463000,155000\n463001,155000\n", "transform --from 28992 --to 4258" + named)
                .says("2 rows, the first on line 2", "were swapped");
        Run.of("x,y\n568991,1050538\n", "transform --from 5514 --to 4258" + named)
                .says("the signs were reversed");
        Run.of("x,y\n1050538,568991\n", "transform --from 5514 --to 4258" + named)
                .says("swapped and their signs reversed");
    }

    @Test
    public void aSwapIsNoticedWhenAPrjFileGivesNoArea() throws IOException {
        Path british = prj("PROJCS[\"British_National_Grid\",GEOGCS[\"GCS_OSGB_1936\",DATUM[\"D_OSGB_1936\","
                + "SPHEROID[\"Airy_1830\",6377563.396,299.3249646]],PRIMEM[\"Greenwich\",0],"
                + "UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],"
                + "PARAMETER[\"False_Easting\",400000],PARAMETER[\"False_Northing\",-100000],"
                + "PARAMETER[\"Central_Meridian\",-2],PARAMETER[\"Scale_Factor\",0.9996012717],"
                + "PARAMETER[\"Latitude_Of_Origin\",49],UNIT[\"Meter\",1]]");
        Run.of("1141390,447750\n", "transform --to 4326 --from", british).says("read swapped");
        Run.of("1.7,52.6\n", "transform --from 4326 --to", british).says("read swapped");
        Run.of("52.658007833,1.716073972\n", "transform --notation gridref --from 4326 --to", british)
                .gives("TG 51409 13177");
    }

    @Test
    public void xAndYFollowThePointsWhereNorthingComesFirst() {
        String command = "transform --from 31467 --to 31467 --decimals 0";
        Run.of("x,y\n3477112,5552562\n", command)
                .gives("northing,easting", "5552562,3477112")
                .says("\"y\" as northing, \"x\" as easting");
        Run.of("x,y\n5552562,3477112\n", command)
                .gives("northing,easting", "5552562,3477112")
                .says("\"x\" as northing, \"y\" as easting");
        Run.of("x,y\n1,2\n", command).refuses("x may mean either axis");
    }

    private static void assertPosition(Run run, String header, double first, double second) {
        assertEquals(run.err(), header, run.exits(0).lines().get(0));
        assertEquals(first, run.number(1, 0), 0.02);
        assertEquals(second, run.number(1, 1), 0.02);
    }

    @Test
    public void krovakColumnsAreNamedForTheWayTheyRun() throws IOException {
        String command = "transform --from EPSG:4156 --to";
        assertPosition(Run.of(BOHEMIA, command, "5513"), "southing,westing", 1050538.64, 568991.00);
        assertPosition(Run.of(BOHEMIA, command, "5514"), "easting,northing", -568991.00, -1050538.64);
        Path eastNorth = prj(KROVAK.formatted(-1, 90));
        assertPosition(Run.of(BOHEMIA, command, eastNorth), "easting,northing", -568991.00, -1050538.64);
        Path southWest = prj(KROVAK.formatted(1, 0));
        assertPosition(Run.of(BOHEMIA, command, southWest), "southing,westing", 1050538.64, 568991.00);
        assertPosition(
                Run.of("Y,X\n568991.00,1050538.64\n", "transform --to 5514 --from", southWest),
                "easting,northing",
                -568991.00,
                -1050538.64);
    }

    @Test
    public void anUnknownDatumShiftIsRefusedUnlessAccepted() throws IOException {
        Path local = prj("GEOGCS[\"Local\",DATUM[\"Local\",SPHEROID[\"Clarke\",6378249.2,293.466]],"
                + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]]");
        Run.of("lat,lon\n1,2\n", "transform --to 4326 --from", local)
                .refuses("no datum shift", "--allow-no-datum-shift");
        Run.of("lat,lon\n1,2\n", "transform --allow-no-datum-shift --to 4326 --from", local)
                .exits(0)
                .says("warning: GeoTools knows no datum shift");
    }

    @Test
    public void rowsBeyondTheGridAreMarkedAndCounted() {
        Run.of("lat,lon\n52.6,1.7\n48,-2\n", TO_BRITISH + " --route")
                .exits(0)
                .prints("easting,northing,route\n", ",official\n", ",fallback\n")
                .says("line 3: converted by the less accurate fallback");
        Run.of("lat,lon\n48,2\n", "transform --from 4326 --to 3857 --route")
                .quietly()
                .prints(",geotools\n");
    }

    @Test
    public void theWarningCountsTheRowsThatTheRouteColumnMarks() {
        Random random = new Random(15);
        StringBuilder file = new StringBuilder("easting,northing\n");
        // Many rows to a square, on both sides of OSTN15's eastern edge.
        for (int i = 0; i < 3000; i++) {
            file.append(680_000 + random.nextInt(30_000))
                    .append(',')
                    .append(300_000 + random.nextInt(20_000))
                    .append('\n');
        }
        long marked = Run.of(file.toString(), BRITISH + " --route").lines().stream()
                .filter(line -> line.matches(".*,(transition|fallback)"))
                .count();
        assertEquals(1000, marked, 100);
        Matcher counted = Pattern.compile("(\\d+) rows, the first on line \\d+: converted by the less")
                .matcher(Run.of(file.toString(), BRITISH).err());
        assertTrue(counted.find());
        assertEquals(marked, Long.parseLong(counted.group(1)));
    }

    @Test
    public void aTwoDimensionalOperationLeavesHeightsAlone() {
        Run.of("easting,northing,height\n651409.804,313177.450,063.80\n", BRITISH)
                .prints(",063.80\n")
                .says("\"height\" is left as it is")
                .hasCaister(1, 0, 1);
        Run.of("lat,lon,h\n52,1,108.05\n", "transform --from 4937 --to 27700")
                .exits(0)
                .prints(",h\n", ",108.05\n");
    }

    @Test
    public void aHeightIsNeverInvented() {
        Run.of("lat,lon,h\n52,1,5\n", "transform --from 4258 --to 7405").refuses("needs a height");
        Run.of("lat,lon\n52,1\n", "transform --from 4937 --to 4937").refuses("--height");
        Run.of("lat,lon,h,z\n52,1,2,3\n", "transform --from 4937 --to 4937").refuses("\"h\" and \"z\"");
        Run.of("lat,lon,h\n52,1,\n", "transform --from 4937 --to 4937")
                .gives("latitude,longitude,height", "52.000000000,1.000000000,NaN")
                .says("no height given");
    }

    @Test
    public void aHeightIsNeverPassedOffAsOneOfAnotherDatum() {
        // NGF-IGN69 and Ostend heights differ by 2 m from each other, and by over 40 m from the ellipsoid.
        Run.of("lat,lon,h\n50.5,3,100\n", "transform --from 4937 --to 4258+5720")
                .exits(2);
        Run.of("lat,lon,h\n50.5,3,100\n", "transform --from 4258+5720 --to 4937")
                .exits(2);
        // EPSG puts their zeros 0.486 m and 2.311 m below EVRF2000's, to 0.1 m each.
        Run run = Run.of("lat,lon,h\n50.5,3,100\n", "transform --from 4258+5720 --to 4258+5710");
        assertEquals(
                100 - 0.486 + 2.311, run.exits(0).says("not an official route").number(1, 2), 0.1);
    }

    /** The example of the geocentric conversion in IOGP Guidance Note 7-2. */
    @Test
    public void geocentricColumnsAreXYZ() {
        Run.of(
                        "X,Y,Z\n3771793.968,140253.342,5124304.349\n",
                        "transform --from 4978 --to 4326 --notation dms --decimals 3")
                .gives("latitude,longitude", "53° 48′ 33.820″ N,2° 07′ 46.380″ E");
    }

    @Test
    public void aWrongCrsIsNamed() throws IOException {
        Run.of("", "transform --from EPSG:99999999 --to 4326").refuses("unknown CRS \"EPSG:99999999\"");
        Run.of("", "transform --from none.prj --to 4326").refuses("there is no file none.prj");
        Run.of("", "transform --from 5701 --to 4326").refuses("gives no position");
        Run.of("", "transform --from 27700+4326 --to 4326").refuses("followed by a vertical CRS");
        Run.of("", "transform --to 4326 --from", prj("PROJCS[")).refuses("cannot use the CRS in", "Line ");
    }
}
