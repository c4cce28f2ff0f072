package org.trigpoint.benchmarks.probe;

import org.trigpoint.benchmarks.load.WorkFolder;
import org.trigpoint.benchmarks.load.Workload;
import org.trigpoint.benchmarks.peer.Library;

/** Saves a library's results for the workloads named after it, and answers with why for any that it cannot run. */
public final class ResultProbe {
    public static final String RELEASE = "release";

    private ResultProbe() {}

    public static String fileName(Library library, Workload workload) {
        return library + "-" + workload.key();
    }

    public static void main(String[] args) {
        Library library = Library.valueOf(args[0]);
        for (int i = 1; i < args.length; i++) {
            Workload workload = Workload.parse(args[i]);
            try {
                double[] points = workload.points();
                double[] results = new double[points.length];
                library.open(workload).transform(points, 0, results, points.length / workload.dimension());
                WorkFolder.write(fileName(library, workload), results);
                if (library == Library.PROJ) {
                    Answer.give(RELEASE, Library.projRelease());
                }
            } catch (Exception | LinkageError e) {
                e.printStackTrace(System.out);
                Answer.give(
                        workload.key(),
                        String.valueOf(e.getMessage())
                                .lines()
                                .findFirst()
                                .map(line -> line.split("\\. ", -1)[0])
                                .orElse(e.toString()));
            }
        }
    }
}
