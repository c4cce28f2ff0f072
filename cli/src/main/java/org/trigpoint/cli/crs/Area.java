package org.trigpoint.cli.crs;

import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Where a pair of CRSs is meant to be used, as a box around that area in the source's own coordinates. */
public final class Area {
    private static final int STEPS = 8;
    private static final double MARGIN = 0.01;

    private final @Nullable Envelope box;

    private Area(@Nullable Envelope box) {
        this.box = box;
    }

    public static Area of(Crs source, Crs target) throws FactoryException {
        Envelope degrees = degrees(source, target);
        // A projection of most of the globe has no useful box.
        if (degrees == null || source.isGeocentric() || (degrees.getWidth() > 180 && !source.isGeographic())) {
            return new Area(null);
        }
        MathTransform toSource = CRS.findMathTransform(DefaultGeographicCRS.WGS84, source.horizontal(), true);
        Envelope box = new Envelope();
        for (int i = 0; i <= STEPS; i++) {
            for (int j = 0; j <= STEPS; j++) {
                double[] point = {
                    degrees.getMinX() + degrees.getWidth() * i / STEPS,
                    degrees.getMinY() + degrees.getHeight() * j / STEPS
                };
                try {
                    toSource.transform(point, 0, point, 0, 1);
                } catch (TransformException e) {
                    return new Area(null);
                }
                box.expandToInclude(point[0], point[1]);
            }
        }
        box.expandBy(box.getWidth() * MARGIN, box.getHeight() * MARGIN);
        return new Area(box);
    }

    /** Longitudes and latitudes that both CRSs cover, or the source's if they share none. Null if unknown. */
    public static @Nullable Envelope degrees(Crs source, Crs target) {
        Envelope from = envelope(source.area());
        Envelope to = envelope(target.area());
        if (from == null || to == null) {
            return from == null ? to : from;
        }
        return from.intersects(to) ? from.intersection(to) : from;
    }

    private static @Nullable Envelope envelope(@Nullable GeographicBoundingBox box) {
        if (box == null) {
            return null;
        }
        boolean crossesDateLine = box.getWestBoundLongitude() > box.getEastBoundLongitude();
        return new Envelope(
                crossesDateLine ? -180 : box.getWestBoundLongitude(),
                crossesDateLine ? 180 : box.getEastBoundLongitude(),
                box.getSouthBoundLatitude(),
                box.getNorthBoundLatitude());
    }

    /** Takes the first two ordinates of a source point. An unknown area contains everything. */
    public boolean contains(double first, double second) {
        return box == null || box.contains(first, second);
    }

    /** What would bring a point from outside into the area, or null if nothing simple does. */
    public @Nullable String remedy(double first, double second) {
        if (contains(/* first= */ second, /* second= */ first)) {
            return "the two coordinates were swapped";
        }
        if (contains(-first, -second)) {
            return "the signs were reversed";
        }
        return contains(-second, -first) ? "the two coordinates were swapped and their signs reversed" : null;
    }
}
