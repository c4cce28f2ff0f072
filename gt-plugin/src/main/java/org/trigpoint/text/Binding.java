package org.trigpoint.text;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.Model.Operation;
import org.trigpoint.text.Model.Parameter;
import org.trigpoint.text.UnitOfMeasure.Kind;
import org.trigpoint.text.syntax.Place;
import org.trigpoint.text.syntax.RawText;

/** What the transformation of a bound CRS says of its source's datum. */
public sealed interface Binding {
    String POSITION_VECTOR = "Position Vector transformation";
    String GRID = "NTv2";
    String GEOID = "GravityRelatedHeight to Geographic3D";

    /** EPSG's parameters 8605 to 8611, in the order of {@code TOWGS84}. */
    List<String> HELMERT_PARAMETERS = List.of(
            "X-axis translation",
            "Y-axis translation",
            "Z-axis translation",
            "X-axis rotation",
            "Y-axis rotation",
            "Z-axis rotation",
            "Scale difference");

    Place place();

    /** Nothing: the CRS is not bound. */
    record None(Place place) implements Binding {}

    /** It has this {@code TOWGS84}. */
    record Helmert(BursaWolfParameters shift, Place place) implements Binding {}

    /** It is one of the datums that a grid serves: the first that fits, unless the text says which. */
    record Grid(List<KnownDatum> datums, String file, Place place) implements Binding {}

    static Binding of(Model.Bound crs) throws FactoryException {
        Operation operation = crs.transformation();
        Label method = operation.method();
        if (!operation.files().isEmpty()) {
            if (!operation.parameters().isEmpty()) {
                throw unsupported(operation.parameters().get(0).label(), method);
            }
            return GridFiles.binding(operation.files(), method.place());
        }
        String key = RawText.key(method.name());
        int code = method.epsgCode();
        // Each method has a code for geocentric, 2D and 3D coordinates, and a name that ends in which.
        int index = key.startsWith("geocentrictranslation")
                ? 0
                : key.startsWith("positionvector")
                        ? 1
                        : key.startsWith("coordinateframe") && !key.contains("fullmatrix")
                                ? 2
                                : List.of(1031, 1033, 1032, 9603, 9606, 9607, 1035, 1037, 1038)
                                                .indexOf(code)
                                        % 3;
        if (index < 0) {
            throw method.place().error("the method " + quote(method.name()) + " is not supported in a bound CRS");
        }
        requireWgs84(crs.target());
        double[] values = values(operation, index == 0 ? 3 : 7);
        double sign = index == 2 ? -1 : 1;
        BursaWolfParameters shift = new BursaWolfParameters(DefaultGeodeticDatum.WGS84);
        shift.dx = values[0];
        shift.dy = values[1];
        shift.dz = values[2];
        shift.ex = sign * values[3] + 0.0;
        shift.ey = sign * values[4] + 0.0;
        shift.ez = sign * values[5] + 0.0;
        shift.ppm = values[6];
        return new Helmert(shift, method.place());
    }

    private static double[] values(Operation operation, int count) throws FactoryException {
        double[] values = new double[HELMERT_PARAMETERS.size()];
        boolean[] given = new boolean[values.length];
        List<String> keys = HELMERT_PARAMETERS.stream().map(RawText::key).toList();
        for (Parameter parameter : operation.parameters()) {
            Label label = parameter.label();
            int byName = keys.indexOf(RawText.key(label.name()));
            int k = byName >= 0 ? byName : label.epsgCode() - 8605;
            if (k < 0 || k >= count) {
                throw unsupported(label, operation.method());
            }
            if (given[k]) {
                throw label.place().error("the parameter " + quote(label.name()) + " is given twice");
            }
            given[k] = true;
            values[k] = value(parameter, k);
        }
        if (!(given[0] && given[1] && given[2])) {
            throw operation.method().place().error(quote(operation.method().name()) + " needs three translations");
        }
        return values;
    }

    /** ISO 19162, section 20.2.3: with no unit, metres, arc-seconds, and the scale as a ratio. */
    private static double value(Parameter parameter, int index) throws FactoryException {
        Place place = parameter.label().place();
        UnitOfMeasure unit = parameter.unit();
        double value = parameter.value();
        if (index < 3) {
            return unit == null ? value : unit.convert(value, Kind.LENGTH, place);
        }
        if (index < 6) {
            return unit == null ? value : value * ratio(unit, UnitOfMeasure.ARC_SECOND, place);
        }
        double ppm = unit == null ? (value - 1) * 1e6 : value * ratio(unit, UnitOfMeasure.PPM, place);
        if (Math.abs(ppm) > 10_000) {
            throw place.error("a scale difference of " + Math.round(ppm) + " parts per million is impossible"
                    + (unit == null ? ": with no unit it is a ratio, such as 1.0000067" : ""));
        }
        return ppm;
    }

    private static double ratio(UnitOfMeasure unit, UnitOfMeasure wanted, Place place) throws FactoryException {
        double ratio = unit.convert(1, wanted.kind(), place) / wanted.convert(1, wanted.kind(), place);
        return Math.abs(ratio - 1) < 1e-9 ? 1 : ratio;
    }

    /** GeoTools can join a user's shift only to WGS 84, which will do for a datum that EPSG does not shift from it. */
    private static void requireWgs84(Model.Datum target) throws FactoryException {
        Optional<KnownDatum> known = DatumBuilder.recognise(target);
        OptionalInt code = known.isPresent() ? known.get().crsCode() : OptionalInt.empty();
        if (code.equals(OptionalInt.of(4326))) {
            return;
        }
        if (code.isPresent()
                && target.longitude() == 0
                && Identities.decode("EPSG:" + code.getAsInt()).orElse(null) instanceof GeographicCRS epsg
                && epsg.getDatum() instanceof DefaultGeodeticDatum datum) {
            BursaWolfParameters shift = datum.getBursaWolfParameters(DefaultGeodeticDatum.WGS84);
            if (shift != null && shift.isIdentity()) {
                return;
            }
        }
        throw target.label()
                .place()
                .error("a CRS bound to " + quote(target.label().name())
                        + " is not supported: the target must be WGS 84, or a datum such as ETRS89 that counts as it");
    }

    private static FactoryException unsupported(Label parameter, Label method) {
        return parameter
                .place()
                .error("the parameter " + quote(parameter.name()) + " is not supported in " + quote(method.name()));
    }
}
