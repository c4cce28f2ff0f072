package org.trigpoint.text;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.measure.Units;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.Truth;
import org.trigpoint.text.Cross.Made;
import org.trigpoint.text.Cross.Tie;

/**
 * Has PROJ spell a seeded {@link Cross} of CRSs in every way, and holds our reading of each text to PROJ's reading of it.
 * As a program it takes a count of CRSs to try, or a file of {@link Case}s with tabs between their fields.
 */
public class CrossTest {
    private static final List<String> FORMS = List.of("WKT2_2019", "PROJJSON", "WKT1_GDAL", "WKT1_ESRI", "PROJ");

    private static final double TOLERANCE = 0.002;

    /** From WGS 84, GeoTools runs a TOWGS84 with its signs changed, as EPSG allows, and PROJ inverts it. */
    private static final double WITH_A_SHIFT = 0.01;

    /** In two dimensions a Helmert transformation drops the height that it gives, so PROJ's does not come back either. */
    private static final double LOST_HEIGHT = 0.02;

    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    private record Case(String form, String source, String text, double[] point, double[] expected) {
        /** Empty if it is right in both directions. */
        Optional<String> fault() {
            try {
                CoordinateReferenceSystem from = Trigpoint.parseCrs(source);
                CoordinateReferenceSystem to = Trigpoint.parseCrs(text);
                if (text.matches("\\+(?!.*geoidgrids).*\\+v(units|to_meter).*")) {
                    // PROJ writes these for ellipsoidal heights and for any others, so we know only the position.
                    to = CRS.getHorizontalCRS(to);
                }
                // A PROJ string says nothing of an ellipsoidal height in metres.
                int dimension = Math.min(point.length, to.getCoordinateSystem().getDimension());
                double[] there = Arrays.copyOf(expected, dimension);
                Unit<?> unit = to.getCoordinateSystem().getAxis(0).getUnit();
                boolean inDegrees = Math.min(Math.abs(there[0] - point[0]), Math.abs(there[1] - point[0])) < 0.1;
                if (!unit.isCompatible(Units.METRE) && inDegrees) {
                    // For most kinds of CRS, PROJ's programs print degrees whatever the unit.
                    double size = unit.asType(Angle.class)
                            .getConverterTo(Units.DEGREE_ANGLE)
                            .convert(1.0);
                    there[0] /= size;
                    there[1] /= size;
                }
                double metres = Truth.metres(to, there, Crs.apply(CRS.findMathTransform(from, to), point));
                boolean shifted = text.matches("(?i).*(towgs84|bound).*");
                double tolerance = shifted ? WITH_A_SHIFT : TOLERANCE;
                if (metres <= tolerance && dimension == point.length) {
                    double back = Truth.metres(from, point, Crs.apply(CRS.findMathTransform(to, from), there));
                    metres = dimension == 2 && shifted ? Math.max(0, back - LOST_HEIGHT) : back;
                }
                return metres <= tolerance ? Optional.empty() : Optional.of(metres + " m off\t" + this);
            } catch (FactoryException e) {
                return Optional.of("refused: " + e.getMessage().replaceAll("\\s+", " ") + "\t" + this);
            } catch (TransformException | RuntimeException | AssertionError e) {
                return Optional.of("fails: " + e + "\t" + this);
            }
        }

        @Override
        public String toString() {
            return String.join("\t", form, source, text, Arrays.toString(point), Arrays.toString(expected));
        }
    }

    public static void main(String[] args) throws IOException {
        if (args.length > 1) {
            // The CRSs alone, for another version of PROJ to spell and answer.
            Cross cross = new Cross(1);
            for (int k = Integer.parseInt(args[0]); k > 0; k--) {
                Made made = cross.next();
                System.out.println(
                        String.join("\t", made.tie().name(), made.source(), made.wkt(), Arrays.toString(made.point())));
            }
            return;
        }
        Map<String, Integer> counts = new TreeMap<>();
        for (Case each : args[0].matches("\\d+") ? byProj(1, Integer.parseInt(args[0]), FORMS.size()) : read(args[0])) {
            Optional<String> fault = each.fault();
            fault.ifPresent(System.out::println);
            String outcome = fault.map(text -> text.startsWith("refused") ? "refused" : "wrong")
                    .orElse("right");
            counts.merge(each.form() + " " + outcome, 1, Integer::sum);
        }
        System.out.println(counts);
        System.exit(0);
    }

    @Test
    public void aSampleAgreesWithProj() throws Exception {
        List<Case> cases = byProj(19, 50, 2);
        assertTrue(cases.size() + " tried", cases.size() > 60);
        assertEquals(
                List.of(), cases.stream().flatMap(each -> each.fault().stream()).toList());
    }

    /** Each CRS is spelled in the next few forms. What PROJ cannot spell or transform is left out. */
    private static List<Case> byProj(long seed, int count, int spellings) throws IOException {
        Cross cross = new Cross(seed);
        List<Case> cases = new ArrayList<>();
        for (int k = 0; k < count * spellings; k += spellings) {
            Made made = cross.next();
            for (int next = k; next < k + spellings; next++) {
                String form = FORMS.get(next % FORMS.size());
                if ((form.equals("PROJ") && made.tie() == Tie.NAME)
                        || (form.equals("WKT1_ESRI") && made.tie() == Tie.SHIFT)) {
                    continue;
                }
                String text = Texts.byProj(form, made.wkt()).replaceAll("\\s*\n\\s*", "");
                double[] expected = Proj.convert(made.source(), text, made.point().length, made.point());
                if (!text.isEmpty() && Arrays.stream(expected).allMatch(Double::isFinite)) {
                    cases.add(new Case(form, made.source(), text, made.point(), expected));
                }
            }
        }
        return cases;
    }

    private static List<Case> read(String file) throws IOException {
        return Files.readAllLines(Path.of(file)).stream()
                .map(line -> line.split("\t"))
                .map(row -> new Case(row[0], row[1], row[2], numbers(row[3]), numbers(row[4])))
                .toList();
    }

    private static double[] numbers(String list) {
        return Arrays.stream(list.replaceAll("[\\[\\]]", "").split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
