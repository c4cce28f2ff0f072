package org.trigpoint.code.factory;

import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.trigpoint.code.Authority;
import org.trigpoint.code.Decoder;
import org.trigpoint.code.OldEsriList;

/** ESRI's present definitions of the codes that GeoTools' old list has wrong. */
public class EsriCorrections extends CodeFactory {
    /** The old list's is 75, and that of a user's {@code epsg.properties} 80. */
    private static final int PRIORITY = 76;

    /** The same under EPSG's prefix. */
    public static final class AsEpsg extends EsriCorrections {
        public AsEpsg() {
            super(Authority.EPSG);
        }
    }

    public EsriCorrections() {
        this(Authority.ESRI);
    }

    private EsriCorrections(Authority prefix) {
        super(prefix, PRIORITY);
    }

    @Override
    final boolean isSupplement() {
        return true;
    }

    @Override
    final Optional<CoordinateReferenceSystem> decode(String code) throws FactoryException {
        return !Switches.isOff(Switches.CORRECTIONS) && OldEsriList.isWrong("ESRI:" + code)
                ? Decoder.decode("ESRI:" + code, true)
                : Optional.empty();
    }
}
