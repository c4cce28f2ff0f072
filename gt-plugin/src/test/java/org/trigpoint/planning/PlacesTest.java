package org.trigpoint.planning;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.TestData;
import org.trigpoint.testing.Truth;
import org.trigpoint.testing.Truth.Row;

/** Datum shifts against PROJ 9.5.1's results for the operation that holds at each place. */
public class PlacesTest {
    @Rule
    public final Grids grids = new Grids();

    @Test
    public void eachCountryGetsItsOwnOperation() throws Exception {
        // The table is of Helmert sets, so not even the embedded grids may answer.
        grids.only();
        List<Row> rows = new ArrayList<>(Truth.read("places.tsv"));
        // This point is 2 km past the box of the North Fly's more accurate EPSG:6945, and a territory reaches 3 km.
        assertTrue(rows.removeIf(row -> row.note().startsWith("Papua New Guinea") && row.input()[0] == -5.3772));
        Truth.assertAll(rows, Row::forwardFault);
    }

    /** The same rows, from a zone of UTM that ESRI has written, which has no code and no area. */
    @Test
    public void aTextGetsWhatItsCodeGets() throws Exception {
        grids.only();
        List<Row> rows = new ArrayList<>();
        Map<String, String> texts = new HashMap<>();
        List<Row> all = Truth.read("places.tsv");
        for (int k = 0; k < all.size(); k += 7) {
            Row row = all.get(k);
            if (!texts.containsKey(row.source())) {
                texts.put(row.source(), Proj.text(row.source(), "WKT1_ESRI"));
            }
            double meridian = 6 * Math.floor(row.input()[1] / 6) + 3;
            String utm = "PROJCS[\"Zone\"," + texts.get(row.source()) + ",PROJECTION[\"Transverse_Mercator\"],"
                    + "PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"False_Northing\",0.0],"
                    + "PARAMETER[\"Central_Meridian\"," + meridian + "],PARAMETER[\"Scale_Factor\",0.9996],"
                    + "PARAMETER[\"Latitude_Of_Origin\",0.0],UNIT[\"Meter\",1.0]]";
            double[] projected = Proj.convert(row.source(), utm, 2, row.input());
            rows.add(new Row(row.group(), utm, row.target(), projected, row.answers(), row.tolerance(), row.note()));
        }
        Truth.assertAll(rows, Row::forwardFault);
    }

    /** TM Baltic93 has the Greek Grid's parameters. The values are PROJ 9.5.1's for the two codes. */
    @Test
    public void aDatumThatIsGuessedFromItsProjectionKeepsToItsCountry() throws Exception {
        CoordinateReferenceSystem nameless =
                Trigpoint.parseCrs("+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000 +ellps=GRS80");
        MathTransform transform = CRS.findMathTransform(nameless, Crs.of("4326"));
        assertArrayEquals(Crs.at(56.843812, 24), Crs.apply(transform, 500_000, 6_300_000), 1e-6);
        assertArrayEquals(Crs.at(38.040096, 23.773784), Crs.apply(transform, 480_000, 4_210_000), 1e-6);
    }

    @Test
    public void datumsInThreeDimensions() throws Exception {
        grids.only();
        Truth.assertAll(Truth.read("solids.tsv"), Row::forwardFault);
    }

    @Test
    public void gridsStayAtHomeAndWorkTogether() throws Exception {
        grids.only(TestData.file("world/grids"), TestData.file("world/together/grids"));
        Truth.assertAll(Truth.cases("world/together/cases.csv"), Row::forwardFault);
    }
}
