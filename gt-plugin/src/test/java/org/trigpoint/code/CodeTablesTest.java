package org.trigpoint.code;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.junit.Test;

/** The tables come of decoding every code, so a change to a reader may outdate them. CodeTableWriter renews them. */
public class CodeTablesTest {
    private static final int SAMPLE = Integer.getInteger("codes.sample", 600);

    @Test
    public void eachListedCodeDecodesAndIsWhereTheIndexHasIt() throws Exception {
        List<CodeEntry> entries = new ArrayList<>(CodeIndex.all());
        entries.removeIf(entry -> entry.datums().get(0).isEmpty());
        Collections.shuffle(entries, new Random(21));
        List<String> outdated = new ArrayList<>();
        for (CodeEntry entry : entries.subList(0, Math.min(SAMPLE, entries.size()))) {
            CoordinateReferenceSystem crs =
                    Host.decode(entry.code(), entry.isAdded() || entry.kind() != CodeEntry.Kind.COMPOUND);
            Signature signature = Signature.of(crs, CodeIndex::usualKey).orElseThrow();
            if (!signature.datum().equals(entry.datums().get(0))
                    || Math.abs(signature.mark(entry.area()) - entry.mark()) > 1) {
                outdated.add(entry + ": " + signature.datum() + ", " + signature.mark(entry.area()));
            }
        }
        assertEquals(List.of(), outdated);
    }

    @Test
    public void anEntryHasItsNameKindAndArea() {
        CodeEntry british = CodeIndex.find("epsg:27700").orElseThrow();
        assertEquals("OSGB36 / British National Grid", british.name());
        assertTrue(british.otherNames().contains("British_National_Grid"));
        assertEquals(CodeEntry.Kind.PROJECTED, british.kind());
        assertFalse(british.isDeprecated());
        assertTrue(british.area().contains(51.5, -0.12));
        assertFalse(british.area().contains(48.9, 2.35));
        assertTrue(CodeIndex.find("EPSG:31463").orElseThrow().isDeprecated());
        assertEquals("ESRI:102100", CodeIndex.find("EPSG:102100").orElseThrow().code());
    }

    @Test
    public void anAreaMayCrossTheAntimeridian() {
        Area fiji = CodeIndex.find("EPSG:3460").orElseThrow().area();
        assertTrue(fiji.contains(-17, 179) && fiji.contains(-17, -179));
        assertFalse(fiji.contains(-17, 0));
    }
}
