package org.trigpoint.geotools.projection;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.TestData;

/** PROJ, and so GDAL, reads the WKT of our projections as the same CRS, or refuses it. */
public class WrittenWktTest {
    private static final int[] ONE_OF_EACH_METHOD = {
        2218, 2963, 2985, 3139, 3295, 3410, 3993, 5515, 5516, 6201, 6247, 6933, 8441, 9549, 10622, 22300, 22700, 32600
    };

    @Test
    public void projReadsEachMethodAsItsCodeOrRefusesIt() throws Exception {
        List<Integer> read = new ArrayList<>();
        for (int code : ONE_OF_EACH_METHOD) {
            Optional<String> byText = projection(Crs.of("" + code).toString());
            if (byText.isPresent()) {
                assertEquals(projection("EPSG:" + code), byText);
                read.add(code);
            }
        }
        assertTrue(read.toString(), read.containsAll(List.of(3139, 3295, 3410, 3993, 6247, 6933, 8441)));
    }

    /** The PROJ string without its last digits, figure and datum, whose spelling differs between a code and a text. */
    private static Optional<String> projection(String crs) throws Exception {
        return Optional.of(Proj.text(crs, "PROJ"))
                .filter(text -> text.startsWith("+proj"))
                .map(text -> text.replaceAll(" \\+(ellps|datum|a|R)=.*", "").replaceAll("(\\.\\d{10})\\d+", "$1"));
    }

    @Test
    public void theReportedCrssProjectRightlyInProj() throws Exception {
        List<String> lines = Files.readAllLines(TestData.file("reports/written.csv"));
        assertTrue(lines.size() > 1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            assertArrayEquals(
                    new double[] {Double.parseDouble(cells[3]), Double.parseDouble(cells[4])},
                    Proj.project(
                            Proj.text(CRS.decode(cells[0]).toWKT(), "PROJ").replace(" +type=crs", ""),
                            Double.parseDouble(cells[2]),
                            Double.parseDouble(cells[1])),
                    Double.parseDouble(cells[5]));
        }
    }

    @Test
    public void theNamesThatEarlierReleasesWroteAreStillRead() throws Exception {
        for (int code : new int[] {3410, 5515, 6247, 6933, 9549}) {
            ProjectedCRS crs = (ProjectedCRS) Crs.of("" + code);
            String today = crs.toString();
            String released = today.replace("Latitude of 1st standard parallel", "standard_parallel_1")
                    .replace("Projection plane origin height", "height")
                    .replace("Co-latitude of cone axis", "azimuth")
                    .replace("Latitude of natural origin", "latitude_of_natural_origin")
                    .replace("Latitude of false origin", "latitude_of_origin");
            assertTrue(today, !today.equals(released));
            double[] centre = Conversion.own(crs).area(3)[5];
            for (String text : List.of(today, released)) {
                CoordinateReferenceSystem parsed = CRS.parseWKT(text);
                assertArrayEquals(
                        Conversion.own(crs).forward(centre),
                        Conversion.own((ProjectedCRS) parsed).forward(centre),
                        1e-6);
            }
        }
    }
}
