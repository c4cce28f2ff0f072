package org.trigpoint.code.factory;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.geotools.api.metadata.citation.Citation;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.InternationalString;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.factory.AbstractAuthorityFactory;
import org.geotools.referencing.factory.IdentifiedObjectFinder;
import org.geotools.util.SimpleInternationalString;
import org.geotools.util.factory.OptionalFactory;
import org.trigpoint.code.Authority;

/** What our factories of CRSs share. Making one reads no table. */
abstract class CodeFactory extends AbstractAuthorityFactory implements CRSAuthorityFactory, OptionalFactory {
    private static final String REGISTRY_PACKAGE = "org.geotools.util.factory.";

    private final Authority authority;

    CodeFactory(Authority authority, int priority) {
        super(priority);
        this.authority = authority;
    }

    /** @param code in capitals, with no prefix */
    abstract Optional<CoordinateReferenceSystem> decode(String code) throws FactoryException;

    /** Whether it only supplements another factory of its authority. */
    boolean isSupplement() {
        return authority == Authority.EPSG;
    }

    /**
     * A supplement takes its place in the chains that {@code CRS} and the URNs make of all factories. A program that asks
     * the registry for the one factory of an authority must still get the host's, which it may cast. The registry tells a
     * factory nothing of the question, so the stack has to.
     */
    @Override
    public boolean isAvailable() {
        return !isSupplement()
                || StackWalker.getInstance().walk(frames -> frames.dropWhile(
                                frame -> frame.getMethodName().equals("isAvailable"))
                        .takeWhile(frame -> frame.getClassName().startsWith(REGISTRY_PACKAGE)
                                || frame.getClassName().startsWith("java."))
                        .noneMatch(frame -> frame.getMethodName().equals("getFactory")));
    }

    @Override
    public Citation getAuthority() {
        return authority.citation();
    }

    @Override
    public Citation getVendor() {
        return Citations.fromName("Trigpoint");
    }

    /** None: a server's capabilities list every code that a factory does, and would grow by half. */
    @Override
    public Set<String> getAuthorityCodes(Class<? extends IdentifiedObject> type) {
        return Set.of();
    }

    @Override
    public InternationalString getDescriptionText(String code) throws FactoryException {
        return new SimpleInternationalString(createObject(code).getName().getCode());
    }

    @Override
    public IdentifiedObject createObject(String code) throws FactoryException {
        return createCoordinateReferenceSystem(code);
    }

    @Override
    public CoordinateReferenceSystem createCoordinateReferenceSystem(String code) throws FactoryException {
        int colon = code.indexOf(':');
        boolean prefixed = colon > 0 && Citations.identifierMatches(getAuthority(), code.substring(0, colon));
        return decode(code.substring(prefixed ? colon + 1 : 0).strip().toUpperCase(Locale.ROOT))
                .orElseThrow(() -> noSuchAuthorityCode(CoordinateReferenceSystem.class, code));
    }

    /** One that finds nothing. GeoTools' own would try each name as a code, and so have the definitions read. */
    @Override
    public IdentifiedObjectFinder getIdentifiedObjectFinder(Class<? extends IdentifiedObject> type) {
        return new CodeFinder(this, type, object -> Optional.empty());
    }
}
