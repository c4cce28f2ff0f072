package org.trigpoint.catalogue;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.junit.Test;
import org.trigpoint.method.OperationEntry;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.tools.RowChecks;

/** A wrong row fails the build, and names its line. */
public class CatalogueTest {
    private static final String HEADER =
            "# a comment\ncountry\tkind\tsource\ttarget\tstep\tgrids\tname\taccuracy\tbox\tarea\tchecked\tepsg\toptions\n\n";
    private static final String SOUND =
            "de\told\t6314 DHDN\t6258 ETRS89\tgrid\tde_lgl_bw_BWTA2017\t\t0.1\t7 47 11 50\tsomewhere\t\t9338";

    private static Catalogue with(String row) {
        return new Catalogue(file -> file.equals("links.tsv") ? HEADER + row + "\n" : Catalogue.resource(file));
    }

    @Test
    public void aMalformedRowNamesItsLineAndItsFault() {
        assertEquals(List.of(), RowChecks.faults(with(SOUND)));
        String[][] faults = {
            {"de\t", "xx\t", "countries.tsv"},
            {"\told", "\tancient", "\"ancient\" is none of"},
            {"6314 DHDN", "DHDN", "its EPSG code, then its name"},
            {"6314 DHDN", "6258 ETRS89", "to itself"},
            {"BWTA2017", "BWTA2018", "no grid \"de_lgl_bw_BWTA2018\""},
            {"0.1", "0,1", "not a number"},
            {"7 47 11 50", "11 47 7 50", "east of its west"},
            {"7 47 11 50", "7 50 11 47", "north of its south"},
            {"\tgrid\t", "\tOSTN15\t", "runs always"},
            {"9338", "9338\talways", "fallback"},
            {"9338", "9338\tcolour=red", "\"colour\" is none of"},
            {"9338", "9338\t\tmore", "more cells"}
        };
        for (String[] fault : faults) {
            String message = assertThrows(IllegalArgumentException.class, () -> with(SOUND.replace(fault[0], fault[1])))
                    .getMessage();
            assertTrue(message, message.startsWith("links.tsv, line 4: ") && message.contains(fault[2]));
        }
    }

    @Test
    public void aRowThatMakesNoSenseNamesItsLineAndItsFault() {
        String[][] faults = {
            {"6314 DHDN", "4314 DHDN", "4314 is not a geodetic datum"},
            {"6314 DHDN", "5109 NAP", "5109 is not a geodetic datum"},
            {"de_lgl_bw_BWTA2017", "de_bkg_gcg2016", "holds heights"},
            {"de_lgl_bw_BWTA2017", "at_bev_AT_GIS_GRID", "another country's"},
            {"9338", "9338\tside=Narnia", "Narnia"},
            {
                "grid\tde_lgl_bw_BWTA2017\t\t0.1\t7 47 11 50\tsomewhere\t\t9338",
                "Magic\t\tm\t1\t7 47 11 50\ta\t\t\talways",
                "Magic"
            }
        };
        for (String[] fault : faults) {
            String message =
                    RowChecks.faults(with(SOUND.replace(fault[0], fault[1]))).toString();
            assertTrue(message, message.startsWith("[links.tsv, line 4: ") && message.contains(fault[2]));
        }
    }

    @Test
    public void noTwoLinksAreEqual() {
        List<Link> links = Catalogue.get().links();
        assertEquals(links.size(), new HashSet<>(links).size());
    }

    @Test
    public void everyRowMakesSense() {
        assertEquals(List.of(), RowChecks.faults(Catalogue.get()));
    }

    @Test
    public void everyRowAgreesWithTheEpsgDatabase() throws Exception {
        Catalogue catalogue = Catalogue.get();
        Map<Link, String> places = new LinkedHashMap<>();
        catalogue.forEachRow(places::put);
        for (Map.Entry<Link, String> row : places.entrySet()) {
            Link link = row.getKey();
            for (int code : link.operations()) {
                OperationEntry entry =
                        OperationEntry.of(code).orElseThrow(() -> new AssertionError(row.getValue() + code));
                Set<Integer> ends = new HashSet<>();
                for (int crs : List.of(entry.source(), entry.target())) {
                    for (SingleCRS part : DefaultCompoundCRS.getSingleCRS(CRS.decode("EPSG:" + crs))) {
                        ends.add(catalogue.frameOf(
                                Recognition.of(part).recognised().orElseThrow().code()));
                    }
                }
                // EPSG has copies of many that take WGS 84 for one end.
                boolean fits = link.isVertical()
                        ? ends.contains(link.target().code())
                        : ends.contains(catalogue.frameOf(link.source().code()))
                                || ends.contains(link.target().code());
                assertTrue(row.getValue() + "EPSG:" + code + " is between " + ends, fits);
                assertEquals(
                        row.getValue() + "two links serve EPSG:" + code,
                        link,
                        catalogue.serving(code).orElseThrow());
            }
            if (link.isAlways() && !link.isVertical()) {
                assertEquals(
                        row.getValue(),
                        link.name(),
                        ReferencingFactoryFinder.getMathTransformFactory(null)
                                .getDefaultParameters(link.name())
                                .getDescriptor()
                                .getName()
                                .getCode());
            }
        }
    }
}
