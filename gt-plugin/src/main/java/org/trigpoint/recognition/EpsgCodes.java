package org.trigpoint.recognition;

import java.util.Optional;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.metadata.iso.citation.Citations;

/** The EPSG codes that objects state. */
public final class EpsgCodes {
    private EpsgCodes() {}

    public static Optional<Integer> of(IdentifiedObject object) {
        for (ReferenceIdentifier identifier : object.getIdentifiers()) {
            if ("EPSG".equalsIgnoreCase(identifier.getCodeSpace())
                    || (identifier.getAuthority() != null
                            && Citations.identifierMatches(identifier.getAuthority(), "EPSG"))) {
                return parse(identifier.getCode());
            }
        }
        return Optional.empty();
    }

    /** With or without "EPSG:". */
    public static Optional<Integer> parse(String code) {
        String digits = code.substring(code.lastIndexOf(':') + 1).strip();
        boolean numeric = !digits.isEmpty() && digits.length() < 10;
        for (int k = 0; numeric && k < digits.length(); k++) {
            numeric = Character.isDigit(digits.charAt(k));
        }
        return numeric ? Optional.of(Integer.valueOf(digits)) : Optional.empty();
    }
}
