package org.trigpoint.rendering;

import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.floor;
import static java.lang.Math.max;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.measure.Units;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.util.SoftValueHashMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The part of the globe that a map shows without a jump, in longitude and latitude on WGS 84. It is found by trying the
 * cells of a graticule about the central meridian, so a projection need not describe its horizon or its cuts. A cut along
 * one of those meridians leaves a slit; any other cut, or an edge, costs the cells that it crosses.
 */
final class ValidArea {
    /** In degrees: a centimetre to each side of a slit. */
    private static final double SLIT = 1e-7;

    /** As a share of a cell's diagonal on the map. A cut that parts one corner from the rest puts the middle 0.25 astray. */
    private static final double MOST_ASTRAY = 0.15;

    /** A gap across a slit that is this share of a cell's diagonal is a cut. */
    private static final double LEAST_GAP = 1e-3;

    private static final Map<CoordinateReferenceSystem, Geometry> KNOWN = new SoftValueHashMap<>(16);
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    private final MathTransform toMap;

    /** From -180 to 180. */
    private final double[] meridians;

    private ValidArea(MathTransform toMap, double central) {
        this.toMap = toMap;
        double offset = central - floor(central);
        meridians = IntStream.rangeClosed(-181, 180)
                .mapToDouble(k -> k + offset)
                .map(lambda -> abs(lambda) > 179.999 ? copySign(180, lambda) : lambda)
                .distinct()
                .toArray();
    }

    /** @param meridian the central one, in degrees from the CRS's prime meridian */
    static Geometry of(CoordinateReferenceSystem map, double meridian) throws FactoryException {
        Geometry area = KNOWN.get(map);
        if (area == null) {
            CoordinateReferenceSystem plane = CRS.getHorizontalCRS(map);
            PrimeMeridian prime = ((GeodeticDatum) CRS.getHorizontalCRS(map).getDatum()).getPrimeMeridian();
            double greenwich =
                    prime.getAngularUnit().getConverterTo(Units.DEGREE_ANGLE).convert(prime.getGreenwichLongitude());
            area = new ValidArea(CRS.findMathTransform(DefaultGeographicCRS.WGS84, plane, true), meridian + greenwich)
                    .find();
            KNOWN.put(map, area);
        }
        return area;
    }

    private Geometry find() {
        List<Geometry> runs = new ArrayList<>();
        Point2D[] lower = parallel(-90);
        for (int south = -90; south < 90; south++) {
            Point2D[] upper = parallel(south + 1);
            int start = 0;
            for (int cell = 0; cell + 1 < meridians.length; cell++) {
                int k = 2 * cell;
                double diagonal = max(lower[k].distance(upper[k + 1]), upper[k].distance(lower[k + 1]));
                Point2D middle = Samples.through(toMap, (meridians[cell] + meridians[cell + 1]) / 2, south + 0.5);
                double astray = middle.distance(
                        (lower[k].getX() + lower[k + 1].getX() + upper[k].getX() + upper[k + 1].getX()) / 4,
                        (lower[k].getY() + lower[k + 1].getY() + upper[k].getY() + upper[k + 1].getY()) / 4);
                boolean whole = astray < MOST_ASTRAY * diagonal;
                boolean joined = k > 0
                        && max(lower[k].distance(lower[k - 1]), upper[k].distance(upper[k - 1])) < LEAST_GAP * diagonal;
                if (!whole || !joined) {
                    addRun(runs, start, cell, south);
                    start = whole ? cell : cell + 1;
                }
            }
            addRun(runs, start, meridians.length - 1, south);
            lower = upper;
        }
        Geometry area = GEOMETRIES.buildGeometry(runs).union();
        // With no slit but the antimeridian there is nothing to cut, and a rectangle tells GeoTools so.
        Envelope globe = new Envelope(-180, 180, -90, 90);
        return area.getArea() > globe.getArea() - 3 * SLIT * globe.getHeight() ? GEOMETRIES.toGeometry(globe) : area;
    }

    /** The western and the eastern corner of each cell in turn, just inside it. */
    private Point2D[] parallel(double latitude) {
        Point2D[] corners = new Point2D[2 * meridians.length - 2];
        Arrays.setAll(
                corners, k -> Samples.through(toMap, meridians[(k + 1) / 2] + (k % 2 == 0 ? SLIT : -SLIT), latitude));
        return corners;
    }

    /** With a vertex at each meridian, since its long sides are curves on the map. */
    private void addRun(List<Geometry> runs, int from, int to, double south) {
        if (from == to) {
            return;
        }
        int count = to - from + 1;
        Coordinate[] ring = new Coordinate[2 * count + 1];
        for (int k = 0; k < count; k++) {
            double inset = k == 0 ? SLIT : k == count - 1 ? -SLIT : 0;
            ring[k] = new Coordinate(meridians[from + k] + inset, south);
            ring[2 * count - 1 - k] = new Coordinate(ring[k].x, south + 1);
        }
        ring[2 * count] = ring[0];
        runs.add(GEOMETRIES.createPolygon(ring));
    }
}
