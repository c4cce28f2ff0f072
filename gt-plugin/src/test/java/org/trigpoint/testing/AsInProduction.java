package org.trigpoint.testing;

import org.geotools.referencing.operation.projection.MapProjection;
import org.junit.rules.ExternalResource;

/** With assertions on, GeoTools' projections refuse far points that they take in production. This lets them pass. */
public final class AsInProduction extends ExternalResource {
    @Override
    protected void before() {
        MapProjection.SKIP_SANITY_CHECKS = true;
    }

    @Override
    protected void after() {
        MapProjection.SKIP_SANITY_CHECKS = false;
    }
}
