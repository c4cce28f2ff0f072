package org.trigpoint.rendering;

import java.awt.geom.Point2D;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.renderer.crs.ProjectionHandler;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Cuts geometries to a map's valid area, and finds what a view shows. GeoTools takes a box across by its outline alone,
 * but the outline of a world map's view is off the map, and that of the globe may be a mere line on it.
 */
final class AtlasHandler extends ProjectionHandler {
    private static final int STEPS = 32;

    AtlasHandler(CoordinateReferenceSystem source, Geometry validArea, ReferencedEnvelope view)
            throws FactoryException {
        super(source, validArea, view);
    }

    @Override
    protected @Nullable ReferencedEnvelope transformEnvelope(ReferencedEnvelope box, CoordinateReferenceSystem target)
            throws TransformException, FactoryException {
        CoordinateReferenceSystem source = box.getCoordinateReferenceSystem();
        if (CRS.equalsIgnoreMetadata(source, target)) {
            return box;
        }
        if (CRS.equalsIgnoreMetadata(source, targetCRS)) {
            return super.transformEnvelope(shown(box), target);
        }
        if (!CRS.equalsIgnoreMetadata(target, targetCRS)) {
            return super.transformEnvelope(box, target);
        }
        Envelope bounds = new Envelope();
        sample(box, target, bounds);
        return bounds.isNull() ? null : new ReferencedEnvelope(padded(bounds), target);
    }

    /** The whole valid area, if an edge of the map is in view. */
    private ReferencedEnvelope shown(ReferencedEnvelope view) throws FactoryException {
        Envelope bounds = new Envelope();
        if (!sample(view, DefaultGeographicCRS.WGS84, bounds)) {
            return validAreaBounds;
        }
        // Round a pole, or across the antimeridian, the samples only come near the limits.
        if (bounds.getWidth() > 180) {
            bounds.expandToInclude(-180, bounds.getMinY());
            bounds.expandToInclude(180, bounds.getMinY());
        }
        MathTransform toMap = CRS.findMathTransform(DefaultGeographicCRS.WGS84, CRS.getHorizontalCRS(targetCRS), true);
        for (int latitude : new int[] {-90, 90}) {
            Point2D pole = Samples.through(toMap, bounds.centre().x, latitude);
            if (view.contains(pole.getX(), pole.getY())) {
                bounds.expandToInclude(bounds.getMinX(), latitude);
            }
        }
        return new ReferencedEnvelope(
                padded(bounds).intersection(new Envelope(-180, 180, -90, 90)), DefaultGeographicCRS.WGS84);
    }

    /** Adds a lattice over the box to the bounds, and tells whether all of it had an answer. */
    private static boolean sample(ReferencedEnvelope box, CoordinateReferenceSystem target, Envelope bounds)
            throws FactoryException {
        MathTransform transform = CRS.findMathTransform(
                CRS.getHorizontalCRS(box.getCoordinateReferenceSystem()), CRS.getHorizontalCRS(target), true);
        boolean all = true;
        for (int row = 0; row <= STEPS; row++) {
            for (int column = 0; column <= STEPS; column++) {
                Point2D point = Samples.through(
                        transform,
                        box.getMinX() + box.getWidth() * column / STEPS,
                        box.getMinY() + box.getHeight() * row / STEPS);
                if (Double.isNaN(point.getX())) {
                    all = false;
                } else {
                    bounds.expandToInclude(point.getX(), point.getY());
                }
            }
        }
        return all;
    }

    /** By what may lie between two samples. */
    private static Envelope padded(Envelope bounds) {
        Envelope padded = new Envelope(bounds);
        padded.expandBy(bounds.getWidth() / STEPS, bounds.getHeight() / STEPS);
        return padded;
    }
}
