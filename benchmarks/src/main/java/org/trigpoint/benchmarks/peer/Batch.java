package org.trigpoint.benchmarks.peer;

/** A library's transform of interleaved ordinates, east first. */
@FunctionalInterface
public interface Batch {
    void transform(double[] source, int offset, double[] target, int count) throws Exception;
}
