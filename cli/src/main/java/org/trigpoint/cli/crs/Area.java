package org.trigpoint.cli.crs;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.trigpoint.cli.crs.Axis.Role;

/** Where a pair of CRSs is meant to be used, as a box around that area in the source's own coordinates. */
public final class Area {
    private static final int STEPS = 8;
    private static final double MARGIN = 0.01;

    /** Offshore work in a national grid reaches about this far beyond its area: to Rockall, or the Dogger Bank. */
    private static final double SURROUNDINGS_METRES = 200_000;

    private final Crs source;
    private final @Nullable Envelope box;
    /** A full circle of longitude along each of the first two axes, which is 0 for one that is no longitude. */
    private final double[] circle = new double[2];

    private Area(Crs source, @Nullable Envelope box) {
        this.source = source;
        this.box = box;
        if (source.isGeographic()) {
            circle[source.indexOf(Role.EAST)] = 360 / source.axis(Role.EAST).unitSize();
        }
    }

    public static Area of(Crs source, Crs target) throws FactoryException {
        Envelope degrees = degrees(source, target);
        // A projection of most of the globe has no useful box.
        if (degrees == null || source.isGeocentric() || (degrees.getWidth() > 180 && !source.isGeographic())) {
            return new Area(source, null);
        }
        Envelope box = source.isGeographic() ? angles(degrees, source) : projected(degrees, source);
        if (box != null) {
            box.expandBy(box.getWidth() * MARGIN, box.getHeight() * MARGIN);
        }
        return new Area(source, box);
    }

    /** A datum's shift is well within the margin, but a prime meridian and a unit are not. */
    private static Envelope angles(Envelope degrees, Crs source) {
        double unit = source.axis(Role.EAST).unitSize();
        double west = (degrees.getMinX() - source.primeMeridian()) / unit;
        double east = (degrees.getMaxX() - source.primeMeridian()) / unit;
        double south = degrees.getMinY() / unit;
        double north = degrees.getMaxY() / unit;
        return source.indexOf(Role.EAST) == 0
                ? new Envelope(west, east, south, north)
                : new Envelope(south, north, west, east);
    }

    private static @Nullable Envelope projected(Envelope degrees, Crs source) throws FactoryException {
        MathTransform toSource = CRS.findMathTransform(DefaultGeographicCRS.WGS84, source.horizontal(), true);
        Envelope box = new Envelope();
        for (int i = 0; i <= STEPS; i++) {
            for (int j = 0; j <= STEPS; j++) {
                double[] point = {
                    Math.IEEEremainder(degrees.getMinX() + degrees.getWidth() * i / STEPS, 360),
                    degrees.getMinY() + degrees.getHeight() * j / STEPS
                };
                try {
                    toSource.transform(point, 0, point, 0, 1);
                } catch (TransformException e) {
                    return null;
                }
                box.expandToInclude(point[0], point[1]);
            }
        }
        return Double.isFinite(box.getArea()) ? box : null;
    }

    /**
     * Longitudes and latitudes that both CRSs cover, or the source's if they share none. Null if unknown. Across the
     * antimeridian, the longitudes run on past 180.
     */
    public static @Nullable Envelope degrees(Crs source, Crs target) {
        Envelope from = envelope(source.area());
        Envelope to = envelope(target.area());
        if (from == null || to == null) {
            return from == null ? to : from;
        }
        if (from.getWidth() >= 360 || to.getWidth() >= 360) {
            Envelope narrower = from.getWidth() < to.getWidth() ? from : to;
            Envelope wider = from.getWidth() < to.getWidth() ? to : from;
            wider.expandBy(360, 0);
            return narrower.intersects(wider) ? narrower.intersection(wider) : envelope(source.area());
        }
        return IntStream.of(0, -360, 360)
                .mapToObj(turn -> from.intersection(
                        new Envelope(to.getMinX() + turn, to.getMaxX() + turn, to.getMinY(), to.getMaxY())))
                .filter(shared -> !shared.isNull())
                .max(Comparator.comparingDouble(Envelope::getArea))
                .orElse(from);
    }

    private static @Nullable Envelope envelope(@Nullable GeographicBoundingBox box) {
        if (box == null) {
            return null;
        }
        double west = box.getWestBoundLongitude();
        double east = box.getEastBoundLongitude();
        return new Envelope(
                west, east < west ? east + 360 : east, box.getSouthBoundLatitude(), box.getNorthBoundLatitude());
    }

    public boolean isKnown() {
        return box != null;
    }

    /** Takes the first two ordinates of a source point. An unknown area contains everything. */
    public boolean contains(double first, double second) {
        return box == null
                || box.contains(first, second)
                || box.contains(first + circle[0], second + circle[1])
                || box.contains(first - circle[0], second - circle[1]);
    }

    /** This area, and the sea and the borderlands around it. */
    public Area withSurroundings() {
        if (box == null) {
            return this;
        }
        Envelope wider = new Envelope(box);
        wider.expandBy(SURROUNDINGS_METRES / source.axis(Role.EAST).metres());
        return new Area(source, wider);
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
