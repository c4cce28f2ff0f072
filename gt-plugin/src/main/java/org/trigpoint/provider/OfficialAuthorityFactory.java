package org.trigpoint.provider;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.geotools.api.metadata.citation.Citation;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.NoSuchIdentifierException;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationAuthorityFactory;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.api.util.InternationalString;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.AbstractAuthorityFactory;
import org.geotools.util.factory.AbstractFactory;
import org.geotools.util.factory.FactoryRegistry;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geotools.Epsg;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.Stock;
import org.trigpoint.method.EpsgOperations;
import org.trigpoint.method.EpsgTables;
import org.trigpoint.national.Installation;
import org.trigpoint.planning.Answer;
import org.trigpoint.planning.Planner;
import org.trigpoint.recognition.EpsgCodes;

/** EPSG's operations, with the official routes among them. Everything else comes from the EPSG database. */
public final class OfficialAuthorityFactory extends AbstractAuthorityFactory
        implements CoordinateOperationAuthorityFactory {
    /** Above the database. Below the user's file in GeoServer up to 2.27.4, which falls back on the next in line. */
    private static final int PRIORITY = MAXIMUM_PRIORITY - 1;

    private final Planner planner = new Planner(null);
    private final Partners partners = new Partners();
    private volatile @Nullable List<CoordinateOperationAuthorityFactory> beneath;

    public OfficialAuthorityFactory() {
        super(PRIORITY);
        // Whoever asks for longitude first then gets LongitudeFirstOperations.
        addImplementationHints(Epsg.unforced());
    }

    /** As on {@code CRS.reset}. */
    @Override
    @SuppressWarnings("rawtypes") // GeoTools declares it so.
    public void onDeregistration(FactoryRegistry registry, Class category) {
        super.onDeregistration(registry, category);
        EpsgTables.forget();
    }

    @Override
    public Citation getAuthority() {
        return Citations.EPSG;
    }

    @Override
    public Citation getVendor() {
        return Provider.TRIGPOINT;
    }

    /** Empty with an EPSG plugin that has CRSs only. */
    private Optional<CoordinateOperationAuthorityFactory> database() {
        List<CoordinateOperationAuthorityFactory> known = beneath;
        if (known == null) {
            known = Epsg.operationAuthorities();
            known.removeIf(factory -> !Citations.identifierMatches(factory.getAuthority(), "EPSG")
                    || (factory instanceof AbstractFactory ranked && ranked.getPriority() >= PRIORITY));
            beneath = known;
        }
        return known.stream().findFirst();
    }

    private CoordinateOperationAuthorityFactory databaseFor(String code) throws NoSuchAuthorityCodeException {
        return database().orElseThrow(() -> noSuchAuthorityCode(CoordinateOperation.class, code));
    }

    private static CRSAuthorityFactory crsFactory() {
        return ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", Epsg.unforced());
    }

    /** By its code or its name. */
    @Override
    public CoordinateOperation createCoordinateOperation(String code) throws FactoryException {
        Installation installation = Installation.current();
        Optional<Integer> number = EpsgCodes.parse(code).or(() -> EpsgOperations.codeOf(code));
        if (number.isEmpty()) {
            return fromDatabase(code, installation);
        }
        Optional<CoordinateOperation> ours;
        try {
            ours = GridOperations.create(number.get(), planner.request(installation));
        } catch (NoSuchIdentifierException notInstalled) {
            // The user may have given the grid to GeoTools itself.
            try {
                return fromDatabase(code, installation);
            } catch (FactoryException e) {
                notInstalled.addSuppressed(e);
                throw notInstalled;
            }
        }
        ours = ours.isPresent() ? ours : EpsgOperations.ours(number.get());
        return ours.isPresent() ? ours.get() : fromDatabase(code, installation);
    }

    private CoordinateOperation fromDatabase(String code, Installation installation) throws FactoryException {
        return DatabaseOperations.asChain(databaseFor(code).createCoordinateOperation(code), installation);
    }

    @Override
    public Set<CoordinateOperation> createFromCoordinateReferenceSystemCodes(String sourceCode, String targetCode)
            throws FactoryException {
        Optional<CoordinateOperationAuthorityFactory> database = database();
        Set<CoordinateOperation> listed = database.isEmpty() || isVain(database.get(), sourceCode, targetCode)
                ? Set.of()
                : DatabaseOperations.withoutOurs(
                        database.get().createFromCoordinateReferenceSystemCodes(sourceCode, targetCode));
        Optional<CoordinateOperation> official = Stock.isAtWork() ? Optional.empty() : official(sourceCode, targetCode);
        if (official.isEmpty()) {
            return listed;
        }
        Set<CoordinateOperation> all = new LinkedHashSet<>(List.of(official.get()));
        listed.forEach(all::add);
        return all;
    }

    /** The tables tell nothing of a factory in front of them, such as that of the user's definitions. */
    private boolean isVain(CoordinateOperationAuthorityFactory database, String sourceCode, String targetCode) {
        return Stock.isAtWork() && partners.haveNoWay(sourceCode, targetCode) && EpsgTables.areOf(database);
    }

    private Optional<CoordinateOperation> official(String sourceCode, String targetCode) throws FactoryException {
        CoordinateReferenceSystem source;
        CoordinateReferenceSystem target;
        try {
            source = crsFactory().createCoordinateReferenceSystem(sourceCode);
            target = crsFactory().createCoordinateReferenceSystem(targetCode);
        } catch (FactoryException e) {
            // The database has already had its say about these codes.
            return Optional.empty();
        }
        try {
            Answer answer = planner.request(Installation.current()).answer(source, target);
            return Optional.ofNullable(answer.by() == Answer.By.OFFICIAL ? answer.operation() : null);
        } catch (OperationNotFoundException e) {
            return Optional.empty();
        }
    }

    @Override
    public IdentifiedObject createObject(String code) throws FactoryException {
        Optional<CoordinateOperationAuthorityFactory> database = database();
        try {
            return database.isPresent()
                    ? database.get().createObject(code)
                    : crsFactory().createObject(code);
        } catch (NoSuchIdentifierException e) {
            if (EpsgCodes.parse(code).flatMap(EpsgOperations::entry).isEmpty()) {
                throw e;
            }
            return createCoordinateOperation(code);
        }
    }

    @Override
    public Set<String> getAuthorityCodes(Class<? extends IdentifiedObject> type) throws FactoryException {
        Optional<CoordinateOperationAuthorityFactory> database = database();
        return database.isPresent() ? database.get().getAuthorityCodes(type) : Set.of();
    }

    @Override
    public InternationalString getDescriptionText(String code) throws FactoryException {
        return databaseFor(code).getDescriptionText(code);
    }
}
