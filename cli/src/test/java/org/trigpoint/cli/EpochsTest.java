package org.trigpoint.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.Test;
import org.trigpoint.testing.TestData;

public class EpochsTest {
    private static final String TO_ETRF = "transform --from 9000 --to 9067";
    private static final String POINT = "lat,lon\n45,1\n";
    /** ITRF2014's 45 N, 1 E at 2024.6751, in ETRF2000, as PROJ gives it with EPSG:8405. */
    private static final double LATITUDE = 44.99999415;

    private static final double LONGITUDE = 0.99999194;
    private static final double LAST_DIGIT = 1e-8;

    @Test
    public void theEpochIsAYearADateOrAColumn() {
        for (String when : List.of("2024.6751", "2024-09-04")) {
            Run run = Run.of(POINT, TO_ETRF + " --epoch " + when).endsAt(LATITUDE, LONGITUDE, LAST_DIGIT);
            assertFalse(run.err(), run.err().contains("no difference"));
        }
        for (String when :
                List.of("2024.6751", "2024,6751", "2024-09-04", "2024-09-04T10:15:00Z", "2024-09-04 10:15")) {
            Run.of("lat;lon;when\n45;1;" + when + "\n", TO_ETRF + " --epoch When")
                    .endsAt(LATITUDE, LONGITUDE, LAST_DIGIT)
                    .prints(";" + when + "\n");
        }
        Run.of("2024.6751 45.0 1.0\n", TO_ETRF + " --epoch 1").endsAt(LATITUDE, LONGITUDE, LAST_DIGIT);
        Run.of("", "explain --from 9000 --to 9067 --at 45,1 --epoch 2024.6751")
                .exits(0)
                .prints("latitude 44.9999941");
    }

    @Test
    public void aColumnGivesWhatEachOfItsEpochsGives() {
        Random random = new Random(14);
        for (int i = 0; i < 4; i++) {
            String epoch = String.format(Locale.ROOT, "%.4f", 1995 + 35 * random.nextDouble());
            assertSameByColumn("7912 --to 27700", "52.5,-1.5", epoch, 1.1e-4);
        }
        // This point crosses the antimeridian in the course of the year.
        assertSameByColumn("9000 --to 7844", "-30,-179.99999999", "2020.5", 1.1e-9);
    }

    @Test
    public void anEarthquakeIsNotSpreadOverItsYear() {
        String pair = "7912 --to 4959 --grids " + TestData.file("world/together/grids");
        // Kaikoura: the day before, the day itself, the slip of the next weeks, and after it.
        for (String epoch : List.of("2016.3", "2016-11-13", "2016-11-14", "2016-11-30", "2017.05", "2017.5")) {
            assertSameByColumn(pair, "-42.401,173.681", epoch, 1.1e-9);
        }
        // Christchurch had three in 2011.
        assertSameByColumn(pair, "-43.56,172.7", "2011.3", 1.1e-9);
    }

    private static void assertSameByColumn(String pair, String position, String epoch, double lastDigit) {
        String file = "lat,lon,h,t\n" + position + ",80," + epoch + "\n";
        String command = "transform --east lon --north lat --from " + pair + " --epoch ";
        Run fixed = Run.of(file, command + epoch).exits(0);
        Run.of(file, command + "t").endsAt(fixed.number(1, 0), fixed.number(1, 1), lastDigit);
    }

    @Test
    public void noEpochIsInvented() {
        Run.of(POINT, TO_ETRF).refuses("changes with time", "--epoch");
        Run.of(POINT, TO_ETRF + " --epoch 20240904").refuses("--epoch: ", "no year");
        Run.of(POINT, TO_ETRF + " --epoch 04/09/2024").refuses("is no epoch");
        Run.of(POINT, TO_ETRF + " --epoch when").refuses("--epoch: there is no column \"when\"");
        Run.of(POINT, TO_ETRF + " --epoch lat").refuses("a column of its own");
        Run run = Run.of("lat,lon,t\n45,1,\n45,1,24.5\n,,\n45,1,2024\n", TO_ETRF + " --epoch t")
                .exits(1)
                .says("line 2: the epoch is empty", "line 3: the epoch \"24.5\" is neither");
        assertEquals(2, run.lines().size());
    }

    @Test
    public void anEpochThatIsNotUsedIsSaid() {
        Run.of("lat,lon\n-41,175\n", "transform --from 9000 --to 4167 --epoch 2025")
                .exits(0)
                .says("until NZGD2000 deformation model");
        Run.of(POINT, "transform --from 4326 --to 4258 --epoch 2025").exits(0).says("the epoch makes no difference");
        Run.of("lat,lon\n52,1\n", "transform --from 4326 --to 27700 --epoch 2025")
                .exits(0)
                .says("no difference");
    }
}
