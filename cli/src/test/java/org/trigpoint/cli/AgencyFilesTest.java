package org.trigpoint.cli;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.Test;
import org.trigpoint.testing.TestData;

/** The agencies' test points, laid out as in the agencies' own input files. */
public class AgencyFilesTest {
    private static final int SOURCE = 3;
    private static final int TARGET = 6;
    private static final int TOLERANCE = 9;
    /** Half of the last decimal that is printed. */
    private static final double ROUNDING = 0.00006;

    private static List<String[]> points(String file, String source) throws IOException {
        return Files.readAllLines(TestData.file(file)).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[1].equals(source))
                .toList();
    }

    private static Run transform(String header, String separator, List<String[]> points, String options, String grid) {
        String rows = points.stream()
                .map(cells -> String.join(separator, cells[0], cells[SOURCE], cells[SOURCE + 1], cells[SOURCE + 2]))
                .collect(Collectors.joining("\r\n"));
        String command = "transform --from " + points.get(0)[1] + " --to " + points.get(0)[2] + options + " --grids";
        Run run = Run.of(header + "\r\n" + rows, command, TestData.grid(grid).getParent())
                .exits(0);
        List<String> lines = run.lines();
        assertEquals(points.size() + 1, lines.size());
        for (int i = 0; i < points.size(); i++) {
            assertAgrees(points.get(i), lines.get(i + 1).split("[,\t ]"));
        }
        return run;
    }

    private static void assertAgrees(String[] point, String[] result) {
        assertEquals(point[0], result[0]);
        boolean degrees = point[2].equals("EPSG:4937");
        double north = degrees ? 111_300 : 1;
        double east = degrees ? north * Math.cos(Math.toRadians(Double.parseDouble(point[TARGET]))) : 1;
        double[] scales = {north, east, 1};
        for (int axis = 0; axis < 3; axis++) {
            assertEquals(
                    point[0] + ", axis " + axis,
                    Double.parseDouble(point[TARGET + axis]) * scales[axis],
                    Double.parseDouble(result[1 + axis]) * scales[axis],
                    Double.parseDouble(point[TOLERANCE]) + ROUNDING);
        }
    }

    @Test
    public void osInputFromEtrs89() throws IOException {
        transform(
                        "PointID,ETRS89 Latitude,ETRS Longitude,ETRS Height",
                        ",",
                        points("vectors/os.csv", "EPSG:4937"),
                        " --height-datum",
                        "OSTN15_OSGM15_DataFile.zip")
                .prints("PointID,easting,northing,height,height_datum\n", "St Mary", "Newlyn", "Lerwick");
    }

    @Test
    public void osInputFromOsgb36() throws IOException {
        transform(
                "PointID,OSGB36 Eastings,OSGB36 Northing, Ortho Height",
                ",",
                points("vectors/os.csv", "EPSG:7405"),
                "",
                "OSTN15_OSGM15_DataFile.zip");
    }

    @Test
    public void nsgiValidationFileWithHeightsBeyondTheGeoid() throws IOException {
        List<String[]> points = points("vectors/nsgi.csv", "EPSG:4937");
        for (String separator : List.of("   ", "\t\t")) {
            transform("point_id  latitude\tlongitude    height", separator, points, "", "nl_nsgi_nlgeo2018.tif")
                    .prints("NaN")
                    .says("outside the geoid model, so the position is converted and the height is NaN");
        }
    }

    @Test
    public void czechCompound() throws IOException {
        List<String[]> points = points("vectors/cuzk.csv", "EPSG:4937").stream()
                .filter(cells -> cells[2].equals("EPSG:5514+8357"))
                .toList();
        transform("bod,B,L,h", ",", points, "", "cz_cuzk_CR-2005.tif");
    }

    @Test
    public void prjFiles() throws IOException {
        Path cases = TestData.file("prj/cases.csv");
        Path grids = TestData.grid("nl_nsgi_rdcorr2018.tif").getParent();
        for (String line : Files.readAllLines(cases).stream().skip(1).toList()) {
            String[] point = line.split(",");
            Path prj = cases.resolveSibling(point[1].substring("PRJ:".length()));
            String input = "lat,lon\n" + point[TARGET] + "," + point[TARGET + 1];
            Run run = Run.of(input, "transform --from 4258 --to", prj, "--grids", grids)
                    .quietly();
            assertEquals(line, "easting,northing", run.lines().get(0));
            for (int axis = 0; axis < 2; axis++) {
                assertEquals(
                        line,
                        Double.parseDouble(point[SOURCE + axis]),
                        run.number(1, axis),
                        Double.parseDouble(point[TOLERANCE]) + ROUNDING);
            }
        }
    }
}
