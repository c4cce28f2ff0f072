package org.trigpoint.benchmarks.probe;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.TransformException;
import org.trigpoint.benchmarks.load.Epsg;

/** Answers with the milliseconds from the start of main to a first result. Its arguments are two codes, x and y. */
public final class FirstTransformProbe {
    public static final String MILLISECONDS = "ms";

    private FirstTransformProbe() {}

    public static void main(String[] args) throws FactoryException, TransformException {
        long start = System.nanoTime();
        double[] point = {Double.parseDouble(args[2]), Double.parseDouble(args[3])};
        Epsg.apply(Epsg.find(Integer.parseInt(args[0]), Integer.parseInt(args[1])), point);
        Answer.give(MILLISECONDS, (System.nanoTime() - start) / 1e6);
    }
}
