package org.trigpoint.geotools.projection;

import static org.trigpoint.geotools.projection.Descriptors.epsg;
import static org.trigpoint.geotools.projection.Descriptors.ogc;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.parameter.ParameterDescriptor;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.Krovak;
import org.trigpoint.geodesy.projection.KrovakModified;
import org.trigpoint.geodesy.projection.Origin;

/**
 * The parameters of Krovak Modified.
 *
 * <p>GeoTools writes WKT with 20 decimals and no exponent, so C9 and C10 (about 1e-23) would come out as 0, and a CRS
 * that was saved and read again would be centimetres off. So each coefficient has a twin, for distances in units of
 * 1,000 km. Either may be given; the twin is what a projection reports.
 */
final class KrovakParameters {
    private static final ParameterDescriptor<Double> CONE_CO_LATITUDE = Descriptors.writtenAs(
            "Co-latitude of cone axis", Descriptors.angle(180, ogc("azimuth"), epsg("Co-latitude of cone axis")));
    private static final ParameterDescriptor<Double> PSEUDO_PARALLEL =
            Descriptors.angle(90, ogc("pseudo_standard_parallel_1"), epsg("Latitude of pseudo standard parallel"));
    private static final ParameterDescriptor<Double> SCALE =
            Descriptors.number(0, ogc("scale_factor"), epsg("Scale factor on pseudo standard parallel"));
    private static final ParameterDescriptor<Double> EVALUATION_SOUTHING =
            Descriptors.length(ogc("evaluation_point_ordinate_1"), epsg("Ordinate 1 of evaluation point"));
    private static final ParameterDescriptor<Double> EVALUATION_WESTING =
            Descriptors.length(ogc("evaluation_point_ordinate_2"), epsg("Ordinate 2 of evaluation point"));
    private static final List<Coefficient> COEFFICIENTS =
            IntStream.rangeClosed(1, 10).mapToObj(Coefficient::numbered).toList();

    /** All but the origin. */
    static final List<ParameterDescriptor<Double>> OWN = Stream.concat(
                    Stream.of(CONE_CO_LATITUDE, PSEUDO_PARALLEL, SCALE, EVALUATION_SOUTHING, EVALUATION_WESTING),
                    COEFFICIENTS.stream().flatMap(c -> Stream.of(c.plain, c.twin)))
            .toList();

    /** The twin is the plain value times ten to the exponent. */
    private record Coefficient(ParameterDescriptor<Double> plain, ParameterDescriptor<Double> twin, int exponent) {
        static Coefficient numbered(int k) {
            int degree = (k - 1) / 2;
            return new Coefficient(
                    Descriptors.optionalNumber(epsg("C" + k)),
                    Descriptors.optionalNumber(ogc("C" + k + "_at_1000km")),
                    6 * degree);
        }
    }

    private KrovakParameters() {}

    /** The same arguments, with each plain coefficient replaced by its twin. GDAL writes none, and means EPSG's. */
    static Arguments scaled(Arguments given) {
        Map<String, Double> byName = new HashMap<>(given.byName());
        if (OWN.stream()
                .skip(OWN.indexOf(EVALUATION_SOUTHING))
                .map(Arguments::name)
                .noneMatch(byName::containsKey)) {
            byName.put(Arguments.name(EVALUATION_SOUTHING), KrovakModified.CZECH_SOUTHING);
            byName.put(Arguments.name(EVALUATION_WESTING), KrovakModified.CZECH_WESTING);
            for (int k = 0; k < COEFFICIENTS.size(); k++) {
                byName.put(Arguments.name(COEFFICIENTS.get(k).plain), KrovakModified.CZECH_COEFFICIENTS.get(k));
            }
        }
        for (Coefficient c : COEFFICIENTS) {
            String plain = Arguments.name(c.plain);
            String twin = Arguments.name(c.twin);
            if (byName.containsKey(plain) == byName.containsKey(twin)) {
                throw new IllegalArgumentException("it needs exactly one of \"" + plain + "\" and \"" + twin + "\"");
            }
            Double value = byName.remove(plain);
            if (value != null) {
                byName.put(twin, shift(value, c.exponent));
            }
        }
        return new Arguments(Map.copyOf(byName));
    }

    static KrovakModified create(Ellipsoid ellipsoid, Origin origin, Arguments scaled) {
        return new KrovakModified(
                new Krovak(
                        ellipsoid,
                        origin.latitude(),
                        origin.longitude(),
                        scaled.get(CONE_CO_LATITUDE),
                        scaled.positive(PSEUDO_PARALLEL),
                        scaled.positive(SCALE)),
                scaled.get(EVALUATION_SOUTHING),
                scaled.get(EVALUATION_WESTING),
                COEFFICIENTS.stream()
                        .mapToDouble(c -> shift(scaled.get(c.twin), -c.exponent))
                        .toArray(),
                origin.easting(),
                origin.northing());
    }

    /** Moves the decimal point, which keeps the digits as they were published. */
    private static double shift(double value, int places) {
        return BigDecimal.valueOf(value).scaleByPowerOfTen(places).doubleValue();
    }
}
