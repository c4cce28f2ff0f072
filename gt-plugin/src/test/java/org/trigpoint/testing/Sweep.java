package org.trigpoint.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.trigpoint.Trigpoint;

/**
 * Has PROJ write EPSG's CRSs in some form, and holds each text to what its code gives. As a program it sweeps them all.
 * Its arguments are one of projinfo's forms, such as WKT1_ESRI, and optionally a file of texts that PROJ has written
 * already: a code, a tab and a text on each line.
 */
public final class Sweep {
    public static final String ESRI = "WKT1_ESRI";

    @FunctionalInterface
    public interface Reader {
        CoordinateReferenceSystem read(String text) throws FactoryException;
    }

    public enum Outcome {
        /** Within 1 cm of the code's result in WGS 84, with no leniency. */
        AGREES,
        /** The code has no way to WGS 84 and nor has the text. They agree in the code's base CRS. */
        AGREES_WITH_NO_ROUTE,
        /** The text does not parse, or has no transform where the code has. */
        REFUSED,
        DIFFERS,
        /** GeoTools does not decode the code or cannot project its area, or PROJ wrote no text. */
        NOT_TRIED
    }

    public record Result(int code, Outcome outcome, String detail) {
        public boolean fails() {
            return outcome == Outcome.REFUSED || outcome == Outcome.DIFFERS;
        }
    }

    private Sweep() {}

    public static void main(String[] args) throws Exception {
        Map<Integer, String> texts = args.length > 1 ? read(Path.of(args[1])) : write(args[0], codes());
        report(run(texts, Trigpoint::parseCrs, !args[0].equals(ESRI)));
        System.exit(0);
    }

    /** Every projected, geographic and compound CRS in GeoTools' EPSG database. */
    public static List<Integer> codes() throws FactoryException {
        CRSAuthorityFactory epsg = ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", null);
        Set<Integer> codes = new TreeSet<>();
        for (Class<? extends CoordinateReferenceSystem> type :
                List.of(ProjectedCRS.class, GeographicCRS.class, CompoundCRS.class)) {
            epsg.getAuthorityCodes(type).forEach(code -> codes.add(Integer.valueOf(code)));
        }
        return List.copyOf(codes);
    }

    public static List<Integer> sample(long seed, int count) throws FactoryException {
        List<Integer> codes = new ArrayList<>(codes());
        Collections.shuffle(codes, new Random(seed));
        return codes.subList(0, count);
    }

    /** By projinfo, which takes about 50 ms a code. The text is empty for a CRS that it does not know or cannot write. */
    public static Map<Integer, String> write(String form, Collection<Integer> codes) throws IOException {
        String projinfo = TestData.program("projinfo").toString();
        Map<Integer, String> texts = new TreeMap<>();
        for (int code : codes) {
            Process process = new ProcessBuilder(projinfo, "-q", "--single-line", "-o", form, "EPSG:" + code)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            texts.put(code, new String(process.getInputStream().readAllBytes(), UTF_8).strip());
        }
        return texts;
    }

    public static Map<Integer, String> read(Path file) throws IOException {
        Map<Integer, String> texts = new TreeMap<>();
        for (String line : Files.readAllLines(file)) {
            String[] fields = line.split("\t", 2);
            texts.put(Integer.valueOf(fields[0]), fields[1]);
        }
        return texts;
    }

    /** @param statesAxisOrder false for a form, such as ESRI's, that always has the longitude or easting first */
    public static List<Result> run(Map<Integer, String> texts, Reader reader, boolean statesAxisOrder) {
        List<Result> results = new ArrayList<>();
        texts.forEach((code, text) -> results.add(SweptCrs.judge(code, text, reader, statesAxisOrder)));
        return results;
    }

    /** Prints each failure, then the counts. */
    public static void report(List<Result> results) {
        Map<Outcome, Integer> counts = new TreeMap<>();
        for (Result result : results) {
            counts.merge(result.outcome(), 1, Integer::sum);
            if (result.fails()) {
                System.out.println(result.code() + "\t" + result.outcome() + "\t" + result.detail());
            }
        }
        System.out.println(counts);
    }
}
