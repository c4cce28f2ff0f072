package org.trigpoint.recognition;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.projection.MapProjection;

/** The EPSG CRS that a text stands for, where WKT 1 has left out a part of its projection. Its code or name tells. */
final class CodedMethod {
    private static final int WEB_MERCATOR = 3857;
    private static final int MERCATOR_41 = 3752;

    private static final Map<String, String> MEANT_BY_WRITTEN = Map.of(
            "Polar_Stereographic", "Polar Stereographic (variant B)",
            "Mercator_1SP", "Popular Visualisation Pseudo Mercator",
            "Mercator_2SP", "Popular Visualisation Pseudo Mercator");

    /** Under these WKT 1 has Web Mercator as the true Mercator. */
    private static final Set<Integer> WEB_MERCATOR_CODES = Set.of(3785, 900913, 102100, 102113);

    /** By {@link Names#key}. */
    private static final Map<String, Integer> CODES_BY_NAME = Map.ofEntries(
            Map.entry("wgs84pseudomercator", WEB_MERCATOR),
            Map.entry("wgs84googlemercator", WEB_MERCATOR),
            Map.entry("wgs1984webmercator", WEB_MERCATOR),
            Map.entry("wgs1984webmercatorauxiliarysphere", WEB_MERCATOR),
            Map.entry("googlemapsglobalmercator", WEB_MERCATOR),
            Map.entry("popularvisualisationcrsmercator", WEB_MERCATOR),
            Map.entry("wgs1984mercator41", MERCATOR_41),
            Map.entry("wgs84mercator41", MERCATOR_41),
            Map.entry("gusterberggridferro", 8044),
            Map.entry("ststephengridferro", 8045));

    /** In metres or degrees. */
    private static final double ROUNDING = 1e-6;

    private CodedMethod() {}

    static Optional<Integer> code(ProjectedCRS crs) {
        return EpsgCodes.of(crs)
                .map(code -> WEB_MERCATOR_CODES.contains(code) ? WEB_MERCATOR : code)
                .or(() -> Optional.ofNullable(
                        CODES_BY_NAME.get(Names.key(crs.getName().getCode()))));
    }

    /** Empty unless the text agrees with the code in all else. */
    static Optional<MapProjection> of(WrittenProjection written) {
        String meant = MEANT_BY_WRITTEN.get(written.projection().getName());
        if (meant == null
                || Recognition.isFromDatabase(written.crs().getDatum())
                || hasScale(written)
                || written.value("semi_major") == written.value("semi_minor")) {
            return Optional.empty();
        }
        return code(written.crs())
                .flatMap(CodedMethod::decode)
                .filter(coded -> coded.projection().getName().equals(meant) || hasLostItsLatitude(written, coded))
                .filter(coded ->
                        agree(coded, written, "semi_major", "central_meridian", "false_easting", "false_northing"))
                .map(WrittenProjection::projection);
    }

    private static boolean hasScale(WrittenProjection written) {
        return Math.abs(written.value("scale_factor") - 1) > 0 || Math.abs(written.value("standard_parallel_1")) > 0;
    }

    /** PROJ writes a Mercator (variant A) as if its origin were on the equator. */
    private static boolean hasLostItsLatitude(WrittenProjection written, WrittenProjection coded) {
        return EpsgCodes.of(coded.crs()).equals(Optional.of(MERCATOR_41)) && written.value("latitude_of_origin") == 0;
    }

    /** The CRS of its EPSG code, if the definition bears that out. */
    static Optional<ProjectedCRS> withSameProjection(ProjectedCRS crs) {
        return WrittenProjection.of(crs).flatMap(written -> EpsgCodes.of(crs)
                .flatMap(CodedMethod::decode)
                .filter(coded -> coded.projection().getClass()
                                == written.projection().getClass()
                        && agree(coded, written, "central_meridian", "scale_factor", "false_easting", "false_northing"))
                .map(WrittenProjection::crs));
    }

    /** A parameter that both lack is NaN in both. */
    private static boolean agree(WrittenProjection one, WrittenProjection other, String... names) {
        return Stream.of(names).noneMatch(name -> Math.abs(one.value(name) - other.value(name)) >= ROUNDING);
    }

    private static Optional<WrittenProjection> decode(int code) {
        try {
            return CRS.decode("EPSG:" + code) instanceof ProjectedCRS projected
                    ? WrittenProjection.of(projected)
                    : Optional.empty();
        } catch (FactoryException e) {
            return Optional.empty();
        }
    }
}
