package org.trigpoint.geotools;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperationAuthorityFactory;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.util.factory.Hints;

/** EPSG codes, and objects by code. */
public final class Epsg {
    public static final int ETRS89 = 4258;
    public static final int ETRS89_3D = 4937;
    public static final int WGS84 = 4326;
    public static final int WGS84_3D = 4979;

    private Epsg() {}

    static Optional<Integer> code(IdentifiedObject object) {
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
        boolean numeric =
                !digits.isEmpty() && digits.length() < 10 && digits.chars().allMatch(Character::isDigit);
        return numeric ? Optional.of(Integer.valueOf(digits)) : Optional.empty();
    }

    /** In whichever axis order the application has chosen. */
    public static CoordinateReferenceSystem crs(int code) throws FactoryException {
        return CRS.decode("EPSG:" + code);
    }

    /** The registered authorities for operations, of any name, best first. The list is the caller's own. */
    public static List<CoordinateOperationAuthorityFactory> operationAuthorities() {
        return Stock.snapshot(() -> ReferencingFactoryFinder.getCoordinateOperationAuthorityFactories(unforced()));
    }

    /** The hints that ask for EPSG's definitions as they are, whatever the system-wide ones say. */
    public static Hints unforced() {
        Hints hints = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, false);
        hints.put(Hints.FORCE_STANDARD_AXIS_DIRECTIONS, false);
        hints.put(Hints.FORCE_STANDARD_AXIS_UNITS, false);
        return hints;
    }
}
