package org.trigpoint.recognition;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.projection.MapProjection;

/** The projection of a text's EPSG code, where GDAL writes it under another method's name. */
final class CodedMethod {
    private static final Map<String, String> MEANT_BY_WRITTEN = Map.of(
            "Polar_Stereographic", "Polar Stereographic (variant B)",
            "Mercator_1SP", "Popular Visualisation Pseudo Mercator");

    /** In metres or degrees. */
    private static final double ROUNDING = 1e-6;

    private CodedMethod() {}

    /** Empty unless the text agrees with the code in all else. */
    static Optional<MapProjection> of(WrittenProjection written) {
        String meant = MEANT_BY_WRITTEN.get(written.projection().getName());
        if (meant == null
                || Recognition.isFromDatabase(written.crs().getDatum())
                || written.value("scale_factor") != 1
                || written.value("semi_major") == written.value("semi_minor")) {
            return Optional.empty();
        }
        return EpsgCodes.of(written.crs())
                .flatMap(CodedMethod::decode)
                .filter(coded -> coded.projection().getName().equals(meant))
                .filter(coded -> Stream.of("semi_major", "central_meridian", "false_easting", "false_northing")
                        .allMatch(name -> Math.abs(coded.value(name) - written.value(name)) < ROUNDING))
                .map(WrittenProjection::projection);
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
