package org.trigpoint.code.factory;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.factory.IdentifiedObjectFinder;
import org.trigpoint.code.Authority;
import org.trigpoint.code.Decoder;

/** ESRI's codes. It is asked last, so every other definition wins. */
public final class EsriFactory extends CodeFactory {
    private final Search search = new Search(List.of("ESRI"), unmatched -> {});

    public EsriFactory() {
        super(Authority.ESRI, MINIMUM_PRIORITY);
    }

    @Override
    Optional<CoordinateReferenceSystem> decode(String code) throws FactoryException {
        return Decoder.decode("ESRI:" + code, true);
    }

    @Override
    public IdentifiedObjectFinder getIdentifiedObjectFinder(Class<? extends IdentifiedObject> type) {
        return new CodeFinder(this, type, search);
    }
}
