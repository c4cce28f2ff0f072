package org.trigpoint.benchmarks.probe;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.trigpoint.benchmarks.load.Course;
import org.trigpoint.benchmarks.load.Epsg;
import org.trigpoint.benchmarks.load.Generator;
import org.trigpoint.benchmarks.load.Workload;

/**
 * For a group of courses, answers with the ns a point of each one's best pass: among its first, which run pair after pair
 * in a new JVM, and among later ones, which all the pairs and stock GeoTools take in turn.
 */
public final class CourseProbe {
    public static final String COLD = "cold";
    public static final String WARM = "warm";
    public static final String STOCK = "stock";

    private static final int COLD_PASSES = 15;
    private static final int WARM_PASSES = 40;

    /** Stock's time is the same anywhere, and is far longer. */
    private static final int STOCK_POINTS = 5000;

    private CourseProbe() {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Run(Course course, double[] points, MathTransform ours, MathTransform stock, double[] best) {}

    public static void main(String[] args) throws FactoryException, TransformException {
        List<Run> runs = new ArrayList<>();
        for (Course course : Course.Group.valueOf(args[0]).bothWays()) {
            runs.add(new Run(
                    course,
                    course.points(),
                    Epsg.find(course.source(), course.target()),
                    Epsg.stock(course.source(), course.target()),
                    new double[] {Double.MAX_VALUE, Double.MAX_VALUE}));
        }
        for (Run run : runs) {
            double best = Double.MAX_VALUE;
            for (int pass = 0; pass < COLD_PASSES; pass++) {
                best = Math.min(best, time(run.ours, run.points, Generator.POINTS));
            }
            Answer.give(run.course.title() + " " + COLD, best);
        }
        for (int pass = 0; pass < WARM_PASSES; pass++) {
            for (Run run : runs) {
                run.best[0] = Math.min(run.best[0], time(run.ours, run.points, Generator.POINTS));
                run.best[1] = Math.min(run.best[1], time(run.stock, run.points, STOCK_POINTS));
            }
        }
        for (Run run : runs) {
            Answer.give(run.course.title() + " " + WARM, run.best[0]);
            Answer.give(run.course.title() + " " + STOCK, run.best[1]);
        }
    }

    private static double time(MathTransform transform, double[] points, int count) throws TransformException {
        double[] line = new double[2 * Workload.VERTICES];
        long start = Clock.nanos();
        for (int i = 0; i < 2 * count; i += line.length) {
            transform.transform(points, i, line, 0, Workload.VERTICES);
        }
        return (Clock.nanos() - start) / (double) count;
    }
}
