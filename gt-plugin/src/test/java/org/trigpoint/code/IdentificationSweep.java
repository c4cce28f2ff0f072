package org.trigpoint.code;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.trigpoint.Trigpoint;
import org.trigpoint.testing.Sweep;
import org.trigpoint.testing.Sweep.Text;

/**
 * Looks up the code of each of EPSG's CRSs from its text. As a program it sweeps them all, and prints each that does
 * not give its own code. Its argument is that of {@link Sweep}, such as WKT1_ESRI.
 */
public final class IdentificationSweep {
    enum Outcome {
        OWN_CODE,
        /** It must be a twin, which only PROJ can confirm. */
        OTHER_CODE,
        NO_CODE,
        NOT_READ
    }

    record Result(int code, Outcome outcome, String found) {}

    private IdentificationSweep() {}

    public static void main(String[] args) throws Exception {
        Map<Integer, Text> texts = Sweep.all(args[0]);
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        List<Result> results = run(texts);
        long time = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
        Map<Outcome, Integer> counts = new TreeMap<>();
        for (Result result : results) {
            counts.merge(result.outcome, 1, Integer::sum);
            if (result.outcome != Outcome.OWN_CODE) {
                System.out.println(result.code + "\t" + result.outcome + "\t" + result.found);
            }
        }
        System.out.printf("%s, in %.1f ms of processor time each%n", counts, time / 1e6 / results.size());
        System.exit(0);
    }

    /** It passes over an empty text, which is PROJ's for a CRS that it cannot write. */
    static List<Result> run(Map<Integer, Text> texts) throws FactoryException {
        List<Result> results = new ArrayList<>();
        for (Map.Entry<Integer, Text> text : texts.entrySet()) {
            if (!text.getValue().text().isEmpty()) {
                results.add(identify(text.getKey(), text.getValue().text()));
            }
        }
        return results;
    }

    private static Result identify(int code, String text) throws FactoryException {
        CoordinateReferenceSystem crs;
        try {
            crs = Trigpoint.parseCrs(text);
        } catch (FactoryException e) {
            return new Result(code, Outcome.NOT_READ, e.getMessage());
        }
        Integer found = CRS.lookupEpsgCode(crs, true);
        return found == null
                ? new Result(code, Outcome.NO_CODE, crs.getName().getCode())
                : new Result(code, found == code ? Outcome.OWN_CODE : Outcome.OTHER_CODE, found.toString());
    }
}
