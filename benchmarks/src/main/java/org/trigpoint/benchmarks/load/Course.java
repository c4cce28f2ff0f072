package org.trigpoint.benchmarks.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.TransformException;

/** Lines with vertices up to 20 m apart that start anywhere in a box, so that some lie at sea, abroad or in a fade. */
public record Course(int source, int target, double west, double south, double east, double north) {
    private static final double MEAN_SPACING_METRES = 11;

    public enum Group {
        /** The boxes of the first countries. */
        COUNTRIES(
                new Course(27700, 3857, -7.5, 50, 1.7, 58.6),
                new Course(27700, 4326, -7.5, 50, 1.7, 58.6),
                new Course(28992, 3857, 3.4, 50.8, 7.2, 53.5),
                new Course(5514, 3857, 12.1, 48.6, 18.8, 51),
                new Course(31467, 25832, 7.5, 47.3, 10.5, 55),
                new Course(29903, 2157, -10.4, 51.5, -5.5, 55.3)),
        /** Just outside the British, German, French and Swiss grids. */
        FADES(
                new Course(27700, 3857, -5, 49.55, -2, 49.75),
                new Course(31467, 25832, 7.5, 46.65, 10.5, 46.9),
                new Course(27572, 3857, -5.9, 46, -5.6, 49),
                new Course(21781, 3857, 7.7, 47.63, 7.9, 47.66)),
        /** With no grid: ED50 in Spain's part of UTM zone 30, and NAD27 in the Mississippi's valley. */
        PLACES(
                new Course(23030, 4326, -6, 36.5, 0, 43.5),
                new Course(23030, 3857, -6, 36.5, 0, 43.5),
                new Course(26715, 4326, -96, 30, -90, 46)),

        /** Grids that keep to a territory: in the Swiss box, well within it, and in Spain. */
        BORDERS(
                new Course(21781, 4326, 6, 45.8, 10.5, 47.8),
                new Course(21781, 2056, 6.8, 46.3, 9.5, 47.5),
                new Course(23030, 3857, -6, 36.5, 0, 43.5));

        @SuppressWarnings("ImmutableEnumChecker") // It is an unmodifiable list of records.
        private final List<Course> courses;

        Group(Course... courses) {
            this.courses = List.of(courses);
        }

        public List<Course> bothWays() {
            List<Course> all = new ArrayList<>();
            for (Course one : courses) {
                all.add(one);
                all.add(one.between(one.target, one.source));
            }
            return all;
        }
    }

    private Course between(int from, int to) {
        return new Course(from, to, west, south, east, north);
    }

    public String title() {
        return source + " → " + target;
    }

    public double[] points() throws FactoryException, TransformException {
        String corners =
                String.format(Locale.ROOT, "%1$s,%2$s %3$s,%2$s %3$s,%4$s %1$s,%4$s", west, south, east, north);
        return Epsg.apply(Epsg.stock(4326, source), Lines.in(corners, Shape.LINES, 23, MEAN_SPACING_METRES));
    }
}
