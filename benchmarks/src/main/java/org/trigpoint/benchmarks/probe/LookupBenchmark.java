package org.trigpoint.benchmarks.probe;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.trigpoint.benchmarks.load.Epsg;

/** Asking again for a transform that was asked for before, in ns a call. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class LookupBenchmark {
    @Param("27700_4326")
    public String key;

    @Param({"false", "true"})
    public boolean lenient;

    private CoordinateReferenceSystem source;
    private CoordinateReferenceSystem target;

    @Setup
    public void open() throws FactoryException {
        String[] codes = key.split("_", -1);
        source = Epsg.crs(Integer.parseInt(codes[0]));
        target = Epsg.crs(Integer.parseInt(codes[1]));
        for (int i = 0; i < 500_000; i++) {
            find();
        }
    }

    @Benchmark
    public MathTransform find() throws FactoryException {
        return CRS.findMathTransform(source, target, lenient);
    }
}
