package org.trigpoint.code.factory;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.factory.IdentifiedObjectFinder;
import org.geotools.util.factory.Hints;
import org.trigpoint.code.Authority;
import org.trigpoint.code.Decoder;

/** The codes of France's IGN, which have the east first, but for Luxembourg's grid. */
public class IgnfFactory extends CodeFactory {
    private final Search search = new Search(List.of("IGNF"), unmatched -> {});

    private final boolean eastFirst;

    /** As {@link EpsgFactory.LongitudeFirst}. */
    public static final class LongitudeFirst extends IgnfFactory {
        public LongitudeFirst() {
            super(true);
        }
    }

    public IgnfFactory() {
        this(false);
    }

    private IgnfFactory(boolean eastFirst) {
        super(Authority.IGNF, eastFirst ? MINIMUM_PRIORITY : MINIMUM_PRIORITY + 1);
        this.eastFirst = eastFirst;
        hints.put(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, eastFirst);
    }

    @Override
    Optional<CoordinateReferenceSystem> decode(String code) throws FactoryException {
        return Decoder.decode("IGNF:" + code, eastFirst);
    }

    @Override
    public IdentifiedObjectFinder getIdentifiedObjectFinder(Class<? extends IdentifiedObject> type) {
        return new CodeFinder(this, type, search);
    }
}
