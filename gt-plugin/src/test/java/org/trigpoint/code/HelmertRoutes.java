package org.trigpoint.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;

/** The most accurate way from a datum to WGS 84 by Helmert transformations and ensembles, as one TOWGS84. */
final class HelmertRoutes {
    private static final String WGS84 = "EPSG:6326";
    private static final Set<Integer> POSITION_VECTOR =
            Set.of(9603, 1031, 1035, 9606, 1033, 1037, 1053, 1054, 1055, 1061, 1062, 1063);
    private static final Set<Integer> COORDINATE_FRAME = Set.of(9607, 1032, 1038, 1056, 1057, 1058, 9636, 1034, 1039);
    private static final Set<Integer> FULL_MATRIX = Set.of(1132, 1133, 1140);

    /** A change of prime meridian, which TOWGS84 leaves to the datum. */
    private static final int LONGITUDE_ROTATION = 9601;

    /** In metres: what an operation counts for that states no accuracy. */
    private static final double UNSTATED = 30;

    /** In metres: what each step adds, so that a long chain of exact ones loses to a direct one. */
    private static final double STEP = 0.5;

    /** In metres: what an operation adds that changes with time, as it is taken at its reference epoch. */
    private static final double KINEMATIC = 2;

    private static final int MOST_STEPS = 4;

    /** @param values translations, position-vector rotations, scale and pivot, in metres, radians and unity */
    private record Edge(String to, double cost, Area area, double[] values, boolean exact, int sign) {}

    private record Route(String end, double cost, List<Edge> edges) {}

    private final Registry registry;
    private final Map<String, List<Edge>> edges = new HashMap<>();

    HelmertRoutes(Registry registry) {
        this.registry = registry;
        for (String code : registry.keys("operation")) {
            addOperation(registry.row("operation", code));
        }
        for (String member : registry.keys("member")) {
            for (String[] row : registry.rows("member", member)) {
                add(member, new Edge(row[1], Registry.number(row[2]), registry.area(""), new double[10], false, 1));
            }
        }
    }

    /** Empty if there is no way that holds in the middle of the area. */
    String shift(String datum, Area area) {
        double latitude = (area.south() + area.north()) / 2;
        double longitude = area.west() + area.width() / 2;
        PriorityQueue<Route> open = new PriorityQueue<>(Comparator.comparingDouble(Route::cost));
        open.add(new Route(datum, 0, List.of()));
        Set<String> reached = new HashSet<>();
        for (Route route = open.poll(); route != null; route = open.poll()) {
            if (route.end.equals(WGS84)) {
                return asOneSet(route.edges, Math.toRadians(latitude), Math.toRadians(longitude));
            }
            if (reached.add(route.end) && route.edges.size() < MOST_STEPS) {
                for (Edge edge : edges.getOrDefault(route.end, List.of())) {
                    // A datum's own operation may name less than the CRS's box, as for an island.
                    boolean holds = edge.area.contains(latitude, longitude);
                    if (holds || (route.edges.isEmpty() && edge.sign > 0)) {
                        List<Edge> longer = new ArrayList<>(route.edges);
                        longer.add(edge);
                        open.add(new Route(edge.to, route.cost + edge.cost + STEP + (holds ? 0 : 1000), longer));
                    }
                }
            }
        }
        return "";
    }

    private void addOperation(String[] operation) {
        int method = Integer.parseInt(operation[3]);
        boolean frame = COORDINATE_FRAME.contains(method) || FULL_MATRIX.contains(method);
        if (!(frame || POSITION_VECTOR.contains(method) || method == LONGITUDE_ROTATION)
                || registry.rows("crs", operation[1]).isEmpty()
                || registry.rows("crs", operation[2]).isEmpty()) {
            return;
        }
        double[] values = new double[10];
        double cost = operation[4].isEmpty() ? UNSTATED : Registry.number(operation[4]);
        for (String[] parameter : registry.rows("parameter", operation[0])) {
            int k = List.of(8605, 8606, 8607, 8608, 8609, 8610, 8611, 8617, 8618, 8667)
                    .indexOf(Integer.valueOf(parameter[2].substring("EPSG:".length())));
            if (k >= 0) {
                values[k] = registry.convert(parameter[3], parameter[4]) * (frame && k >= 3 && k < 6 ? -1 : 1);
            }
        }
        cost += method >= 1053 && method <= 1058 ? KINEMATIC : 0;
        Area area = registry.area("operation " + operation[0]);
        String source = registry.datumOf(operation[1]);
        String target = registry.datumOf(operation[2]);
        add(source, new Edge(target, cost, area, values, FULL_MATRIX.contains(method), 1));
        if (!FULL_MATRIX.contains(method)) {
            add(target, new Edge(source, cost, area, values, false, -1));
        }
    }

    private void add(String from, Edge edge) {
        edges.computeIfAbsent(from, key -> new ArrayList<>()).add(edge);
    }

    /**
     * The sum of the rotations and scales, with the translation that makes it exact at the place. For one plain step that
     * is the published set. It also takes up a pivot, and the second order of a large rotation.
     */
    private static String asOneSet(List<Edge> route, double latitude, double longitude) {
        double squared = 0.00669438;
        double normal = 6_378_137 / Math.sqrt(1 - squared * Math.pow(Math.sin(latitude), 2));
        double[] start = {
            normal * Math.cos(latitude) * Math.cos(longitude),
            normal * Math.cos(latitude) * Math.sin(longitude),
            normal * (1 - squared) * Math.sin(latitude)
        };
        double[] point = start;
        double[] sum = new double[10];
        for (Edge edge : route) {
            double[] values = edge.values.clone();
            for (int k = 0; k < 7; k++) {
                values[k] *= edge.sign;
                sum[k] += k < 3 ? 0 : values[k];
            }
            point = moved(point, values, edge.exact);
        }
        double[] turned = moved(start, sum, false);
        for (int k = 0; k < 3; k++) {
            sum[k] = point[k] - turned[k];
            sum[k + 3] = Math.toDegrees(sum[k + 3]) * 3600;
        }
        sum[6] *= 1e6;
        return Arrays.stream(sum, 0, 7)
                .mapToObj(value -> RegistryWkt.plain(Math.rint(value * 1e6) / 1e6))
                .collect(Collectors.joining(","));
    }

    /** Guidance Note 7-2, sections 4.2.3 and 4.2.4. The full matrix turns about X, then Y, then Z. */
    private static double[] moved(double[] point, double[] values, boolean exact) {
        double[] from = {point[0] - values[7], point[1] - values[8], point[2] - values[9]};
        double[] to = from.clone();
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            double[] before = exact ? to.clone() : from;
            double sine = exact ? Math.sin(values[3 + axis]) : values[3 + axis];
            double cosine = exact ? Math.cos(values[3 + axis]) : 1;
            to[next] = cosine * to[next] - sine * before[last];
            to[last] = cosine * to[last] + sine * before[next];
        }
        for (int k = 0; k < 3; k++) {
            to[k] = to[k] * (1 + values[6]) + values[7 + k] + values[k];
        }
        return to;
    }
}
