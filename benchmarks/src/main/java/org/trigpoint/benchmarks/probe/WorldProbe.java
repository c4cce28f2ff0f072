package org.trigpoint.benchmarks.probe;

import org.trigpoint.benchmarks.load.WorldPair;
import org.trigpoint.benchmarks.peer.Library;

/**
 * For the pairs named after a library, answers with the largest difference in any ordinate between its results and
 * Trigpoint's, in mm, or with why there is none.
 */
public final class WorldProbe {
    public static final String FAILED = "failed: ";

    private WorldProbe() {}

    public static void main(String[] args) {
        Library library = Library.valueOf(args[0]);
        for (int i = 1; i < args.length; i++) {
            WorldPair pair = WorldPair.parse(args[i]);
            try {
                Answer.give(pair.key(), millimetres(library, pair));
                if (library == Library.PROJ) {
                    Answer.give(ResultProbe.RELEASE, Library.projRelease());
                }
            } catch (Exception | LinkageError e) {
                e.printStackTrace(System.out);
                Answer.give(pair.key(), FAILED + String.valueOf(e.getMessage()).split("[.:]\\s", -1)[0]);
            }
        }
    }

    private static double millimetres(Library library, WorldPair pair) throws Exception {
        double[] points = pair.points();
        double[] theirs = new double[points.length];
        double[] ours = new double[points.length];
        library.open(pair).transform(points, 0, theirs, points.length / pair.dimension());
        Library.TRIGPOINT.open(pair).transform(points, 0, ours, points.length / pair.dimension());
        double largest = 0;
        for (int i = 0; i < points.length; i++) {
            largest = Math.max(largest, Math.abs(ours[i] - theirs[i]));
        }
        return largest * (pair.target().equals("4326") ? 111_320_000 : 1000);
    }
}
