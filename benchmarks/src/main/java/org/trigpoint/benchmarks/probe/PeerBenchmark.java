package org.trigpoint.benchmarks.probe;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.trigpoint.benchmarks.load.Workload;
import org.trigpoint.benchmarks.peer.Batch;
import org.trigpoint.benchmarks.peer.Library;

/** Any library on lines, in ns a point. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class PeerBenchmark {
    @Param("LINES_GB_27700_4326")
    public String key;

    @Param("PROJ")
    public Library library;

    /** Every pair that this JVM will measure. Each is run first, as on a server. */
    @Param("LINES_GB_27700_4326")
    public String others;

    private static final Map<String, Batch> OPEN = new HashMap<>();

    private Batch batch;
    private Cursor cursor;

    @Setup
    public void open() throws Exception {
        if (OPEN.isEmpty()) {
            Map<String, Cursor> cursors = new HashMap<>();
            for (String other : others.split("/", -1)) {
                Workload workload = Workload.parse(other);
                OPEN.put(other, library.open(workload));
                cursors.put(other, new Cursor(workload.points(), 2 * Workload.VERTICES));
            }
            long begun = System.nanoTime();
            while (System.nanoTime() - begun < Server.WARM_UP_NANOS) {
                for (Map.Entry<String, Cursor> entry : cursors.entrySet()) {
                    run(Objects.requireNonNull(OPEN.get(entry.getKey())), entry.getValue());
                }
            }
        }
        batch = Objects.requireNonNull(OPEN.get(key));
        cursor = new Cursor(Workload.parse(key).points(), 2 * Workload.VERTICES);
    }

    @Benchmark
    @OperationsPerInvocation(Workload.VERTICES)
    public double[] lines() throws Exception {
        run(batch, cursor);
        return cursor.target;
    }

    private static void run(Batch batch, Cursor cursor) throws Exception {
        batch.transform(cursor.points, cursor.advance(), cursor.target, Workload.VERTICES);
    }
}
