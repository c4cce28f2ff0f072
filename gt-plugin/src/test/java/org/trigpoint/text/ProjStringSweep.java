package org.trigpoint.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.measure.Units;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.trigpoint.Trigpoint;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Sweep;
import org.trigpoint.testing.TestData;
import org.trigpoint.text.syntax.RawText;

/**
 * Has PROJ write EPSG's CRSs as PROJ strings, and holds our reading of each to PROJ's own, at three points of its area.
 * As a program it sweeps them all. Its argument, if any, is a file of what PROJ has made of them already: on each line
 * the fields of a {@link Case} with tabs between them, and spaces between numbers.
 */
public final class ProjStringSweep {
    private static final double[][] PLACES = {{0.5, 0.5}, {0.2, 0.3}, {0.85, 0.75}};
    private static final String DATUM_KEYS = "\\+(datum|ellps|a|b|rf|f|R|pm|towgs84|nadgrids)=.*";

    /**
     * A projected CRS is the target, from its base CRS. A geographic one is the source, to a Mercator projection from
     * Greenwich, which shows its ellipsoid and prime meridian.
     */
    record Case(int code, String source, String target, double[] points, double[] expected) {}

    /** @param fault empty if it is within its limit */
    record Result(int code, String projection, double metres, String fault) {}

    private ProjStringSweep() {}

    public static void main(String[] args) throws Exception {
        List<Case> cases = args.length > 0 ? read(Path.of(args[0])) : byProj(Sweep.codes());
        Map<String, List<Double>> distances = new TreeMap<>();
        for (Case each : cases) {
            Result result = judge(each);
            if (result.fault().isEmpty()) {
                distances
                        .computeIfAbsent(result.projection(), any -> new ArrayList<>())
                        .add(result.metres());
            } else {
                System.out.println(result.code() + "\t" + result.fault());
            }
        }
        distances.forEach((projection, all) -> System.out.printf(
                Locale.ROOT,
                "%s: %d agree, %d of them within 1 mm; at worst %.6f m%n",
                projection,
                all.size(),
                all.stream().filter(metres -> metres <= Crs.MILLIMETRE).count(),
                all.stream().mapToDouble(Double::doubleValue).max().orElseThrow()));
        System.out.println(cases.size() + " tried");
        System.exit(0);
    }

    /** Leaves out what GeoTools does not decode, and what PROJ cannot write or project. */
    static List<Case> byProj(Collection<Integer> codes) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (Map.Entry<Integer, Sweep.Text> entry : Sweep.write("PROJ", codes).entrySet()) {
            String text = entry.getValue().text();
            CoordinateReferenceSystem coded =
                    Identities.decode("EPSG:" + entry.getKey()).orElse(null);
            if (coded == null || !text.startsWith("+proj=") || text.startsWith("+proj=geocent")) {
                continue;
            }
            String datum = Arrays.stream(text.split(" "))
                    .filter(word -> word.matches(DATUM_KEYS))
                    .collect(Collectors.joining(" "));
            boolean geographic = text.startsWith("+proj=longlat");
            String source = geographic ? text : "+proj=longlat " + datum;
            String target = geographic ? "+proj=merc " + datum.replaceAll("\\+pm=\\S+", "") : text;
            double[] points = points(coded);
            double[] expected = cs2cs(source, target, points);
            if (expected.length == points.length) {
                cases.add(new Case(entry.getKey(), source, target, points, expected));
            }
        }
        return cases;
    }

    static Result judge(Case each) {
        String name =
                each.source().contains("+type") ? "longlat" : each.target().split("[= ]")[1];
        try {
            CoordinateReferenceSystem target = horizontal(Trigpoint.parseCrs(each.target()));
            MathTransform transform = CRS.findMathTransform(horizontal(Trigpoint.parseCrs(each.source())), target);
            double[] actual = Crs.apply(transform, each.points());
            double unit = Units.getConverterToAny(
                            target.getCoordinateSystem().getAxis(0).getUnit(), Units.METRE)
                    .convert(1.0);
            double worst = 0;
            for (int i = 0; i < actual.length; i += 2) {
                double metres =
                        unit * Math.hypot(actual[i] - each.expected()[i], actual[i + 1] - each.expected()[i + 1]);
                if (!(metres <= limit(name))) {
                    return new Result(
                            each.code(),
                            name,
                            metres,
                            metres + " m off at " + each.points()[i] + " " + each.points()[i + 1] + ": "
                                    + each.target());
                }
                worst = Math.max(worst, metres);
            }
            return new Result(each.code(), name, worst, "");
        } catch (Exception | AssertionError e) {
            return new Result(
                    each.code(),
                    name,
                    Double.NaN,
                    (e instanceof FactoryException ? "refused: " : "fails: ") + e.getMessage());
        }
    }

    /** In metres. In these two PROJ departs from Guidance Note 7-2, whose worked examples we meet. */
    private static double limit(String name) {
        return name.equals("labrd") || name.equals("mod_krovak") ? 0.004 : Crs.MILLIMETRE;
    }

    private static CoordinateReferenceSystem horizontal(CoordinateReferenceSystem crs) {
        return DefaultCompoundCRS.getSingleCRS(crs).get(0);
    }

    /** Longitudes from the CRS's prime meridian, and latitudes. */
    private static double[] points(CoordinateReferenceSystem crs) {
        GeographicBoundingBox box = CRS.getGeographicBoundingBox(crs);
        PrimeMeridian meridian =
                ((GeodeticDatum) DefaultCompoundCRS.getSingleCRS(crs).get(0).getDatum()).getPrimeMeridian();
        double west = box.getWestBoundLongitude()
                - meridian.getAngularUnit()
                        .getConverterTo(Units.DEGREE_ANGLE)
                        .convert(meridian.getGreenwichLongitude());
        double width = (box.getEastBoundLongitude() - box.getWestBoundLongitude() + 359.999) % 360;
        double depth = box.getNorthBoundLatitude() - box.getSouthBoundLatitude();
        return Arrays.stream(PLACES)
                .flatMapToDouble(place -> Arrays.stream(Crs.at(
                        Math.IEEEremainder(west + place[0] * width, 360),
                        box.getSouthBoundLatitude() + place[1] * depth)))
                .toArray();
    }

    private static double[] cs2cs(String source, String target, double[] points) throws IOException {
        List<String> command = new ArrayList<>(List.of(TestData.program("cs2cs").toString(), "-f", "%.7f"));
        command.addAll(List.of((source + " +to " + target).split(" +")));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (OutputStream in = process.getOutputStream()) {
            for (int i = 0; i < points.length; i += 2) {
                in.write(String.format(Locale.ROOT, "%.14f %.14f%n", points[i], points[i + 1])
                        .getBytes(UTF_8));
            }
        }
        return new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .flatMap(line -> Arrays.stream(line.strip().split("\\s+")).limit(2))
                .filter(RawText::isNumber)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static List<Case> read(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> line.split("\t"))
                .map(row -> new Case(Integer.parseInt(row[0]), row[1], row[2], numbers(row[3]), numbers(row[4])))
                .toList();
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
