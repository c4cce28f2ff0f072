package org.trigpoint.code.factory;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.cs.CSAuthorityFactory;
import org.geotools.api.referencing.datum.DatumAuthorityFactory;
import org.geotools.api.referencing.operation.CoordinateOperationAuthorityFactory;
import org.geotools.referencing.factory.IdentifiedObjectFinder;
import org.trigpoint.code.Authority;

/**
 * Stands first among EPSG's factories, to answer {@code CRS.lookupEpsgCode} and {@code lookupIdentifier}. It decodes
 * nothing. It has all the database's interfaces, because GeoTools chains to the first factory only those that share one.
 */
public final class IdentifyingFactory extends CodeFactory
        implements CSAuthorityFactory, DatumAuthorityFactory, CoordinateOperationAuthorityFactory {
    private final Search search = new Search(List.of("EPSG", "ESRI"), new StockScans()::spare);

    public IdentifyingFactory() {
        super(Authority.EPSG, MAXIMUM_PRIORITY);
    }

    @Override
    Optional<CoordinateReferenceSystem> decode(String code) {
        return Optional.empty();
    }

    @Override
    public IdentifiedObjectFinder getIdentifiedObjectFinder(Class<? extends IdentifiedObject> type) {
        return new CodeFinder(this, type, search);
    }
}
