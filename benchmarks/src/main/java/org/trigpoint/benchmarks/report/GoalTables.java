package org.trigpoint.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.geotools.referencing.operation.projection.MapProjection;
import org.trigpoint.benchmarks.load.Course;
import org.trigpoint.benchmarks.load.Epsg;
import org.trigpoint.benchmarks.peer.Library;
import org.trigpoint.benchmarks.probe.CourseProbe;
import org.trigpoint.benchmarks.probe.FindingProbe;

/** Lines that start anywhere in a box, and the time to find a transform, each beside stock GeoTools and a target. */
final class GoalTables {
    private static final int NEW_PAIRS = 400;
    private static final double WIDEST_SPREAD = 1.5;

    private final Options options;
    private final Launcher launcher;

    /** Times faster than stock: in the geometric mean, and for the worst pair. */
    private record Target(double mean, double least) {}

    GoalTables(Options options, Launcher launcher) {
        this.options = options;
        this.launcher = launcher;
    }

    Table boxes() throws IOException, InterruptedException {
        return lines(
                "Lines in a country's box",
                Course.Group.COUNTRIES,
                launcher,
                10,
                new Target(40, 15),
                new Target(25, 8));
    }

    Table fades() throws IOException, InterruptedException {
        Path grids = Path.of(System.getProperty("testdata.dir", ""), "world", "grids");
        if (!Files.isDirectory(grids)) {
            return new Table("Lines in a fade", "**Not run**: -Dtestdata.dir has no folder world/grids.", "Pair");
        }
        Launcher withGrids = launcher.with("trigpoint.grids", grids.toString());
        return lines("Lines in a fade", Course.Group.FADES, withGrids, 3, new Target(5, 1), new Target(0, 0));
    }

    Table places() throws IOException, InterruptedException {
        return lines(
                "Lines on a datum chosen by place",
                Course.Group.PLACES,
                launcher,
                3,
                new Target(20, 1),
                new Target(0, 0));
    }

    private Table lines(String heading, Course.Group group, Launcher jvms, int count, Target warm, Target cold)
            throws IOException, InterruptedException {
        Samples times = new Samples();
        for (int i = 0; i < options.jvms(count); i++) {
            jvms.run(Library.TRIGPOINT, CourseProbe.class, List.of(group.name()))
                    .forEach((key, value) -> times.add(key, Double.parseDouble(value)));
        }
        Table table = new Table(
                heading,
                "In ns a point. Target: " + Table.number(warm.mean) + " times faster, and at least "
                        + Table.number(warm.least) + ".",
                "Pair",
                "Stock",
                "Trigpoint",
                "Times faster",
                "In its first 1.5 million points",
                "Slowest JVM against quickest");
        List<Double> warmRatios = new ArrayList<>();
        List<Double> coldRatios = new ArrayList<>();
        for (Course course : group.bothWays()) {
            String title = course.title();
            double stock = times.median(title, CourseProbe.STOCK);
            double warmRatio = stock / times.median(title, CourseProbe.WARM);
            double coldRatio = stock / times.median(title, CourseProbe.COLD);
            List<Double> each = times.sorted(title, CourseProbe.WARM);
            double spread = each.get(each.size() - 1) / each.get(0);
            warmRatios.add(warmRatio);
            coldRatios.add(coldRatio);
            table.row(
                    title,
                    times.text(title, CourseProbe.STOCK),
                    times.text(title, CourseProbe.WARM),
                    Table.judged(warmRatio, warmRatio >= warm.least),
                    Table.judged(coldRatio, coldRatio >= cold.least),
                    Table.judged(spread, spread <= WIDEST_SPREAD));
        }
        table.row("**Geometric mean**", "", "", mean(warmRatios, warm), mean(coldRatios, cold), "");
        return table;
    }

    private static String mean(List<Double> ratios, Target target) {
        double mean = Samples.geometricMean(ratios);
        return Table.judged(mean, mean >= target.mean);
    }

    Table finding() throws IOException, InterruptedException, FactoryException {
        Table table = new Table(
                "Finding a transform",
                "In a new JVM that has decoded the CRSs, in ms.",
                "Work",
                "Without the JAR",
                "With it",
                "Target");
        finding(table, "The first transform, 4326 → 3857", List.of("4326 3857 5 50"), 3, 0);
        finding(table, "The first for an official pair, 27700 → 4326", List.of("27700 4326 400000 300000"), 1, 150);
        finding(table, "The same, 5514 → 3857", List.of("5514 3857 -740000 -1040000"), 1, 150);
        finding(table, "The first by place, 23030 → 4326", List.of("23030 4326 400000 4400000"), 1, 150);
        finding(table, NEW_PAIRS + " projected CRSs, to 4326 and 3857 in turn", newPairs(), 1.2, 0);
        return table;
    }

    private void finding(Table table, String title, List<String> pairs, double times, int over)
            throws IOException, InterruptedException {
        Samples samples = new Samples();
        for (int i = 0; i < options.jvms(3); i++) {
            for (Library library : List.of(Library.BARE, Library.TRIGPOINT)) {
                String answer =
                        launcher.run(library, FindingProbe.class, pairs).getOrDefault(FindingProbe.MILLISECONDS, "NaN");
                samples.add(library.name(), Double.parseDouble(answer));
            }
        }
        boolean met = samples.median(Library.TRIGPOINT) <= times * samples.median(Library.BARE) + over;
        table.row(
                title,
                samples.text(Library.BARE),
                samples.text(Library.TRIGPOINT) + (met ? "" : " **miss**"),
                over > 0 ? over + " ms more" : times + " times");
    }

    /** A seeded sample of the projected CRSs that stock GeoTools can decode and transform. */
    private static List<String> newPairs() throws FactoryException {
        CRSAuthorityFactory database = ReferencingFactoryFinder.getCRSAuthorityFactories(null).stream()
                .filter(ThreadedEpsgFactory.class::isInstance)
                .findFirst()
                .orElseThrow();
        List<String> codes = new ArrayList<>(database.getAuthorityCodes(ProjectedCRS.class));
        Collections.sort(codes);
        Collections.shuffle(codes, new Random(23));
        List<String> pairs = new ArrayList<>();
        for (int k = 0; pairs.size() < NEW_PAIRS; k++) {
            int target = pairs.size() % 2 == 0 ? 4326 : 3857;
            if (isStocks(database, codes.get(k), target)) {
                pairs.add(codes.get(k) + " " + target);
            }
        }
        return pairs;
    }

    private static boolean isStocks(CRSAuthorityFactory database, String code, int target) {
        try {
            ProjectedCRS crs = database.createProjectedCRS(code);
            MapProjection projection = CRS.getMapProjection(crs);
            // This JVM has the JAR, whose projections make more codes decodable.
            return projection != null
                    && projection.getClass().getName().startsWith("org.geotools.")
                    && crs.getCoordinateSystem().getDimension() == 2
                    && Epsg.stock(Integer.parseInt(code), target) != null;
        } catch (FactoryException | IllegalArgumentException e) {
            return false;
        }
    }
}
