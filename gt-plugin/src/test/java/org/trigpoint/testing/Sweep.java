package org.trigpoint.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
 * Has PROJ write EPSG's CRSs in some form. Each text must give PROJ's ordinates for the code, from the code's datum, and
 * be recognised. As a program it sweeps them all. Its argument is one of projinfo's forms, such
 * as WKT1_ESRI, or a file of what PROJ has made already: on each line a code and the fields of a {@link Text}, with tabs
 * between them and spaces between numbers.
 */
public final class Sweep {
    public static final String ESRI = "WKT1_ESRI";

    @FunctionalInterface
    public interface Reader {
        CoordinateReferenceSystem read(String text) throws FactoryException;
    }

    /** @param answers for each place its longitude and latitude, then PROJ's ordinates; none to have cs2cs asked */
    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    public record Text(String text, double... answers) {}

    public enum Outcome {
        /** Within 1 cm of PROJ, with no leniency, and on a datum that is recognised. */
        AGREES,
        /** PROJ lacks the method. The text gives what its code does, which EPSG's worked examples check. */
        AGREES_WITH_ITS_CODE,
        /** The text does not parse, or has no transform from the code's datum. */
        REFUSED,
        DIFFERS,
        /** GeoTools does not decode the code, or PROJ has no text for it. */
        NOT_TRIED
    }

    public record Result(int code, Outcome outcome, String detail) {
        public boolean fails() {
            return outcome == Outcome.REFUSED || outcome == Outcome.DIFFERS;
        }
    }

    private Sweep() {}

    public static void main(String[] args) throws Exception {
        report(run(all(args[0]), Trigpoint::parseCrs));
        System.exit(0);
    }

    public static Map<Integer, Text> all(String formOrFile) throws FactoryException, IOException {
        return Files.exists(Path.of(formOrFile)) ? read(Path.of(formOrFile)) : write(formOrFile, codes());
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
    public static Map<Integer, Text> write(String form, Collection<Integer> codes) throws IOException {
        String projinfo = TestData.program("projinfo").toString();
        Map<Integer, Text> texts = new TreeMap<>();
        for (int code : codes) {
            Process process = new ProcessBuilder(projinfo, "-q", "--single-line", "-o", form, "EPSG:" + code)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            texts.put(code, new Text(new String(process.getInputStream().readAllBytes(), UTF_8).strip()));
        }
        return texts;
    }

    private static Map<Integer, Text> read(Path file) throws IOException {
        Map<Integer, Text> texts = new TreeMap<>();
        for (String line : Files.readAllLines(file)) {
            String[] fields = line.split("\t", -1);
            double[] answers = Arrays.stream(fields[2].split(" "))
                    .mapToDouble(word -> word.matches("[-\\d.e]+") ? Double.parseDouble(word) : Double.NaN)
                    .toArray();
            texts.put(Integer.valueOf(fields[0]), new Text(fields[1], answers));
        }
        return texts;
    }

    public static List<Result> run(Map<Integer, Text> texts, Reader reader) {
        List<Result> results = new ArrayList<>();
        texts.forEach((code, text) -> results.add(SweptCrs.judge(code, text, reader)));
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
