package org.trigpoint.benchmarks.probe;

import java.io.IOException;
import java.util.Arrays;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.JTS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.trigpoint.benchmarks.load.Epsg;
import org.trigpoint.benchmarks.load.Generator;
import org.trigpoint.benchmarks.load.Shape;
import org.trigpoint.benchmarks.load.Workload;
import org.trigpoint.benchmarks.peer.Library;

/** Trigpoint and stock GeoTools, in ns a point. */
@State(Scope.Thread)
@OperationsPerInvocation(Workload.VERTICES)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class TransformBenchmark {
    @Param("LINES_GB_27700_4326")
    public String key;

    @Param({"STOCK", "TRIGPOINT"})
    public Library library;

    private MathTransform transform;
    private Cursor cursor;
    private Geometry[] polygons;
    private int nextPolygon;

    @Setup
    public void open() throws IOException, FactoryException, TransformException {
        Workload workload = Workload.parse(key);
        transform = Server.transform(library, workload);
        double[] points = workload.points();
        cursor = new Cursor(points, workload.dimension() * Workload.VERTICES);
        polygons = workload.shape() == Shape.RINGS ? polygons(points) : new Geometry[0];
        // One pass builds the tiles that the points need.
        Epsg.apply(transform, points);
    }

    private static Geometry[] polygons(double[] points) {
        GeometryFactory factory = new GeometryFactory();
        Geometry[] all = new Geometry[Generator.POINTS / Workload.VERTICES];
        for (int polygon = 0; polygon < all.length; polygon++) {
            int start = 2 * polygon * Workload.VERTICES;
            Coordinate[] ring = new Coordinate[Workload.VERTICES];
            Arrays.setAll(ring, i -> new Coordinate(points[start + 2 * i], points[start + 2 * i + 1]));
            all[polygon] = factory.createPolygon(ring);
        }
        return all;
    }

    @Benchmark
    public double[] batch() throws TransformException {
        transform.transform(cursor.points, cursor.advance(), cursor.target, 0, Workload.VERTICES);
        return cursor.target;
    }

    @Benchmark
    @Threads(2)
    public double[] twoThreads() throws TransformException {
        return batch();
    }

    @Benchmark
    public double[] single() throws TransformException {
        int offset = cursor.advance();
        for (int i = 0; i < 2 * Workload.VERTICES; i += 2) {
            transform.transform(cursor.points, offset + i, cursor.target, i, 1);
        }
        return cursor.target;
    }

    @Benchmark
    public Geometry polygon() throws TransformException {
        nextPolygon = (nextPolygon + 1) % polygons.length;
        return JTS.transform(polygons[nextPolygon], transform);
    }
}
