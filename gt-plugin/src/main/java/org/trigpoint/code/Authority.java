package org.trigpoint.code;

import org.geotools.api.metadata.citation.Citation;
import org.geotools.metadata.iso.IdentifierImpl;
import org.geotools.metadata.iso.citation.CitationImpl;
import org.geotools.metadata.iso.citation.Citations;

/** Whose codes we decode. Each constant's name is the prefix of its codes. */
public enum Authority {
    EPSG,
    ESRI,
    IGNF,
    OGC;

    private static final Citation OF_IGNF = citation("IGNF");

    /** GeoTools' own has no identifier, so no prefix finds it. */
    private static final Citation OF_OGC = citation("OGC");

    static Authority of(String code) {
        return valueOf(code.substring(0, code.indexOf(':')));
    }

    public Citation citation() {
        return switch (this) {
            case EPSG -> Citations.EPSG;
            case ESRI -> Citations.ESRI;
            case IGNF -> OF_IGNF;
            case OGC -> OF_OGC;
        };
    }

    private static Citation citation(String prefix) {
        CitationImpl citation = new CitationImpl(prefix);
        citation.getIdentifiers().add(new IdentifierImpl(prefix));
        citation.freeze();
        return citation;
    }
}
