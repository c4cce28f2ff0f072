package org.trigpoint.benchmarks.probe;

import java.io.IOException;
import java.util.Arrays;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.trigpoint.benchmarks.load.Epsg;
import org.trigpoint.benchmarks.load.Workload;
import org.trigpoint.benchmarks.peer.Library;

/** One call of Trigpoint on many points, in ns a call. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class SizeBenchmark {
    @Param("LINES_GB_27700_4326")
    public String key;

    @Param("10000")
    public int size;

    private MathTransform transform;
    private Cursor cursor;

    @Setup
    public void open() throws IOException, FactoryException, TransformException {
        Workload workload = Workload.parse(key);
        transform = Server.transform(Library.TRIGPOINT, workload);
        double[] lines = workload.points();
        double[] points = new double[Math.max(lines.length, 2 * size)];
        Arrays.setAll(points, i -> lines[i % lines.length]);
        cursor = new Cursor(points, 2 * size);
        Epsg.apply(transform, lines);
    }

    @Benchmark
    public double[] call() throws TransformException {
        transform.transform(cursor.points, cursor.advance(), cursor.target, 0, size);
        return cursor.target;
    }
}
