package org.trigpoint.code.factory;

import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.factory.wms.OGCAPICRSFactory;
import org.trigpoint.code.Authority;

/** GeoTools has CRS84, CRS83 and CRS27 for OGC's URLs. This gives the same objects for the prefix OGC. */
public final class OgcFactory extends CodeFactory {
    public OgcFactory() {
        super(Authority.OGC, MINIMUM_PRIORITY);
    }

    @Override
    Optional<CoordinateReferenceSystem> decode(String code) throws FactoryException {
        return Optional.of(new OGCAPICRSFactory().createCoordinateReferenceSystem(code));
    }
}
