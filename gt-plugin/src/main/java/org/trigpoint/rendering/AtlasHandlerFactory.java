package org.trigpoint.rendering;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.renderer.crs.ProjectionHandler;
import org.geotools.renderer.crs.ProjectionHandlerFactory;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geotools.atlas.AtlasProjection;

/** The service that the renderer's advanced projection handling asks, for each map. */
public final class AtlasHandlerFactory implements ProjectionHandlerFactory {
    @Override
    public @Nullable ProjectionHandler getHandler(
            @Nullable ReferencedEnvelope view, CoordinateReferenceSystem source, boolean wrap, int mostWraps)
            throws FactoryException {
        if (view == null
                || !(CRS.getMapProjection(view.getCoordinateReferenceSystem()) instanceof AtlasProjection projection)) {
            return null;
        }
        return new AtlasHandler(source, ValidArea.of(view.getCoordinateReferenceSystem(), projection.meridian()), view);
    }
}
