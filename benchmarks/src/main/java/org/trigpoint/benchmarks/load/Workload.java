package org.trigpoint.benchmarks.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Points for one directed pair. They are kept in a file, so that every JVM and library gets the same ones. */
public record Workload(Shape shape, Site site, int source, int target) {
    public static final int VERTICES = 100;

    /** Each of the sites' pairs, in both directions. */
    public static List<Workload> bothWays(Shape shape, List<Site> sites) {
        List<Workload> all = new ArrayList<>();
        for (Site site : sites) {
            boolean heights = shape == Shape.HEIGHTS;
            for (int code : heights ? site.compounds() : site.partners()) {
                int national = heights ? code : site.crs();
                int partner = heights ? 4937 : code;
                all.add(new Workload(shape, site, national, partner));
                all.add(new Workload(shape, site, partner, national));
            }
        }
        return all;
    }

    /** A site's national CRS with each of some others, in both directions. */
    public static List<Workload> with(Shape shape, Site site, List<Integer> partners) {
        List<Workload> all = new ArrayList<>();
        for (int partner : partners) {
            all.add(new Workload(shape, site, site.crs(), partner));
            all.add(new Workload(shape, site, partner, site.crs()));
        }
        return all;
    }

    /** From WGS 84 to each national CRS. The way back would start from coordinates that mean nothing. */
    public static List<Workload> overTheGlobe(List<Site> sites) {
        return sites.stream()
                .filter(site -> site != Site.SK)
                .map(site -> new Workload(Shape.GLOBE, site, 4326, site.crs()))
                .toList();
    }

    /** One pair a site, from the national CRS. */
    public static List<Workload> oneEach(List<Site> sites) {
        return sites.stream()
                .map(site -> new Workload(
                        Shape.LINES, site, site.crs(), site.partners().get(0)))
                .toList();
    }

    public static Workload parse(String key) {
        String[] parts = key.split("_", -1);
        return new Workload(
                Shape.valueOf(parts[0]),
                Site.valueOf(parts[1]),
                Integer.parseInt(parts[2]),
                Integer.parseInt(parts[3]));
    }

    public static List<String> keys(List<Workload> workloads) {
        return workloads.stream().map(Workload::key).toList();
    }

    public String key() {
        return shape + "_" + site + "_" + source + "_" + target;
    }

    public Workload as(Shape other) {
        return new Workload(other, site, source, target);
    }

    /** The same lines without their heights. */
    public Workload flattened() {
        return source == 4937
                ? new Workload(Shape.LINES, site, 4258, site.crs())
                : new Workload(Shape.LINES, site, site.crs(), 4258);
    }

    public String title() {
        return source + " → " + target + (site.crs() == 5514 ? ", " + site.title() : "");
    }

    public int dimension() {
        return shape == Shape.HEIGHTS ? 3 : 2;
    }

    /** Longitudes and latitudes. */
    public double[] positions() {
        String outline = shape == Shape.OUTSIDE ? site.outside : site.inside;
        return Lines.in(shape == Shape.GLOBE ? "-180,-80 180,-80 180,80 -180,80" : outline, shape, site.crs());
    }

    public double[] points() throws IOException {
        return WorkFolder.read(key());
    }
}
