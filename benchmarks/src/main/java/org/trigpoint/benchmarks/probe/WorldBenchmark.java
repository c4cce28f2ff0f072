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
import org.trigpoint.benchmarks.load.WorldPair;
import org.trigpoint.benchmarks.peer.Batch;
import org.trigpoint.benchmarks.peer.Library;

/** A {@link WorldPair}'s lines, in ns a point. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class WorldBenchmark {
    @Param("25832_3857")
    public String key;

    @Param("TRIGPOINT")
    public Library library;

    /** Every pair and library that this JVM will measure, as KEY:LIBRARY. Each is run first, as on a server. */
    @Param("25832_3857:TRIGPOINT")
    public String others;

    private record Run(Batch batch, Cursor cursor) {
        double[] next() throws Exception {
            batch.transform(cursor.points, cursor.advance(), cursor.target, Workload.VERTICES);
            return cursor.target;
        }
    }

    private static final Map<String, Run> OPEN = new HashMap<>();

    private Run run;

    @Setup
    public void open() throws Exception {
        if (OPEN.isEmpty()) {
            for (String other : others.split("/", -1)) {
                String[] parts = other.split(":", -1);
                WorldPair pair = WorldPair.parse(parts[0]);
                Cursor cursor = new Cursor(pair.points(), pair.dimension() * Workload.VERTICES);
                OPEN.put(other, new Run(Library.valueOf(parts[1]).open(pair), cursor));
            }
            long begun = System.nanoTime();
            while (System.nanoTime() - begun < Server.WARM_UP_NANOS) {
                for (Run each : OPEN.values()) {
                    each.next();
                }
            }
        }
        run = Objects.requireNonNull(OPEN.get(key + ":" + library));
    }

    @Benchmark
    @OperationsPerInvocation(Workload.VERTICES)
    public double[] lines() throws Exception {
        return run.next();
    }
}
