package org.trigpoint.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.measure.Units;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.geotools.atlas.WktName;
import org.trigpoint.testing.Crs;

/** Each row of the table of projections, against PROJ. */
public class ProjectionsTest {
    @Test
    public void projStringsGiveWhatProjDoes() throws Exception {
        List<String> faults = new ArrayList<>();
        for (String[] row : cases()) {
            check(row[0], row, faults);
        }
        assertEquals("", String.join("\n", faults));
    }

    /** The sweep covers EPSG's methods. These have only the names that PROJ gives them. */
    @Test
    public void projsOwnMethodsAreReadFromWkt2() throws Exception {
        List<String> faults = new ArrayList<>();
        Set<String> seen = new TreeSet<>();
        for (String[] row : cases()) {
            Projection projection = projectionOf(row[0]);
            boolean foreign = projection.codes().isEmpty() || row[0].matches(".*(R_A|=ortho .*datum|=eqdc|=aeqd).*");
            if (foreign
                    && !row[0].contains("etmerc")
                    && seen.add(projection.names().get(0) + row[0].contains("R_A"))) {
                check(Texts.byProj("WKT2_2019", row[0] + " +type=crs"), row, faults);
            }
        }
        assertEquals("", String.join("\n", faults));
    }

    @Test
    public void everyProjNameHasACase() throws Exception {
        List<Projection> untried = new ArrayList<>(Projection.all());
        // AtlasTest tries those that the atlas runs.
        untried.removeIf(projection -> projection.projNames().isEmpty()
                || WktName.all().stream().anyMatch(row -> row.name().equals(projection.provider())));
        for (String[] row : cases()) {
            untried.remove(projectionOf(row[0]));
        }
        assertEquals(List.of(), untried);
    }

    private static Projection projectionOf(String definition) throws Exception {
        Model model = ProjStringReader.crs(new ProjArguments(definition, Optional.empty()));
        return Projection.of(((Model.Projected) model).conversion().operation().method())
                .get(0);
    }

    private static void check(String text, String[] row, List<String> faults) {
        try {
            ProjectedCRS crs = (ProjectedCRS) Trigpoint.parseCrs(text);
            double[] point = Crs.apply(crs.getConversionFromBase().getMathTransform(), number(row, 1), number(row, 2));
            double metres = Units.getConverterToAny(
                            crs.getCoordinateSystem().getAxis(0).getUnit(), Units.METRE)
                    .convert(Math.hypot(point[0] - number(row, 3), point[1] - number(row, 4)));
            if (!(metres <= number(row, 5))) {
                faults.add(row[0] + " is " + metres + " m out");
            }
        } catch (Exception | AssertionError e) {
            faults.add(row[0] + ": " + e);
        }
    }

    private static double number(String[] row, int column) {
        return Double.parseDouble(row[column]);
    }

    private static List<String[]> cases() throws IOException {
        try (InputStream in = ProjectionsTest.class.getResourceAsStream("proj-strings.tsv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t"))
                    .toList();
        }
    }
}
