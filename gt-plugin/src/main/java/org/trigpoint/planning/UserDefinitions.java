package org.trigpoint.planning;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationAuthorityFactory;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.referencing.factory.epsg.CoordinateOperationFactoryUsingWKT;
import org.geotools.referencing.operation.AuthorityBackedFactory;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geotools.Epsg;
import org.trigpoint.geotools.Stock;

/**
 * The CRS pairs in the user's {@code epsg_operations.properties}, each with a factory that honours it. We are asked before
 * that file's own factory, so we have to look. That is an authority factory in plain GeoTools and up to GeoServer 2.27.4,
 * and an operation factory after it.
 */
final class UserDefinitions {
    private final Map<List<String>, CoordinateOperationFactory> pairs = new HashMap<>();

    UserDefinitions(Stock stock) throws FactoryException {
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

    Optional<CoordinateOperationFactory> between(int firstCode, int secondCode) {
        return Optional.ofNullable(pairs.get(List.of("EPSG:" + firstCode, "EPSG:" + secondCode)));
    }

    boolean isEmpty() {
        return pairs.isEmpty();
    }

    Optional<CoordinateOperationFactory> between(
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
