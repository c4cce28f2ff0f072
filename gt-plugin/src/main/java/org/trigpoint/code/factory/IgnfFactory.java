package org.trigpoint.code.factory;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.factory.IdentifiedObjectFinder;
import org.trigpoint.code.Authority;
import org.trigpoint.code.Decoder;

/** The codes of France's IGN, which all have the east first. */
public final class IgnfFactory extends CodeFactory {
    private final Search search = new Search(List.of("IGNF"), unmatched -> {});

    public IgnfFactory() {
        super(Authority.IGNF, MINIMUM_PRIORITY);
    }

    @Override
    Optional<CoordinateReferenceSystem> decode(String code) throws FactoryException {
        return Decoder.decode("IGNF:" + code, true);
    }

    @Override
    public IdentifiedObjectFinder getIdentifiedObjectFinder(Class<? extends IdentifiedObject> type) {
        return new CodeFinder(this, type, search);
    }
}
