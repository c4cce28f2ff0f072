package org.trigpoint.code;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.trigpoint.Trigpoint;
import org.trigpoint.testing.Sweep;
import org.trigpoint.testing.Sweep.Text;

/**
 * Looks up the code of each of EPSG's CRSs from its text. As a program it sweeps them all, and prints each that does
 * not give its own code. Its argument is that of {@link Sweep}, such as WKT1_ESRI. With a second, {@code prj}, a text is
 * read by {@code CRS.parseWKT}, which passes over a VERTCS that follows a CRS.
 */
public final class IdentificationSweep {
    enum Outcome {
        OWN_CODE,
        /** The text of a compound CRS was read as 2D, and this is the code of its horizontal part. */
        HORIZONTAL_CODE,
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
        List<Result> results =
                run(texts, args.length > 1 && args[1].equals("prj") ? CRS::parseWKT : Trigpoint::parseCrs);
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
    static List<Result> run(Map<Integer, Text> texts, Sweep.Reader reader) throws FactoryException {
        List<Result> results = new ArrayList<>();
        for (Map.Entry<Integer, Text> text : texts.entrySet()) {
            if (!text.getValue().text().isEmpty()) {
                results.add(identify(text.getKey(), text.getValue().text(), reader));
            }
        }
        return results;
    }

    private static Result identify(int code, String text, Sweep.Reader reader) throws FactoryException {
        CoordinateReferenceSystem crs;
        try {
            crs = reader.read(text);
        } catch (FactoryException e) {
            return new Result(code, Outcome.NOT_READ, e.getMessage());
        }
        Integer found = CRS.lookupEpsgCode(crs, true);
        if (found == null) {
            return new Result(code, Outcome.NO_CODE, crs.getName().getCode());
        }
        Outcome other = isHorizontalPart(found, code) ? Outcome.HORIZONTAL_CODE : Outcome.OTHER_CODE;
        return new Result(code, found == code ? Outcome.OWN_CODE : other, found.toString());
    }

    private static boolean isHorizontalPart(int part, int whole) {
        try {
            return part != whole
                    && Host.decode("EPSG:" + whole, false) instanceof CompoundCRS compound
                    && CRS.toSRS(compound.getCoordinateReferenceSystems().get(0), true)
                            .equals(String.valueOf(part));
        } catch (FactoryException e) {
            return false;
        }
    }
}
