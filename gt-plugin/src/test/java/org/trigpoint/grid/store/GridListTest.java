package org.trigpoint.grid.store;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;

public class GridListTest {
    private static final String ROW = String.join(
            "\t",
            "a",
            "be",
            "A",
            "geographic-shift x=2..7 values=1..2,3..4",
            "a.tif|a.gsb",
            "",
            "",
            "a.dat",
            "a.tif",
            "12",
            "0".repeat(64),
            "https://example.org/a.tif",
            "CC0-1.0",
            "An agency");

    @Test
    public void everyRowIsSound() {
        GridList.bundled().check();
    }

    @Test
    public void aWrongRowNamesItsLine() {
        String second = ROW.replace("a.", "b.").replaceFirst("a", "b");
        list(second).check();
        String[][] faults = {
            {"b\t", "A\t", "an earlier row has this id"},
            {"\tbe\t", "\tuk\t", "ISO code"},
            {"\tA\t", "\t", "number of columns"},
            {"\tA\t", "\t\t", "lacks a title"},
            {"geographic-shift", "geographic", "\"geographic\" is not known"},
            {"2..7", "7..2", "not a range"},
            {",3..4", "", "takes 2 ranges"},
            {"3..4", "3..4 gap", "\"gap\" is not known"},
            {"b.gsb", "b.byn", "no reader takes b.byn"},
            {"b.gsb", "A.GSB", "also a name of a"},
            {"b.tif|", "", "not an accepted name"},
            {"\t12\t", "\t12|13\t", "each download needs"},
            {"\t12\t", "\t12 kB\t", "12 kB"},
            {"\t00", "\t0", "SHA-256"},
            {"https", "http", "not https"}
        };
        for (String[] fault : faults) {
            String message = assertThrows(
                            fault[2], IllegalArgumentException.class, () -> list(second.replace(fault[0], fault[1]))
                                    .check())
                    .getMessage();
            assertTrue(message, message.startsWith("grids/grids.tsv, line 3: ") && message.contains(fault[2]));
        }
    }

    @Test
    public void oneDownloadHoldsBothBritishGrids() {
        assertEquals(
                List.of(KnownGrid.OSTN15, KnownGrid.OSGM15_GB),
                PublishedFile.of(KnownGrid.OSGM15_GB).grids());
        assertEquals(13, KnownGrid.core().size());
        assertEquals(12, PublishedFile.of(KnownGrid.core()).size());
    }

    private static GridList list(String secondRow) {
        return new GridList(GridList.HEADER + "\n" + ROW + "\n" + secondRow + "\n");
    }
}
