package org.trigpoint.geoserver.heights;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import org.geotools.api.data.FeatureSource;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.data.DataUtilities;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.locationtech.jts.geom.Geometry;
import org.trigpoint.geoserver.layer.Crss;
import org.trigpoint.geoserver.layer.HeightLayer;

/**
 * Brings the geometries of a transaction into a 3D layer's CRS, each vertex with a real height, before any of it runs.
 * GeoServer's Insert takes only 2D transforms, its Update stores whatever comes out, and its Replace transforms nothing.
 */
final class HeightEdits {
    private final HeightLayer layer;
    private final boolean keepsHeights;

    /** @throws Refusal if no geometry can be written to the layer without harm */
    HeightEdits(HeightLayer layer) {
        this.layer = layer;
        if (!CRS.equalsIgnoreMetadata(layer.stored(), layer.served())) {
            throw new Refusal(
                    "Geometries cannot be written to " + layer.name() + ": it is stored in "
                            + Crss.name(layer.stored()) + " and declared in " + Crss.name(layer.served())
                            + ", and GeoServer would store them unconverted. Edit through a layer that is declared as it is stored.");
        }
        keepsHeights = keepsHeights(layer.source());
    }

    /** A database says how many ordinates it writes. A file shows it by what it holds. */
    private static boolean keepsHeights(FeatureSource<?, ?> source) {
        GeometryDescriptor column = source.getSchema().getGeometryDescriptor();
        if (column.getUserData().get(Hints.COORDINATE_DIMENSION) instanceof Integer dimension) {
            return dimension > 2;
        }
        Query one = new Query(source.getName().getLocalPart());
        one.setMaxFeatures(1);
        try {
            return !(DataUtilities.first(source.getFeatures(one)) instanceof SimpleFeature first
                    && first.getDefaultGeometry() instanceof Geometry geometry
                    && Heights.firstMissing(geometry) >= 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Geometry convert(Geometry geometry) {
        return keepsHeights ? withHeights(geometry) : withoutHeights(geometry);
    }

    private Geometry withoutHeights(Geometry geometry) {
        if (Arrays.stream(geometry.getCoordinates()).anyMatch(vertex -> !Double.isNaN(vertex.getZ()))) {
            throw new Refusal("Geometries with heights cannot be written to " + layer.name()
                    + ": GeoServer takes its store for 2D, and would drop their heights.");
        }
        CoordinateReferenceSystem source =
                geometry.getUserData() instanceof CoordinateReferenceSystem stated ? stated : layer.served();
        CoordinateReferenceSystem plan = Objects.requireNonNullElse(CRS.getHorizontalCRS(source), source);
        try {
            Geometry converted = JTS.transform(geometry, Heights.between(plan, CRS.getHorizontalCRS(layer.served())));
            converted.setUserData(layer.served());
            return converted;
        } catch (TransformException e) {
            throw new Refusal("A geometry for " + layer.name() + " cannot be transformed: " + e.getMessage(), e);
        }
    }

    private Geometry withHeights(Geometry geometry) {
        CoordinateReferenceSystem target = layer.served();
        String subject = "A geometry for " + layer.name();
        String advice = "Give every vertex a height, in " + Crss.name(target) + ".";
        if (!(geometry.getUserData() instanceof CoordinateReferenceSystem stated)) {
            return Heights.transform(geometry, Heights.between(target, target), subject, advice);
        }
        boolean flat = stated.getCoordinateSystem().getDimension() != 3;
        // A third ordinate under the horizontal part of the layer's CRS can only be the layer's own height.
        if (flat && !Heights.between(stated, CRS.getHorizontalCRS(target)).isIdentity()) {
            throw new Refusal(subject + " is in " + Crss.name(stated) + ", which has no heights. " + advice);
        }
        MathTransform transform = Heights.between(flat ? target : stated, target);
        Geometry converted = Heights.transform(geometry, transform, subject, advice);
        converted.setUserData(target);
        return converted;
    }
}
