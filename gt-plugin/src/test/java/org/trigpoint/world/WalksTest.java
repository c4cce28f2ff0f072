package org.trigpoint.world;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.ErrorCollector;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.Explanation;
import org.trigpoint.Trigpoint;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.GridFiles;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.ProjGrids;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.AsInProduction;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.Walk;

/** With every grid installed: no step and no lost answer, and far away, what a pair gets with none. */
public class WalksTest {
    private static final int WALKS = Integer.getInteger("walks", 2);

    /** The margin, and as much again for the slack in a degree's length. */
    private static final double BEYOND_METRES = 110_000;

    /** Longitude and latitude at each end, then the two CRSs. */
    private static final double[][] MEETINGS = {
        {2.2, 41.4, -1, 41.7, 4230, 4258}, // Catalonia and Spain
        {2.2, 41.4, 2.9, 39.6, 4230, 4326}, // Catalonia, Spain and the Balearics
        {-0.4, 39.5, 2.6, 39.6, 4230, 4258}, // Spain and the Balearics
        {6.2, 49.3, 11, 50.6, 4314, 4258}, // Saarland, Hesse and BeTA2007
        {11, 51, 14, 52, 4746, 4258}, // Thuringia and BeTA2007
        {2.3, 48.9, 12, 48, 4275, 4171}, // France's two grids
        {-71.2, 46.8, -82, 48, 4267, 4269}, // Québec and NTv1
        {-71.2, 46.8, -72, 43, 4267, 4269}, // Québec and NADCON5
        {-100, 51, -101, 47, 4267, 4326}, // NTv1 and NADCON5
        {-135, 61, -148, 63, 4267, 4269}, // NTv1 and Alaska
        {-179, 52, 178, 51.8, 4267, 4269}, // The Aleutians, across the antimeridian
        {-79.4, 43.7, -80.5, 44.3, 4267, 8240}, // Toronto and NTv1
        {-123, 50, -105, 51, 4267, 8246}, // British Columbia, Alberta and Saskatchewan
        {140, -33, 146, -38.5, 4202, 4283} // The Australian states
    };

    @Rule
    public final Grids grids = new Grids();

    @Rule
    public final AsInProduction production = new AsInProduction();

    @Rule
    public final ErrorCollector errors = new ErrorCollector();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static MathTransform find(int source, int target) throws FactoryException {
        return CRS.findMathTransform(World.crs(source), World.crs(target), true);
    }

    private static List<List<Integer>> pairs(Link link) {
        int source = World.code(link.source());
        List<Integer> own = List.of(source, World.code(link.target()));
        return link.kind() == Link.Kind.OLD ? List.of(own, List.of(source, 4326)) : List.of(own);
    }

    @Test
    public void outOfEachCountry() throws Exception {
        List<Link> links =
                World.checkedLinks().stream().filter(link -> !link.isVertical()).toList();
        Map<List<Integer>, MathTransform> without = new HashMap<>();
        grids.only();
        for (Link link : links) {
            for (List<Integer> pair : pairs(link)) {
                without.put(pair, hasStrictAnswer(pair) ? find(pair.get(0), pair.get(1)) : null);
            }
        }
        Path french = ProjGrids.file(KnownGrid.of("fr_ign_ntf_r93"));
        Files.copy(french, folder.getRoot().toPath().resolve(french.getFileName()));
        grids.only(World.folder(), folder.getRoot().toPath());
        World.forEach(links, errors, link -> {
            List<Region> reach = reach(link);
            Random random = new Random(link.grid().id().hashCode());
            double[] starts = World.points(link, WALKS);
            for (int walk = 0; walk < WALKS; walk++) {
                List<Integer> pair = pairs(link).get(walk % pairs(link).size());
                double[] start = {starts[3 * walk], starts[3 * walk + 1]};
                double[] end = wayOut(start, reach, random);
                MathTransform with = find(pair.get(0), pair.get(1));
                walk(pair.toString(), with, start, end);
                // With no other way there is no shift. A stack's inverse is exact, and a lone Helmert's is EPSG's.
                double[] expected = without.get(pair) == null ? end : Crs.apply(without.get(pair), end);
                Crs.assertNear(
                        pair + " " + end[0] + " " + end[1], World.crs(4326), expected, Crs.apply(with, end), 0.01);
            }
        });
    }

    /** Of all the installed grids of the link's country, taking Canada and the USA as one. */
    private static List<Region> reach(Link link) throws Exception {
        List<Region> boxes = new ArrayList<>();
        for (Link other : World.checkedLinks()) {
            if (!other.isVertical() && other.countries().stream().anyMatch(country -> isNear(country, link))) {
                Region box = other.grid().kind() == GridKind.SHIFT_TRIANGULATION
                        ? other.box().grownBy(4 * BEYOND_METRES)
                        : GridStore.current()
                                .find(other.grid())
                                .orElseThrow()
                                .content()
                                .extent();
                boxes.add(box.grownBy(BEYOND_METRES));
            }
        }
        return boxes;
    }

    private static boolean isNear(String country, Link link) {
        return link.countries().contains(country)
                || (country.matches("us|ca") && link.countries().get(0).matches("us|ca"));
    }

    private static double[] wayOut(double[] start, List<Region> reach, Random random) {
        while (true) {
            double bearing = random.nextDouble(2 * Math.PI);
            double[] end = start.clone();
            while (reach.stream()
                    .anyMatch(box -> box.contains(end[0], end[1])
                            || box.contains(end[0] - 360, end[1])
                            || box.contains(end[0] + 360, end[1]))) {
                end[0] += Math.sin(bearing) / 4;
                end[1] += Math.cos(bearing) / 4;
            }
            if (Math.abs(end[1]) < 88) {
                end[0] = Math.IEEEremainder(end[0], 360);
                return end;
            }
        }
    }

    @Test
    public void acrossWhereGridsMeet() throws Exception {
        grids.only(World.folder(), GridFiles.committed());
        for (double[] row : MEETINGS) {
            errors.checkSucceeds(() -> {
                String name = (int) row[4] + " to " + (int) row[5];
                walk(name, find((int) row[4], (int) row[5]), Crs.at(row[0], row[1]), Crs.at(row[2], row[3]));
                return null;
            });
        }
    }

    /** The short way round. It looks at both directions of the transform. */
    private static void walk(String pair, MathTransform transform, double[] start, double[] end) throws Exception {
        double across = Math.IEEEremainder(end[0] - start[0], 360);
        double up = end[1] - start[1];
        String name = pair + " from " + start[0] + " " + start[1] + " to " + end[0] + " " + end[1];
        MathTransform inverse = transform.inverse();
        double step = Walk.largestStep(name, Math.hypot(across, up) * Region.METRES_PER_DEGREE, fraction -> {
            double[] point = {Math.IEEEremainder(start[0] + fraction * across, 360), start[1] + fraction * up};
            double[] there = moved(point, Crs.apply(transform, point));
            double[] back = moved(point, Crs.apply(inverse, point));
            return new double[] {there[0], there[1], back[0], back[1]};
        });
        assertEquals(name, 0, step, 0.01);
    }

    /** In metres east and north. */
    private static double[] moved(double[] from, double[] to) {
        double east = Math.IEEEremainder(to[0] - from[0], 360) * Math.cos(Math.toRadians(from[1]));
        return new double[] {east * Region.METRES_PER_DEGREE, (to[1] - from[1]) * Region.METRES_PER_DEGREE};
    }

    private static boolean hasStrictAnswer(List<Integer> pair) {
        try {
            return CRS.findMathTransform(World.crs(pair.get(0)), World.crs(pair.get(1))) != null;
        } catch (FactoryException | AssertionError e) {
            // One of GeoTools' own assertions fails for some pairs.
            return false;
        }
    }

    @Test
    public void withNoGridInstalledNoRouteIsOfficial() throws Exception {
        grids.only();
        Set<List<Integer>> pairs = new HashSet<>();
        for (Link link : Catalogue.get().links()) {
            boolean released = Catalogue.get().linksOf(link.source().code()).stream()
                    .anyMatch(other -> other.isAlways() && other.source().equals(link.source()));
            if (!link.isVertical() && !released) {
                pairs.addAll(pairs(link));
            }
        }
        assertTrue(pairs.size() > 40);
        for (List<Integer> pair : pairs) {
            Explanation explanation = Trigpoint.explain(World.crs(pair.get(0)), World.crs(pair.get(1)));
            assertFalse(pair.toString(), explanation.official());
            assertEquals(pair.toString(), List.of(), explanation.grids());
        }
    }
}
