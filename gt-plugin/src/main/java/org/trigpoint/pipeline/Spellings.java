package org.trigpoint.pipeline;

import static org.trigpoint.pipeline.Phrases.joined;
import static org.trigpoint.pipeline.Phrases.key;
import static org.trigpoint.pipeline.Phrases.onAngles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.Matrix;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.transform.GeocentricTransform;
import org.geotools.referencing.operation.transform.GeocentricTranslation;
import org.geotools.referencing.operation.transform.MolodenskiTransform;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.text.write.CrsWriter;
import org.trigpoint.text.write.Syntax;
import si.uom.SI;

/** The ways in which PROJ might run a transform that is one formula. The caller tries them. */
final class Spellings {
    /** About the Earth's radius in metres, and a power of two, so that dividing by it loses nothing. */
    private static final double EARTH = 1 << 23;

    private Spellings() {}

    static List<List<String>> of(MathTransform transform, ParameterValueGroup values)
            throws FactoryException, TransformException {
        int dimension = transform.getSourceDimensions();
        if (transform instanceof MapProjection projection) {
            return List.of(List.of(Phrases.TO_RADIANS, projection(projection)));
        }
        if (transform instanceof GeocentricTransform) {
            return List.of(List.of(Phrases.TO_RADIANS, Phrases.cart(ellipsoid(values, ""))));
        }
        if (transform instanceof MolodenskiTransform) {
            return molodensky(values, dimension == 2);
        }
        if (number(values, "src_semi_major").isPresent()) {
            String helmert = helmert(values);
            // PROJ's reverse of a Helmert transformation is not exact, but that of its matrix is.
            MathTransform geocentric = PipelineProvider.create(helmert, OptionalInt.of(3), OptionalDouble.empty());
            return joined(List.of(helmert), affine(matrix(formula(geocentric), EARTH))).stream()
                    .map(shift -> Phrases.throughGeocentric(
                            ellipsoid(values, "src_"), shift, ellipsoid(values, "tgt_"), dimension == 2))
                    .toList();
        }
        if (transform instanceof GeocentricTranslation
                || number(values, "X-axis translation").isPresent()) {
            return similarities(formula(transform)).stream().map(List::of).toList();
        }
        // EPSG's offsets and similarities are affine, though they are not GeoTools' linear transforms.
        return List.of(affine(matrix(formula(transform), 1)));
    }

    static List<String> linear(LinearTransform transform) {
        Matrix given = transform.getMatrix();
        double[][] m = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}};
        for (int row = 0; row < Math.min(3, given.getNumRow() - 1); row++) {
            m[row] = new double[4];
            for (int column = 0; column < given.getNumCol(); column++) {
                m[row][column == given.getNumCol() - 1 ? 3 : Math.min(column, 2)] = given.getElement(row, column);
            }
        }
        return affine(m);
    }

    /** A swap of axes is written as such. */
    private static List<String> affine(double[][] m) {
        if (m[0][0] == 0 && m[1][1] == 0 && m[0][1] != 0) {
            for (double[] row : m) {
                double first = row[0];
                row[0] = row[1];
                row[1] = first;
            }
            return joined(List.of(Phrases.SWAP), affine(m));
        }
        StringBuilder keys = new StringBuilder();
        for (int row = 0; row < 3; row++) {
            keys.append(key("xyz".charAt(row) + "off", m[row][3], 0));
            for (int column = 0; column < 3; column++) {
                keys.append(key("s" + (row + 1) + (column + 1), m[row][column], row == column ? 1 : 0));
            }
        }
        return keys.isEmpty() ? List.of() : List.of("+proj=affine" + keys);
    }

    static String projection(MapProjection projection) throws FactoryException {
        Ellipsoid figure = ellipsoid(projection.getParameterValues(), "");
        DefaultEllipsoid ellipsoid =
                DefaultEllipsoid.createEllipsoid("unknown", figure.semiMajor(), figure.semiMinor(), SI.METRE);
        DefaultGeographicCRS base = new DefaultGeographicCRS(
                new DefaultGeodeticDatum("unknown", ellipsoid, DefaultPrimeMeridian.GREENWICH),
                DefaultEllipsoidalCS.GEODETIC_2D);
        DefaultProjectedCRS crs =
                new DefaultProjectedCRS(Map.of("name", "unknown"), base, projection, DefaultCartesianCS.PROJECTED);
        return CrsWriter.write(crs, Syntax.PROJ, lost -> {})
                .replaceAll(" \\+(no_defs|type=crs|units=m\\b)", "")
                .replace("=etmerc", "=tmerc");
    }

    private static List<List<String>> molodensky(ParameterValueGroup values, boolean planar) {
        Ellipsoid source = ellipsoid(values, "src_");
        Ellipsoid target = ellipsoid(values, "tgt_");
        StringBuilder step = new StringBuilder("+proj=molodensky" + Phrases.figure(source));
        for (String name : List.of("dx", "dy", "dz")) {
            step.append(key(name, number(values, name).orElse(0.0), Double.NaN));
        }
        step.append(key("da", target.semiMajor() - source.semiMajor(), Double.NaN))
                .append(key("df", target.flattening() - source.flattening(), Double.NaN));
        return List.of(step.toString(), step + " +abridged").stream()
                .map(form -> planar ? onAngles(Phrases.PUSH, Phrases.AT_ZERO, form, Phrases.POP) : onAngles(form))
                .toList();
    }

    /** Of one of EPSG's methods between geographic CRSs, at its epoch. */
    private static String helmert(ParameterValueGroup values) {
        double years = number(values, "coordinate_epoch").orElse(0.0)
                - number(values, "Parameter reference epoch").orElse(0.0);
        StringBuilder keys = new StringBuilder();
        List<String> names = List.of("x", "y", "z", "rx", "ry", "rz", "s");
        for (int k = 0; k < names.size(); k++) {
            String name = k == 6
                    ? "Scale difference"
                    : "XYZ".charAt(k % 3) + (k < 3 ? "-axis translation" : "-axis rotation");
            double rate = number(values, "Rate of change of " + name).orElse(0.0);
            keys.append(key(names.get(k), number(values, name).orElse(0.0) + rate * years, 0));
        }
        int length = keys.length();
        for (int k = 0; k < 3; k++) {
            keys.append(key(
                    "p" + names.get(k),
                    number(values, "Ordinate " + (k + 1) + " of evaluation point")
                            .orElse(0.0),
                    0));
        }
        String step = (keys.length() > length ? "+proj=molobadekas" : "+proj=helmert") + keys;
        String method = values.getDescriptor().getName().getCode();
        return step
                + (method.matches(".*(Position Vector|PV).*")
                        ? " +convention=position_vector"
                        : " +convention=coordinate_frame")
                + (method.contains("full matrix") ? " +exact" : "");
    }

    /** Of a similarity of geocentric coordinates. The last has its very matrix, and so an exact inverse in PROJ. */
    static List<String> similarities(Formula formula) {
        double[][] m = matrix(formula, EARTH);
        String shift = "+proj=helmert" + key("x", rounded(m[0][3]), 0) + key("y", rounded(m[1][3]), 0)
                + key("z", rounded(m[2][3]), 0);
        double length = Math.sqrt(m[0][0] * m[0][0] + m[1][0] * m[1][0] + m[2][0] * m[2][0]);
        List<String> forms = new ArrayList<>();
        for (double scale : new double[] {m[0][0], length}) {
            String turn = key("rx", seconds(-m[2][1] / scale), 0)
                    + key("ry", seconds(m[2][0] / scale), 0)
                    + key("rz", seconds(-m[1][0] / scale), 0);
            String convention =
                    forms.isEmpty() ? " +convention=coordinate_frame" : " +convention=coordinate_frame +exact";
            forms.add(shift + turn + key("s", rounded((scale - 1) * 1e6), 0) + (turn.isEmpty() ? "" : convention));
        }
        forms.addAll(affine(m));
        return forms;
    }

    private static double seconds(double radians) {
        return rounded(Math.toDegrees(radians) * 3600);
    }

    /** To a millionth of a metre, a second of arc or a part per million: 0.03 mm at most. */
    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }

    /** Of a formula that is affine, with the offsets last. */
    private static double[][] matrix(Formula formula, double unit) {
        double[] p = {unit, 0, 0, 0, unit, 0, 0, 0, unit, 0, 0, 0};
        formula.applyToEach(p);
        double[][] m = new double[3][4];
        for (int k = 0; k < p.length; k++) {
            m[k % 3][k / 3] = k < 9 ? (p[k] - p[9 + k % 3]) / unit : p[k];
        }
        return m;
    }

    /** A point that the transform refuses is NaN. */
    private static Formula formula(MathTransform transform) {
        return (p, i) -> {
            try {
                transform.transform(p, i, p, i, 1);
            } catch (TransformException e) {
                p[i] = Double.NaN;
            }
        };
    }

    private static Ellipsoid ellipsoid(ParameterValueGroup values, String prefix) {
        return Ellipsoid.ofAxes(
                number(values, prefix + "semi_major").orElseThrow(),
                number(values, prefix + "semi_minor").orElseThrow());
    }

    static Optional<Object> value(ParameterValueGroup values, String name) {
        return values.values().stream()
                .filter(value -> value.getDescriptor().getName().getCode().equalsIgnoreCase(name))
                .findFirst()
                .map(value -> value instanceof ParameterValue<?> single ? single.getValue() : null);
    }

    private static Optional<Double> number(ParameterValueGroup values, String name) {
        return value(values, name).map(value -> value instanceof Number number ? number.doubleValue() : null);
    }
}
