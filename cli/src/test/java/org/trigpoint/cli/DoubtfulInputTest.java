package org.trigpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.Assert.assertFalse;
import static org.trigpoint.cli.Run.BRITISH;
import static org.trigpoint.cli.Run.TO_BRITISH;
import static org.trigpoint.cli.Run.UNCHANGED_GRID;

import java.io.InputStream;
import java.util.Arrays;
import org.junit.Test;

/** What is ambiguous or wrong gets a message with the cause, and the option that it names settles it. */
public class DoubtfulInputTest {
    private static final String HEADER = "id,easting,northing\n";

    @Test
    public void badRowsAreReportedAndTheOthersConverted() {
        String rows = "a,1,2\nb,#N/A,2\nc,,2\nd,1\ne,1,5,2,5\n\"f,1,2\n\"g\",3,4\nh,NaN,1\ni,1e999,1\nTotal,,\nj,5,6\n";
        Run.of(HEADER + rows, UNCHANGED_GRID + " --decimals 0")
                .exits(1)
                .gives(HEADER.strip(), "a,1,2", "\"g\",3,4", "Total,,", "j,5,6")
                .says(
                        "line 3: the easting \"#N/A\" is not a number",
                        "line 4: the easting is empty",
                        "line 5: it has 2 cells, but the header on line 1 has 3",
                        "line 6: it has 5 cells",
                        "line 7: a quoted cell is not closed",
                        "line 9: the easting \"NaN\"",
                        "line 10: the easting \"1e999\"",
                        "left out 7 of 11 rows");
    }

    @Test
    public void aRowOfTotalsIsNoPoint() {
        Run.of(HEADER + "Total,500000,700000\nShell,500000,700000\nTotal,1000000,1400000\n", UNCHANGED_GRID)
                .exits(1)
                .says("line 4: it is a row of totals", "left out 1 of 3 rows");
    }

    @Test
    public void linesInsideACellCountTowardsLineNumbers() {
        Run.of(HEADER + "\"a\nb\",1,2\n\nc,?,2\n", UNCHANGED_GRID).exits(1).says("line 5: the easting");
    }

    @Test
    public void aDamagedFirstRowIsNoTitle() {
        Run.of("a,65x,313177\nb,651409,313177\n", BRITISH).exits(1).says("line 1: the easting \"65x\"");
        Run.of("a,,313177\nb,651409,313177\n", BRITISH).exits(1).says("line 1: the easting is empty");
    }

    @Test
    public void aPointNamedLikeACommentIsData() {
        Run.of(HEADER + "#1,1,2\n# 2,3,4\n# 3,x,4\n", UNCHANGED_GRID + " --decimals 0")
                .exits(1)
                .gives(HEADER.strip(), "#1,1,2", "# 2,3,4");
    }

    @Test
    public void aMarkThatMayPartThousandsNeedsAnOption() {
        String file = "easting;northing\n155.000;463.000\n";
        Run.of(file, UNCHANGED_GRID).exits(1).says("\"155.000\"", "--decimal point or --decimal comma");
        Run.of(file, UNCHANGED_GRID + " --decimal comma").quietly().prints("155000,0000;463000,0000");
        Run.of(file, UNCHANGED_GRID + " --decimal point").quietly().prints("155.0000;463.0000");
        Run.of(HEADER + "a,\"651,409\",\"313,177\"\n", BRITISH).exits(1).says("--decimal");
    }

    @Test
    public void otherCellsSettleWhatAMarkMeans() {
        Run.of("easting;northing\n155.000;463.000\n155.000,5;1\n", UNCHANGED_GRID)
                .quietly()
                .prints("155000,0000;463000,0000");
    }

    @Test
    public void unquotedDecimalCommasBetweenCommasAreNotGuessed() {
        Run.of(HEADER + "a,651409,804,313177,450\n", BRITISH).exits(1).says("decimal comma");
        Run.of("651409,804,313177,450\n", BRITISH).refuses("does not show which columns", "--east");
    }

    @Test
    public void threeWholeNumbersNeedAnOption() {
        String file = "400000,300000,200\n";
        Run.of(file, UNCHANGED_GRID).refuses("--east and --north");
        Run.of(file, UNCHANGED_GRID + " --east 1 --north 2 --decimals 1").gives("400000.0,300000.0,200");
    }

    @Test
    public void aTerrainModelsEastingsAreNoPointNumbers() {
        Run.of("400000 300000 12\n400001 300000 13\n400002 300000 14\n", BRITISH)
                .refuses("--east");
    }

    @Test
    public void unknownAndRivalNamesNeedAnOption() {
        Run.of("id,a,b\n1,651409.804,313177.450\n", BRITISH).refuses("does not name easting, northing", "--east");
        Run.of("id,easting,height\n1,651409.804,63\n", BRITISH).refuses("does not name");
        Run.of("from_easting,from_northing,to_easting,to_northing\n1,2,3,4\n", BRITISH)
                .refuses("\"from_easting\" and \"to_easting\"");
        Run.of("id,a,b\n1,313177.450,651409.804\n", BRITISH + " --east B --north a")
                .quietly()
                .hasCaister(1, 1, 2);
        Run.of("id,a,b\n1,313177.450,651409.804\n", BRITISH + " --east 3 --north 2")
                .quietly()
                .hasCaister(1, 1, 2);
        Run.of(HEADER + "a,1,2\n", BRITISH + " --east ost --north northing").refuses("no column \"ost\"");
        Run.of(HEADER + "a,1,2\n", BRITISH + " --east 2 --north 4").refuses("no column \"4\"");
    }

    @Test
    public void aHeaderThatContradictsTheCrsIsRefused() {
        Run.of("lat,lon\n52,1\n", BRITISH).refuses("check --from");
        Run.of(HEADER + "a,1,2\n", TO_BRITISH).refuses("check --from");
        Run.of("Easting (km),Northing (km)\n651.4,313.2\n", BRITISH).refuses("in km");
        Run.of(HEADER + ",ft,ft\na,1,2\n", BRITISH).refuses("in ft");
    }

    @Test
    public void anAngleSpreadOverColumnsIsNotReadInPart() {
        Run.of("lat_deg,lat_min,lon_deg,lon_min\n52,39.5,1,42.9\n", TO_BRITISH).refuses("minutes");
        Run.of("lat,ns,lon,ew\n52.5,N,1.5,W\n", TO_BRITISH).refuses("hemispheres");
    }

    @Test
    public void whatIsNoTableIsRefused() {
        Run.of("", BRITISH).refuses("the input is empty");
        Run.of("PK\3\4....", BRITISH).refuses("ZIP archive");
        Run.of("Dear Sir\nHello\n", BRITISH).refuses("found no easting, northing");
        Run.of("", BRITISH, "no-such.csv").refuses("there is no file no-such.csv");
        Run.of(HEADER, BRITISH).exits(0).gives("id,latitude,longitude").says("no rows");
        byte[] whole = ("\uFEFF" + HEADER + "a,1,2\n").getBytes(UTF_16LE);
        Run.of(Arrays.copyOf(whole, whole.length - 1), BRITISH).refuses("cut short");
    }

    @Test
    public void skipPassesOverWhatLooksLikeData() {
        Run.of("x,y\n1,2\n1,2\n1,2\neasting,northing\n651409.804,313177.450\n", BRITISH + " --skip 4")
                .quietly()
                .hasCaister(1, 0, 1);
    }

    @Test
    public void anEndlessLineIsRefusedAtTheLimit() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return '7';
            }
        };
        Run.of(endless, BRITISH).refuses("line 1 is longer than the limit of 1000000 characters");
    }

    @Test
    public void aCellCannotDriveTheTerminal() {
        Run run = Run.of(HEADER + "a,\33[2J,1\n", BRITISH).exits(1);
        assertFalse(run.err().contains("\33"));
    }
}
