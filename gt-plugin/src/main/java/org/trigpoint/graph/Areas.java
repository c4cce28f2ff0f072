package org.trigpoint.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.metadata.extent.Extent;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.metadata.extent.GeographicExtent;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Angles;

/** Areas of use. One that crosses the antimeridian has an east beyond 180. */
public final class Areas {
    public static final Region WORLD = new Region(-180, -90, 180, 90);

    /** EPSG's boxes for one country differ by an island or a strip of sea, so this share counts as all of it. */
    static final double NEARLY_ALL = 0.9;

    private static final int[] TURNS = {0, -360, 360};

    private Areas() {}

    public static Region box(double west, double south, double east, double north) {
        return new Region(west, south, east < west ? east + 360 : east, north);
    }

    public static Optional<Region> of(@Nullable Extent extent) {
        for (GeographicExtent element : extent == null ? List.<GeographicExtent>of() : extent.getGeographicElements()) {
            if (element instanceof GeographicBoundingBox box) {
                return Optional.of(box(
                        box.getWestBoundLongitude(),
                        box.getSouthBoundLatitude(),
                        box.getEastBoundLongitude(),
                        box.getNorthBoundLatitude()));
            }
        }
        return Optional.empty();
    }

    /** Where the two meet in two pieces, the larger. */
    public static Optional<Region> common(Region one, Region other) {
        Region largest = null;
        for (int k = 0; k < (isBelt(one) || isBelt(other) ? 1 : TURNS.length); k++) {
            Region met = turned(unrolled(one), TURNS[k])
                    .intersection(unrolled(other))
                    .orElse(null);
            if (met != null) {
                met = isBelt(met) ? new Region(-180, met.south(), 180, met.north()) : met;
                met = turned(met, -360 * Math.floor((met.west() + 180) / 360));
                largest = largest == null || size(met) > size(largest) ? met : largest;
            }
        }
        return Optional.ofNullable(largest);
    }

    /** Whether the first holds nearly all of the second. */
    public static boolean fits(Region whole, Region part) {
        return common(whole, part)
                .filter(met -> size(met) >= NEARLY_ALL * size(part))
                .isPresent();
    }

    /** By so many degrees of latitude on every side, and by as far in longitude up to the 60th parallel. */
    public static Region grown(Region box, double degrees) {
        double south = Math.max(-90, box.south() - degrees);
        double north = Math.min(90, box.north() + degrees);
        double wider = degrees / Math.cos(Math.toRadians(Math.min(60, Math.max(north, -south))));
        if (box.east() - box.west() + 2 * wider >= 360) {
            return new Region(-180, south, 180, north);
        }
        Region grown = new Region(box.west() - wider, south, box.east() + wider, north);
        return grown.west() < -180 ? turned(grown, 360) : grown;
    }

    /** Whether the first holds all of the second. */
    public static boolean contains(Region area, Region box) {
        return common(area, box)
                .filter(met -> size(met) >= (1 - 1e-9) * size(box))
                .isPresent();
    }

    /** Longitudes and latitudes on a lattice of so many rows and columns, clear of the edges. */
    public static List<double[]> lattice(Region box, int size) {
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k < size * size; k++) {
            int row = k / size;
            points.add(new double[] {
                Angles.wrap(box.west() + (box.east() - box.west()) * (k % size + 0.5) / size),
                box.south() + (box.north() - box.south()) * (row + 0.5) / size
            });
        }
        return points;
    }

    /** In proportion to the surface. */
    public static double size(Region box) {
        return (box.east() - box.west())
                * (Math.sin(Math.toRadians(box.north())) - Math.sin(Math.toRadians(box.south())));
    }

    public static boolean isWorld(Region box) {
        return isBelt(box) && box.south() <= -90 && box.north() >= 90;
    }

    private static boolean isBelt(Region box) {
        return box.east() - box.west() >= 360;
    }

    /** A belt round the Earth has no edge at the antimeridian. */
    private static Region unrolled(Region box) {
        return isBelt(box) ? new Region(-720, box.south(), 720, box.north()) : box;
    }

    private static Region turned(Region box, double degrees) {
        return new Region(box.west() + degrees, box.south(), box.east() + degrees, box.north());
    }
}
