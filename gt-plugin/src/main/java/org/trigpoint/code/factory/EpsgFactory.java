package org.trigpoint.code.factory;

import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.util.factory.Hints;
import org.trigpoint.code.Authority;
import org.trigpoint.code.Decoder;

/** EPSG's later codes, and ESRI's under EPSG's prefix. It is asked last, so every other definition wins. */
public class EpsgFactory extends CodeFactory {
    private final boolean eastFirst;

    /** The registry holds one factory of a class, and chooses between these two by their hint. */
    public static final class LongitudeFirst extends EpsgFactory {
        public LongitudeFirst() {
            super(true);
        }
    }

    public EpsgFactory() {
        this(false);
    }

    private EpsgFactory(boolean eastFirst) {
        super(Authority.EPSG, eastFirst ? MINIMUM_PRIORITY : MINIMUM_PRIORITY + 1);
        this.eastFirst = eastFirst;
        hints.put(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, eastFirst);
    }

    @Override
    final Optional<CoordinateReferenceSystem> decode(String code) throws FactoryException {
        Optional<CoordinateReferenceSystem> own = Decoder.decode("EPSG:" + code, eastFirst);
        return own.isPresent() ? own : Decoder.decode("ESRI:" + code, true);
    }
}
