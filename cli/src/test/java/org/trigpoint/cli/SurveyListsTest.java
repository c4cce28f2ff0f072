package org.trigpoint.cli;

import static org.junit.Assert.assertFalse;
import static org.trigpoint.cli.Run.BRITISH;
import static org.trigpoint.cli.Run.MILLIMETRE_IN_DEGREES;
import static org.trigpoint.cli.Run.TO_BRITISH;
import static org.trigpoint.cli.Run.UNCHANGED_GRID;
import static org.trigpoint.cli.Run.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.testing.TestData;

/** Lists whose coordinates are in another order, or have other signs, than their CRS's. */
public class SurveyListsTest {
    private static final String UNCHANGED_RD = "transform --from 28992 --to 28992 --decimals 0";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void theReportedCzechListsAreInPrague() {
        Path grids = TestData.grid("cz_cuzk_table_-y-x_3_v1710.tif").getParent();
        for (String file :
                List.of("czech-no-header.txt", "czech-positive-yx.csv", "czech-negative-yx.csv", "rule-line.txt")) {
            for (String from : List.of("5513", "5514")) {
                Run.of("", "transform --to 4258 --from " + from + " --grids", grids, report(file))
                        .endsAt(50.09, 14.42, MILLIMETRE_IN_DEGREES);
            }
        }
    }

    @Test
    public void everyCzechOrderAndSignIsTheSamePoint() {
        for (String header : List.of("", "Bod Y X\n", "Bod X Y\n")) {
            for (String sign : List.of("", "-")) {
                for (String row : List.of("P1 #899000.5 #1010000.5", "P1 #1010000.5 #899000.5")) {
                    for (String from : List.of("5513", "5514")) {
                        Run.of(header + row.replace("#", sign), "transform --to 5514 --from", from)
                                .endsAt(-899000.5, -1010000.5, 0.0001);
                    }
                }
            }
        }
    }

    @Test
    public void aGermanListHasItsEastingFirst() {
        Run.of("", "transform --from 31467 --to 25832", report("gk-no-header.txt"))
                .endsAt(477046.8257, 5550781.3020, 0.001)
                .prints(" 101.20")
                .says("read swapped: column 3 as northing, column 2 as easting");
    }

    @Test
    public void longitudeMayComeFirstOrLackItsSign() {
        Run.of("1.716073972,52.658007833\n", TO_BRITISH)
                .endsAt(651409.804, 313177.450, 0.001)
                .says("swapped");
        Run.of("1.716073972,52.658007833\n", "transform --from 4326 --to 27700").endsAt(651409.804, 313177.450, 0.001);
        Run.of("lat,lon\n40.5,75.25\n", "transform --from 4267 --to 4267")
                .endsAt(40.5, -75.25, 0)
                .says("east-west sign reversed");
        Run.of("lat,lon\n40.5N,75.25E\n", "transform --from 4267 --to 4267")
                .endsAt(40.5, 75.25, 0)
                .says("warning");
        Run.of("87,10\n", "transform --from 4326 --to 4326").endsAt(87, 10, 0);
        Run.of("lat,lon\n-44,183.5\n", "transform --from 4167 --to 4167").quietly();
    }

    @Test
    public void severalReadingsStopItBeforeItWrites() {
        Path output = folder.getRoot().toPath().resolve("out.csv");
        Run.of("x,y\n-400000,-300000\n", BRITISH + " -o", output)
                .refuses("with their signs reversed, or swapped and with their signs reversed", "--east and --north");
        assertFalse(Files.exists(output));
    }

    @Test
    public void optionsAlwaysWin() {
        Run.of("x,y\n463000,155000\n", UNCHANGED_RD).endsAt(155000, 463000, 0);
        Run.of("x,y\n463000,155000\n", UNCHANGED_RD + " --east x --north y")
                .endsAt(463000, 155000, 0)
                .says("warning");
        Run.of("x,y\n-400000,-300000\n", UNCHANGED_GRID + " --east x --north y").endsAt(-400000, -300000, 0);
    }

    @Test
    public void offshorePointsAreNotMovedOntoLand() {
        Run.of("x,y\n-50000,500000\n", UNCHANGED_RD).endsAt(-50000, 500000, 0).says("outside the area");
        Run.of("easting,northing\n760000,480000\n", UNCHANGED_GRID)
                .endsAt(760000, 480000, 0)
                .says("outside the area");
    }

    @Test
    public void aStrayRowNeitherTurnsAListNorStopsItsTurn() {
        Run.of("x,y\n463000,155000\n155000,463000\n155001,463000\n", UNCHANGED_RD)
                .endsAt(155001, 463000, 0)
                .says("line 2: outside the area");
        Run.of("x,y\n0,0\n,\n463000,155000\n463000,155001\n", UNCHANGED_RD).endsAt(155001, 463000, 0);
    }
}
