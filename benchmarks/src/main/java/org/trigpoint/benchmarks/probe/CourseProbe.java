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
 * in a new JVM, and among later ones, which all the pairs and stock GeoTools take in turn. After the group, "single" asks for
 * single points too.
 */
public final class CourseProbe {
    public static final String COLD = "cold";
    public static final String WARM = "warm";
    public static final String STOCK = "stock";
    public static final String SINGLE = "single";

    private static final int COLD_PASSES = 15;

    /** On two cores the compiler is busy for some seconds, first with the EPSG database. */
    private static final int WARM_PASSES = 200;

    private static final int SINGLE_PASSES = 8;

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
                best = Math.min(best, time(run.ours, run.points, Generator.POINTS, Workload.VERTICES));
            }
            Answer.give(run.course.title() + " " + COLD, best);
        }
        for (int pass = 0; pass < WARM_PASSES; pass++) {
            for (Run run : runs) {
                run.best[0] = Math.min(run.best[0], time(run.ours, run.points, Generator.POINTS, Workload.VERTICES));
                run.best[1] = Math.min(run.best[1], time(run.stock, run.points, STOCK_POINTS, Workload.VERTICES));
            }
        }
        for (Run run : runs) {
            Answer.give(run.course.title() + " " + WARM, run.best[0]);
            Answer.give(run.course.title() + " " + STOCK, run.best[1]);
        }
        for (Run run : List.of(args).contains(SINGLE) ? runs : List.<Run>of()) {
            double best = Double.MAX_VALUE;
            for (int pass = 0; pass < SINGLE_PASSES; pass++) {
                best = Math.min(best, time(run.ours, run.points, Generator.POINTS, 1));
            }
            Answer.give(run.course.title() + " " + SINGLE, best);
        }
    }

    private static double time(MathTransform transform, double[] points, int count, int aCall)
            throws TransformException {
        double[] line = new double[2 * aCall];
        long start = Clock.nanos();
        for (int i = 0; i < 2 * count; i += line.length) {
            transform.transform(points, i, line, 0, aCall);
        }
        return (Clock.nanos() - start) / (double) count;
    }
}
