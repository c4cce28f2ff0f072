package org.trigpoint.benchmarks.probe;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.trigpoint.benchmarks.load.Epsg;

/**
 * Answers with the milliseconds that a new JVM takes to find some pairs' transforms, once their CRSs are decoded. Each
 * argument is "source target", with "x y" after it if a point is to be transformed too.
 */
public final class FindingProbe {
    public static final String MILLISECONDS = "ms";

    private FindingProbe() {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Pair(CoordinateReferenceSystem source, CoordinateReferenceSystem target, String[] words) {}

    public static void main(String[] args) throws FactoryException, TransformException {
        List<Pair> pairs = new ArrayList<>();
        for (String argument : args) {
            String[] words = argument.split(" ", -1);
            pairs.add(new Pair(Epsg.crs(Integer.parseInt(words[0])), Epsg.crs(Integer.parseInt(words[1])), words));
        }
        Clock.nanos();
        long start = Clock.nanos();
        for (Pair pair : pairs) {
            var transform = CRS.findMathTransform(pair.source, pair.target, true);
            if (pair.words.length > 2) {
                Epsg.apply(
                        transform, new double[] {Double.parseDouble(pair.words[2]), Double.parseDouble(pair.words[3])});
            }
        }
        Answer.give(MILLISECONDS, (Clock.nanos() - start) / 1e6);
    }
}
