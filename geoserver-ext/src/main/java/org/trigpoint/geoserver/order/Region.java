package org.trigpoint.geoserver.order;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.trigpoint.geoserver.layer.Vertices;

/**
 * Where on Earth some ordinates are expected, as a shape in their CRS. It tells whether they are the wrong way round.
 *
 * @param shape empty if the place is unknown
 */
public record Region(Geometry shape) {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    static final Region UNKNOWN = new Region(SHAPES.createPolygon());

    /** Data often lies a little outside its CRS's area, or its recorded bounds. */
    private static final double MARGIN = 0.1;

    private static final double LEAST_MARGIN_DEGREES = 0.01;

    /** West is greater than east where the region crosses the antimeridian */
    static Region of(double west, double east, double south, double north, CoordinateReferenceSystem crs) {
        if (west > east) {
            return new Region(of(west, 180, south, north, crs).shape.union(of(-180, east, south, north, crs).shape));
        }
        Envelope box = new Envelope(west, east, south, north);
        box.expandBy(Math.max(LEAST_MARGIN_DEGREES, MARGIN * box.minExtent()));
        try {
            ReferencedEnvelope degrees = new ReferencedEnvelope(
                    box.intersection(new Envelope(-180, 180, -90, 90)), DefaultGeographicCRS.WGS84);
            Envelope there = degrees.isNull() ? degrees : degrees.transform(CRS.getHorizontalCRS(crs), true);
            return there.getArea() > 0 && Double.isFinite(there.getArea())
                    ? new Region(SHAPES.toGeometry(there))
                    : UNKNOWN;
        } catch (FactoryException | TransformException e) {
            // As with bounds of the whole world, in a projection for one country.
            return UNKNOWN;
        }
    }

    public boolean fitsBetterSwapped(Envelope box) {
        return fit(Vertices.swap(box)) > fit(box);
    }

    /** Whether the box can only be meant the other way round: it misses the region, or reaches past a pole. */
    public boolean fitsOnlySwapped(Envelope box) {
        return fitsBetterSwapped(box) && (fit(box) == 0 || isWorld());
    }

    private boolean isWorld() {
        Envelope extent = shape.getEnvelopeInternal();
        return Math.round(Math.max(extent.getWidth(), extent.getHeight())) == 360
                && Math.round(extent.minExtent()) == 180;
    }

    private int fit(Envelope box) {
        Geometry other = SHAPES.toGeometry(box);
        return shape.covers(other) ? 2 : shape.intersects(other) ? 1 : 0;
    }

    /** The part in which a point would lie outside if it were swapped. */
    Geometry tellingPart() {
        return shape.difference(Vertices.swap(shape));
    }
}
