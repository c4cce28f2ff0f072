package org.trigpoint.geotools.correction;

import java.util.Optional;
import java.util.stream.Stream;
import javax.measure.quantity.Angle;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.projection.MapProjection;
import si.uom.NonSI;

/**
 * Whether GeoTools' series about a central meridian holds over a CRS's area. A text that states no area has that of the
 * EPSG CRS which it spells; failing that, it may be used anywhere.
 */
final class AreaOfUse {
    private static final double MILLIMETRE = 0.001;
    private static final double METRES_A_DEGREE = 111_320;

    /** In degrees. Every series has failed long before, and a world-wide box has its edges nowhere in particular. */
    private static final double HOPELESS_REACH = 30;

    private static final int LATITUDES = 16;

    private final ProjectedCRS crs;
    private final MapProjection stock;
    private final Optional<GeographicBoundingBox> box;
    private final double meridian;

    AreaOfUse(ProjectedCRS crs, MapProjection stock) {
        this.crs = crs;
        this.stock = stock;
        meridian = ProjectionFlaws.value(stock, "central_meridian");
        box = Stream.ofNullable(crs.getDomainOfValidity())
                .flatMap(extent -> extent.getGeographicElements().stream())
                .filter(GeographicBoundingBox.class::isInstance)
                .map(GeographicBoundingBox.class::cast)
                .findFirst();
    }

    /** Whether the series is known to hold without trying it, as it does within so many degrees of the meridian. */
    boolean isNarrow(double safeReach) {
        return box.isPresent() ? reach(box.get()) <= safeReach : KnownCrss.isNarrow(crs, stock);
    }

    /** The error grows away from the meridian, and is the same on both sides, so the further edge tells. */
    boolean agreesWith(MathTransform right) {
        if (box.isEmpty() || reach(box.get()) > HOPELESS_REACH) {
            return false;
        }
        double longitude = meridian + Math.copySign(reach(box.get()), -meridian);
        double south = box.get().getSouthBoundLatitude();
        double north = box.get().getNorthBoundLatitude();
        for (int k = 0; k <= LATITUDES; k++) {
            if (!agreesAt(right, longitude, south + (north - south) * k / LATITUDES)) {
                return false;
            }
        }
        return true;
    }

    private boolean agreesAt(MathTransform right, double longitude, double latitude) {
        double[] p = {longitude, latitude, 0, 0, 0, 0, 0, 0};
        try {
            right.transform(p, 0, p, 2, 1);
            stock.transform(p, 0, p, 4, 1);
            stock.inverse().transform(p, 2, p, 6, 1);
        } catch (TransformException e) {
            return false;
        }
        double east = (p[6] - longitude) * Math.cos(Math.toRadians(latitude));
        return Math.hypot(p[4] - p[2], p[5] - p[3]) <= MILLIMETRE
                && METRES_A_DEGREE * Math.hypot(east, p[7] - latitude) <= MILLIMETRE;
    }

    /** In degrees from the central meridian. */
    private double reach(GeographicBoundingBox area) {
        PrimeMeridian prime = crs.getDatum().getPrimeMeridian();
        double greenwich = prime.getAngularUnit()
                .getConverterTo(NonSI.DEGREE_ANGLE.asType(Angle.class))
                .convert(prime.getGreenwichLongitude());
        double width = area.getEastBoundLongitude() - area.getWestBoundLongitude();
        double west = Math.IEEEremainder(area.getWestBoundLongitude() - greenwich - meridian, 360);
        return Math.max(Math.abs(west), Math.abs(west + (width < 0 ? width + 360 : width)));
    }
}
