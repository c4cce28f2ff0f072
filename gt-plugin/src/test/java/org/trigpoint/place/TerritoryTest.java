package org.trigpoint.place;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.Test;
import org.trigpoint.geodesy.Blocks;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Region;

public class TerritoryTest {
    private static final Region WORLD = new Region(-180, -90, 180, 90);
    private static final String SPAIN = "ES,-9.37 35.95 3.39 43.82";

    /** Each with a box to try it in, which its edges cross. */
    private static final Map<String, Region> CASES = new TreeMap<>(Map.of(
            SPAIN,
            new Region(-15, 33, 6, 48),
            "CA-ON US-OH,-90 40 -78 48",
            new Region(-92, 39, -76, 50),
            "DE-SN DE-SH,5 47 16 56",
            new Region(7, 49, 16, 56),
            "FJ,176 -20 181 -16",
            new Region(172, -24, 186, -12),
            "US-AK,172.42 51.3 230.01 71.4",
            new Region(165, 48, 200, 70),
            "AQ,100 -90 200 -60",
            new Region(-180, -90, 180, -88),
            "GL,-75 59 -10 90",
            new Region(-90, 78, 20, 89),
            "sea,-5.05 51.03 10.86 62",
            new Region(-6, 50, 12, 63),
            "170 88 200 90",
            new Region(-180, 87, 180, 90),
            "NO,4 57 32 72&sea,0 56 12 62",
            new Region(0, 56, 13, 63)));

    private static Territory land(String... units) {
        return Territory.land(List.of(units), WORLD);
    }

    /** Both towns are more than 10 km from the border. */
    private static void assertApart(String one, double x1, double y1, String other, double x2, double y2) {
        assertEquals(Optional.of(one), Places.unitAt(x1, y1));
        assertEquals(Optional.of(other), Places.unitAt(x2, y2));
        double[] weights = {
            land(one).weight(x1, y1),
            land(one).weight(x2, y2),
            land(other).weight(x1, y1),
            land(other).weight(x2, y2)
        };
        assertArrayEquals(one + " and " + other, new double[] {1, 0, 0, 1}, weights, 0);
    }

    @Test
    public void townsEitherSideOfABorderAreApart() {
        assertApart("PT", -7.51, 39.82, "ES-REST", -6.37, 39.47); // Castelo Branco, Cáceres
        assertApart("FR", 2.89, 42.70, "ES-CT", 2.96, 42.27); // Perpignan, Figueres
        assertApart("CA-BC", -120.24, 55.76, "CA-AB", -118.80, 55.17); // Dawson Creek, Grande Prairie
        assertApart("CA-BC", -123.12, 49.28, "US-WA", -122.48, 48.75); // Vancouver, Bellingham
        assertApart("US-AZ", -110.97, 32.22, "MX", -110.96, 30.63); // Tucson, Magdalena de Kino
        assertApart("DE-SN", 12.50, 50.72, "DE-TH", 11.59, 50.93); // Zwickau, Jena
        assertApart("BR-MT", -57.68, -16.07, "BO", -60.96, -16.37); // Cáceres, San Ignacio
        assertApart("AU-NSW", 147.37, -35.11, "AU-VIC", 146.31, -36.36); // Wagga Wagga, Wangaratta
        assertApart("GB-NIR", -7.30, 54.60, "IE", -7.73, 54.95); // Omagh, Letterkenny
        assertApart("XK", 21.17, 42.66, "RS", 21.90, 43.32); // Pristina, Niš
        assertApart("MA", -10.06, 28.99, "EH", -13.20, 27.15); // Guelmim, Laayoune
        assertApart("UA", 34.10, 44.95, "RU", 37.32, 44.89); // Simferopol, Anapa
        assertApart("IT-82", 15.09, 37.50, "IT-REST", 16.59, 38.91); // Catania, Catanzaro
        assertApart("GF", -52.33, 4.92, "SR", -55.17, 5.85); // Cayenne, Paramaribo
        assertApart("US-AK", -168.95, 65.2, "RU", -171.0, 65.58); // Off King Island, Lavrentiya
    }

    @Test
    public void smallLandsAreKept() {
        assertEquals(Optional.of("PN"), Places.unitAt(-130.10, -25.07));
        assertEquals(Optional.of("ES-REST"), Places.unitAt(-3.04, 35.94)); // Alborán
        assertEquals(Optional.of("TV"), Places.unitAt(179.19, -8.52));
        assertEquals(Optional.of("CC"), Places.unitAt(96.83, -12.19));
        assertEquals(Optional.of("UM"), Places.unitAt(-169.53, 16.73));
        assertEquals(Optional.of("BQ"), Places.unitAt(-63.24, 17.63));
        assertEquals(1, land("VA").weight(12.453, 41.903), 0);
        assertEquals(1, land("GI").weight(-5.35, 36.14), 0);
        assertEquals("Alberta", Places.nameOf("CA-AB"));
        assertEquals("United States", Places.nameOf("US"));
    }

    /** Alberta's border with Saskatchewan is at 110°W, to within a kilometre. */
    @Test
    public void theWeightFadesFromThreeToEightKilometres() {
        double kilometre = 1 / (111.2 * Math.cos(Math.toRadians(52)));
        for (Territory alberta : List.of(land("CA-AB"), Territory.box(new Region(-120, 49, -110, 60)))) {
            assertEquals(1, alberta.weight(-110 + 2 * kilometre, 52), 0);
            assertEquals(0.5, alberta.weight(-110 + 5.5 * kilometre, 52), 0.25);
            assertEquals(0, alberta.weight(-110 + 9 * kilometre, 52), 0);
        }
    }

    @Test
    public void landTakesInItsWatersThoughTheBoxIsTight() {
        Territory spain = Territory.parse(SPAIN);
        assertEquals(1, spain.weight(-10, 43), 0);
        assertEquals(1, spain.weight(-7.7, 45.5), 0);
        assertEquals("off Portugal", 0, spain.weight(-9.3, 40.5), 0);
        assertEquals("Menorca is beyond the box", 0, spain.weight(4.1, 39.95), 0);
        assertEquals("on the high seas", 0, spain.weight(-14.5, 43), 0);
        assertEquals(Optional.empty(), Places.unitAt(-14.5, 43));
        assertFalse(Places.isLand(-10, 43));
    }

    @Test
    public void theSeaLeavesOutLandAndItsShore() {
        Territory northSea = Territory.sea(new Region(-5.05, 51.03, 10.86, 62));
        assertEquals("Ekofisk", 1, northSea.weight(3.21, 56.55), 0);
        assertEquals("Groningen", 0, northSea.weight(6.57, 53.22), 0);
        assertEquals("the pier at Scheveningen", 0, northSea.weight(4.279, 52.118), 0);
        assertEquals(0, northSea.weight(2, 63), 0);
        assertTrue(northSea.isSea() && northSea.units().isEmpty());
    }

    @Test
    public void theAntimeridianAndThePolesAreOrdinaryPlaces() {
        Territory alaska = Territory.land(List.of("US"), new Region(172.42, 51.3, -129.99, 71.4));
        for (int turn = -720; turn <= 720; turn += 360) {
            assertEquals("Attu", 1, alaska.weight(172.9 + turn, 52.9), 0);
            assertEquals(1, alaska.weight(180 + turn, 51.8), 0);
            assertEquals(0, alaska.weight(180 + turn, 67), 0);
        }
        Territory sector = Territory.parse("AQ,100 -90 200 -60");
        for (int longitude = -180; longitude <= 180; longitude += 45) {
            assertEquals(1, sector.weight(longitude, -90), 0);
            assertEquals(0, land("GL").weight(longitude, 90), 0);
        }
        assertEquals(0, sector.weight(-30, -89.9), 0);
    }

    @Test
    public void whatIsNoPointHasNoWeight() {
        for (Territory territory : List.of(Territory.box(WORLD), land("ES"))) {
            assertEquals(0, territory.weight(Double.NaN, 40), 0);
            assertEquals(0, territory.weight(-4, Double.NaN), 0);
            assertEquals(0, territory.weight(Double.POSITIVE_INFINITY, 40), 0);
            assertEquals(Cover.PART, territory.cover(new Region(Double.NaN, 0, 1, 1)));
        }
        assertEquals(Optional.empty(), Places.unitAt(Double.NaN, 0));
    }

    private static double[] pointIn(Region box, Random random) {
        return new double[] {
            box.west() + random.nextDouble() * (box.east() - box.west()),
            box.south() + random.nextDouble() * (box.north() - box.south())
        };
    }

    /** Two distances may change at once, and the fade's steepest slope is 1.5 over 5 km. */
    @Test
    public void walksByLandAndSeaShowNoJump() {
        Random random = new Random(1);
        CASES.forEach((text, box) -> {
            Territory territory = Territory.parse(text);
            int walks = 0;
            for (int tries = 0; tries < 20_000 && walks < 60; tries++) {
                double[] p = pointIn(box, random);
                double last = territory.weight(p[0], p[1]);
                if (last > 0 && last < 1) {
                    walks++;
                    double heading = random.nextDouble() * 2 * Math.PI;
                    for (int step = 0; step < 2_000 && Math.abs(p[1]) < 89.999; step++) {
                        p[0] += 5 * Math.sin(heading) / (111_200 * Math.cos(Math.toRadians(p[1])));
                        p[1] += 5 * Math.cos(heading) / 111_200;
                        double weight = territory.weight(p[0], p[1]);
                        if (Math.abs(weight - last) > 5.1 * 2 * 1.5 / 5_000) {
                            throw new AssertionError(text + " jumps at " + p[0] + " " + p[1]);
                        }
                        last = weight;
                    }
                }
            }
            assertEquals(text, 60, walks);
        });
    }

    @Test
    public void theCellsChangeNoWeightWhicheverThreadFillsThem() {
        CASES.forEach((text, box) -> {
            if (!text.contains("&")) {
                Territory territory = Territory.parse(text);
                Zone.Kind kind =
                        territory.isSea() ? Zone.Kind.SEA : text.contains(",") ? Zone.Kind.LAND : Zone.Kind.BOX;
                double[] c = Arrays.stream(text.substring(text.indexOf(',') + 1).split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                Zone zone = new Zone(kind, territory.units(), new Region(c[0], c[1], c[2], c[3]));
                Random random = new Random(2);
                List<double[]> points = IntStream.range(0, 2_000)
                        .mapToObj(k -> pointIn(box, random))
                        .toList();
                points.parallelStream().forEach(p -> {
                    Spot spot = Spot.at(Spot.wrapped(p[0]), p[1]);
                    double plain = byEveryLine(zone, spot);
                    assertEquals(text + " at " + spot, plain, territory.weight(p[0], p[1]), 1e-10);
                    assertTrue(text, plain == 0 || new Box(territory.box()).contains(spot.longitude(), p[1]));
                });
            }
        });
    }

    /** The package's definition of a weight, with no cell and no short cut. */
    private static double byEveryLine(Zone zone, Spot spot) {
        int unit = Atlas.get().unitOn(spot.longitude(), spot.latitude());
        double own = zone.has(unit) ? 0 : Zone.FAR;
        double any = unit == Atlas.SEA ? Zone.FAR : 0;
        for (Stretch stretch : Atlas.get().around(spot, 500_000)) {
            if (stretch.leastDistance(spot) < Math.max(own, any)) {
                any = Math.min(any, stretch.distance(spot));
                own = zone.has(stretch.one) || zone.has(stretch.other) ? Math.min(own, stretch.distance(spot)) : own;
            }
        }
        double box = zone.box.distance(spot);
        double past =
                switch (zone.kind) {
                    case BOX -> box;
                    case SEA -> Math.max(box, Zone.FULL + Zone.GONE - any);
                    case LAND ->
                        Math.max(Math.max(box, own) - Math.max(0, any - Zone.SLACK), any - Zone.WATERS + Zone.FULL);
                };
        return BoundedMapping.fade((past - Zone.FULL) / (Zone.GONE - Zone.FULL));
    }

    @Test
    public void aLineHasTheWeightsOfItsPoints() {
        Random random = new Random(4);
        int count = 60;
        CASES.forEach((text, box) -> {
            Territory territory = Territory.parse(text);
            for (int line = 0; line < 200; line++) {
                double[] start = pointIn(box, random);
                double[] p = new double[3 * count];
                double step = line % 2 == 0 ? 0.001 : 0.0002;
                for (int k = 0; k < count; k++) {
                    p[3 * k] = k == 7 ? Double.NaN : start[0] + 4 * step * k;
                    p[3 * k + 1] = start[1] + 3 * step * k;
                }
                double[] weights = Blocks.weigh(p, territory::weighAll);
                for (int i = 0; i < 3 * count; i += 3) {
                    double alone = Double.isNaN(p[i]) ? Double.NaN : territory.weight(p[i], p[i + 1]);
                    assertEquals(text + " at " + p[i] + ", " + p[i + 1], alone, weights[i / 3], 0);
                }
            }
        });
    }

    @Test
    public void coverIsSoundAndMostlyDecides() {
        Random random = new Random(3);
        CASES.forEach((text, box) -> {
            Territory territory = Territory.parse(text);
            Map<Cover, Integer> counts = new EnumMap<>(Cover.class);
            for (int k = 0; k < 2_000; k++) {
                double[] corner = pointIn(box, random);
                double side = Math.pow(0.5, 1 + random.nextInt(8));
                Region square = new Region(corner[0], corner[1], corner[0] + side, corner[1] + side);
                Cover cover = territory.cover(square);
                counts.merge(cover, 1, Integer::sum);
                for (int n = 0; n < 12 && cover != Cover.PART; n++) {
                    double[] p = n < 4
                            ? new double[] {corner[0] + side * (n & 1), corner[1] + side * (n >> 1)}
                            : pointIn(square, random);
                    if (territory.weight(p[0], p[1]) != (cover == Cover.ALL ? 1 : 0)) {
                        throw new AssertionError(text + " is not " + cover + " in " + square);
                    }
                }
            }
            assertTrue(text + counts, counts.size() == 3 && counts.get(Cover.PART) < 400);
        });
    }

    @Test
    public void anIntersectionHasTheLesserWeight() {
        Territory iberia = land("ES", "PT");
        Territory west = Territory.box(new Region(-20, 30, -7, 50));
        Territory both = iberia.and(west);
        for (double longitude = -16; longitude < 0; longitude += 0.01) {
            assertEquals(
                    Math.min(iberia.weight(longitude, 41), west.weight(longitude, 41)), both.weight(longitude, 41), 0);
        }
        assertEquals(both, west.and(iberia).and(west).and(Territory.box(WORLD)));
        assertEquals(Set.of("US-AK"), land("US", "MX").and(land("CA", "US-AK")).units());
        assertEquals(List.of(), land("ES").and(land("PT")).samples());
        assertTrue(Territory.box(new Region(0, -90, 360, 90)).isWorld());
        assertFalse(both.isWorld());
    }

    @Test
    public void samplesAreInsideAndReachEveryUnit() {
        for (String text : CASES.keySet()) {
            Territory territory = Territory.parse(text);
            List<double[]> samples = territory.samples();
            assertTrue(text, samples.size() >= 30 && samples.size() <= 60);
            assertArrayEquals(Territory.parse(text).samples().toArray(), samples.toArray());
            for (double[] p : samples) {
                assertEquals(text, 1, territory.weight(p[0], p[1]), 0);
            }
        }
        assertTrue(land("RU", "PN").samples().stream()
                .anyMatch(p ->
                        Places.isLand(p[0], p[1]) && Places.unitAt(p[0], p[1]).equals(Optional.of("PN"))));
    }

    @Test
    public void aQuestionOfTheSamplesMeetsEachInTurn() {
        List<String> texts = new ArrayList<>(CASES.keySet());
        texts.addAll(List.of("NG,-180 -90 180 90&sea,2.66 1.92 7.82 6.14", "ES,-180 -90 180 90&PT,-180 -90 180 90"));
        for (String text : texts) {
            List<double[]> met = new ArrayList<>();
            assertFalse(Territory.parse(text).hasSample(p -> !met.add(p)));
            assertArrayEquals(text, Territory.parse(text).samples().toArray(), met.toArray());
        }
    }

    @Test
    public void theTextComesBack() {
        assertEquals(
                "ES PT,-9.56 35.26 3.39 43.82",
                Territory.land(List.of("PT", "ES"), new Region(-9.56, 35.26, 3.39, 43.82))
                        .text());
        Random random = new Random(4);
        for (int k = 0; k < 500; k++) {
            double[] p = pointIn(new Region(-700, -1e-7, 700, 1e-7), random);
            Territory box = Territory.box(new Region(p[0], p[1], p[0] + 400 * random.nextDouble() - 20, 10));
            Territory territory = box.and(Territory.parse(SPAIN));
            assertTrue(territory.text(), territory.text().matches("[-.,& A-Za-z0-9]+"));
            assertEquals(territory, Territory.parse(territory.text()));
        }
    }

    @Test
    public void badTextIsRefusedWithTheCause() {
        Map.of(
                        "",
                        "four numbers",
                        "ES,1 2 3",
                        "four numbers",
                        "ES,1 2 3 4&",
                        "four numbers",
                        "ES,1 2 3 NaN",
                        "\"NaN\" is not a number",
                        "ES,1 2 3 91",
                        "91 is not a latitude",
                        "ES,1 4 3 2",
                        "Not a box",
                        "ES QQ,1 2 3 4",
                        "the code \"QQ\"",
                        ",1 2 3 4",
                        "needs a country",
                        "1 2 3 4&".repeat(9_000),
                        "longer than")
                .forEach((text, cause) -> {
                    String message = assertThrows(IllegalArgumentException.class, () -> Territory.parse(text))
                            .getMessage();
                    assertTrue(message, message.contains(cause));
                });
    }
}
