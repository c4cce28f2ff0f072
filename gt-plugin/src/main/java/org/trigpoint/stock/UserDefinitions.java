package org.trigpoint.stock;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.Set;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationAuthorityFactory;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.factory.epsg.CoordinateOperationFactoryUsingWKT;
import org.geotools.referencing.operation.AuthorityBackedFactory;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.endpoint.DatumEnd;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.geotools.Epsg;
import org.trigpoint.geotools.Stock;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Given;
import org.trigpoint.link.NamedOperation;
import org.trigpoint.national.Installation;

/**
 * The CRS pairs in the user's {@code epsg_operations.properties}, each with a factory that honours it. We are asked before
 * that file's own factory, so we have to look. That is an authority factory in plain GeoTools and up to GeoServer 2.27.4,
 * and an operation factory after it.
 */
public final class UserDefinitions {
    private final Map<List<String>, CoordinateOperationFactory> pairs = new HashMap<>();

    public UserDefinitions(Stock stock) throws FactoryException {
        CoordinateOperationFactory first = stock.first();
        add(keysOfOperationFactory(first), first);
        List<CoordinateOperationAuthorityFactory> authorities = Epsg.operationAuthorities();
        // The registered one does not see a folder that was named after it was made.
        Hints hints = stock.hints();
        if (Hints.getSystemDefault(Hints.CRS_AUTHORITY_EXTRA_DIRECTORY) != null
                || (hints != null && hints.containsKey(Hints.CRS_AUTHORITY_EXTRA_DIRECTORY))) {
            authorities.add(new CoordinateOperationFactoryUsingWKT(hints));
        }
        for (CoordinateOperationAuthorityFactory authority : authorities) {
            if (authority instanceof CoordinateOperationFactoryUsingWKT file && file.isAvailable()) {
                add(file.getAuthorityCodes(CoordinateOperation.class), new BackedByFile(hints, file));
            }
        }
    }

    /** By reflection, since PropertyCoordinateOperationFactory is newer than the GeoTools that we compile against. */
    private static Collection<String> keysOfOperationFactory(CoordinateOperationFactory factory)
            throws FactoryException {
        for (Class<?> type = factory.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals("org.geotools.referencing.operation.PropertyCoordinateOperationFactory")) {
                try {
                    Method definitions = type.getDeclaredMethod("getDefinitions");
                    definitions.setAccessible(true);
                    return definitions.invoke(factory) instanceof Properties found
                            ? found.stringPropertyNames()
                            : List.of();
                } catch (ReflectiveOperationException e) {
                    throw new FactoryException("Cannot tell which operations epsg_operations.properties defines", e);
                }
            }
        }
        return List.of();
    }

    private void add(Collection<String> keys, CoordinateOperationFactory factory) {
        for (String key : keys) {
            String[] codes = key.split(",", -1);
            if (codes.length == 2) {
                pairs.putIfAbsent(List.of(qualified(codes[0]), qualified(codes[1])), factory);
                pairs.putIfAbsent(List.of(qualified(codes[1]), qualified(codes[0])), factory);
            }
        }
    }

    private static String qualified(String code) {
        String plain = code.strip().toUpperCase(Locale.ROOT);
        return plain.contains(":") ? plain : "EPSG:" + plain;
    }

    /** The entry for two CRSs, by their codes. */
    public Optional<CoordinateOperation> operation(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        return create(between(source, target), source, target);
    }

    /** The entry for two datums' geographic CRSs, between those as EPSG has them. */
    public Optional<CoordinateOperation> operation(DatumEnd from, DatumEnd to) throws FactoryException {
        for (int source : isEmpty() ? List.<Integer>of() : from.crsCodes()) {
            for (int target : to.crsCodes()) {
                CoordinateOperationFactory factory = pairs.get(List.of("EPSG:" + source, "EPSG:" + target));
                if (factory != null && !from.isSame(to)) {
                    return create(Optional.of(factory), Epsg.crs(source), Epsg.crs(target));
                }
            }
        }
        return Optional.empty();
    }

    /** What the factory with the entry for two ends' geographic CRSs makes of the ends themselves. */
    public Optional<CoordinateOperation> operationByBases(Endpoint source, Endpoint target) throws FactoryException {
        return create(between(source.datum().crs(), target.datum().crs()), source.crs(), target.crs());
    }

    private static Optional<CoordinateOperation> create(
            Optional<CoordinateOperationFactory> factory,
            CoordinateReferenceSystem source,
            CoordinateReferenceSystem target)
            throws FactoryException {
        return factory.isEmpty()
                ? Optional.empty()
                : Optional.of(Stock.alone(() -> factory.get().createOperation(source, target)));
    }

    public boolean relatesHeights(Endpoint source, Endpoint target) {
        return source.height() instanceof Endpoint.Gravity from
                && target.height() instanceof Endpoint.Gravity to
                && between(from.crs(), to.crs()).isPresent();
    }

    /**
     * The entries that could be a part of the way between two datums: from each one to its modern end, ETRS89 or WGS 84,
     * and from its modern end to the other. As in GeoTools, an entry for ETRS89 says nothing of WGS 84.
     */
    public List<Edge> legs(DatumEnd one, DatumEnd other) throws FactoryException {
        Catalogue catalogue = Catalogue.get();
        List<Edge> legs = new ArrayList<>();
        for (DatumEnd end : isEmpty() ? List.<DatumEnd>of() : List.of(one, other)) {
            DatumEnd far = end.equals(one) ? other : one;
            Set<Integer> ends = Set.copyOf(List.of(catalogue.frameOf(end.code()), catalogue.frameOf(far.code())));
            List<Integer> modern = catalogue.linksFromOld(end.code()).stream()
                    .map(link -> link.target().code())
                    .filter(code -> !ends.contains(catalogue.frameOf(code)))
                    .distinct()
                    .toList();
            List<Integer> hubs = new ArrayList<>(modern);
            hubs.addAll(ends.contains(Frame.ETRS89) ? List.of() : List.of(Frame.ETRS89, Frame.WGS84));
            Optional<Edge> leg = Optional.empty();
            for (int k = 0; k < hubs.size() && leg.isEmpty(); k++) {
                leg = edge(end, DatumEnd.of(hubs.get(k)));
            }
            leg.ifPresent(legs::add);
            for (int code : modern) {
                edge(DatumEnd.of(code), far).ifPresent(legs::add);
            }
        }
        return legs;
    }

    /** The entry for two datums. */
    public Optional<Edge> edge(DatumEnd from, DatumEnd to) throws FactoryException {
        Optional<CoordinateOperation> defined = from.isKnown() && to.isKnown() ? operation(from, to) : Optional.empty();
        if (defined.isEmpty()) {
            return Optional.empty();
        }
        OptionalInt named = Operations.namedIn(defined.get());
        // Which way a named operation runs is told by its datums, and not by the order of the entry's codes.
        List<MathTransform> steps = named.isPresent()
                ? NamedOperation.steps(named.getAsInt(), from.code(), to.code(), Installation.current())
                : Operations.onDatums(defined.get());
        String title =
                "Between " + from.title() + " and " + to.title() + ": your definition in epsg_operations.properties.";
        return Optional.of(new Given(Edge.Kind.USER, from.code(), to.code(), Double.NaN, title, solid -> steps));
    }

    public boolean isEmpty() {
        return pairs.isEmpty();
    }

    private Optional<CoordinateOperationFactory> between(
            @Nullable CoordinateReferenceSystem first, @Nullable CoordinateReferenceSystem second) {
        if (first == null || second == null) {
            return Optional.empty();
        }
        return first.getIdentifiers().stream()
                .flatMap(one -> second.getIdentifiers().stream()
                        .map(other -> List.of(qualified(one.toString()), qualified(other.toString()))))
                .filter(pairs::containsKey)
                .findFirst()
                .map(pairs::get);
    }

    private static final class BackedByFile extends AuthorityBackedFactory {
        private final CoordinateOperationAuthorityFactory file;

        BackedByFile(@Nullable Hints hints, CoordinateOperationAuthorityFactory file) {
            super(hints);
            this.file = file;
        }

        @Override
        protected CoordinateOperationAuthorityFactory getAuthorityFactory() {
            return file;
        }

        /** Reached only if the user's definition is unusable; the file holds no CRS to pivot through. */
        @Override
        protected @Nullable CoordinateOperation tryWellKnownPivots(GeographicCRS source, GeographicCRS target) {
            return null;
        }
    }
}
