package org.trigpoint.geotools.correction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.referencing.operation.projection.AlbersEqualArea;
import org.geotools.referencing.operation.projection.LambertAzimuthalEqualArea;
import org.geotools.referencing.operation.projection.LambertConformal;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.Mercator;
import org.geotools.referencing.operation.projection.Stereographic;
import org.geotools.referencing.operation.projection.TransverseMercator;
import org.trigpoint.chain.Reach;

/**
 * Where one of GeoTools' projections may take a special case or lose its digits, in a spot too small for samples to find.
 * Several azimuthal ones give their origin for any point within 6 m of it. Others have a narrow strip along
 * the equator or the central meridian.
 */
public final class ProjectionFlaws {
    private static final List<Class<?>> AT_THE_POLES_ONLY =
            List.of(TransverseMercator.class, Mercator.class, LambertConformal.class, AlbersEqualArea.class);

    private static final List<Class<?>> AT_THE_ORIGIN = List.of(LambertAzimuthalEqualArea.class, Stereographic.class);

    private ProjectionFlaws() {}

    public static List<Reach> of(MapProjection projection) {
        List<Reach> flaws = new ArrayList<>(List.of(new Reach(0, 90, 180, 0), new Reach(0, -90, 180, 0)));
        boolean takesArcCosines = projection instanceof TransverseMercator
                && value(projection, "semi_major") == value(projection, "semi_minor");
        if (!takesArcCosines && AT_THE_POLES_ONLY.stream().anyMatch(type -> type.isInstance(projection))) {
            return flaws;
        }
        double longitude = value(projection, "central_meridian", "longitude_of_center");
        if (AT_THE_ORIGIN.stream().anyMatch(type -> type.isInstance(projection))) {
            flaws.add(new Reach(longitude, value(projection, "latitude_of_origin", "latitude_of_center"), 0, 0));
        } else {
            flaws.add(new Reach(longitude, 0, 0, 90));
            flaws.add(new Reach(0, 0, 180, 0));
        }
        return flaws;
    }

    /** The first of these parameters that the projection has, or 0. */
    static double value(MapProjection projection, String... names) {
        for (GeneralParameterValue value : projection.getParameterValues().values()) {
            if (value instanceof ParameterValue<?> single
                    && Stream.of(names).anyMatch(value.getDescriptor().getName().getCode()::equalsIgnoreCase)) {
                return single.doubleValue();
            }
        }
        return 0;
    }
}
