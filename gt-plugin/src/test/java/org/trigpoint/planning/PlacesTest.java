package org.trigpoint.planning;

import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.testing.Grids;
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
