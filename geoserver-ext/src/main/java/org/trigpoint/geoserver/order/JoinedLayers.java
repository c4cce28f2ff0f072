package org.trigpoint.geoserver.order;

import java.util.Optional;
import javax.xml.namespace.QName;
import org.geotools.api.data.Join;
import org.geotools.api.data.Query;
import org.trigpoint.geoserver.Host;

/** The layers of a WFS join but the first. The database reads them itself, and is given their filters untransformed. */
public final class JoinedLayers {
    private JoinedLayers() {}

    /**
     * Puts the ordinates that state a {@link TwoWayCrs} in the order in which their layer is stored.
     *
     * @param context a GetFeatureContext
     */
    public static void mendFilters(Object context, Object catalog, StoredOrders orders)
            throws ReflectiveOperationException {
        for (Join join : ((Query) Host.get(context, "getQuery")).getJoins()) {
            Optional<StoredOrder> order = orderOf(join, context, catalog, orders);
            if (order.isPresent() && join.getFilter() != null) {
                boolean northFirst = order.get().northFirst();
                join.setFilter(SwappingFilter.of(join.getFilter(), (extent, stated) -> TwoWayCrs.of(stated)
                        .filter(crs -> crs.northFirst() != northFirst)
                        .isPresent()));
            }
        }
    }

    /** A join knows only its table's name. */
    private static Optional<StoredOrder> orderOf(Join join, Object context, Object catalog, StoredOrders orders)
            throws ReflectiveOperationException {
        for (Object query : Host.list(Host.get(context, "getRequest"), "getQueries")) {
            for (Object typeName : Host.list(query, "getTypeNames")) {
                Object info = typeName instanceof QName name
                        ? Host.call(catalog, "getFeatureTypeByName", name.getNamespaceURI(), name.getLocalPart())
                        : null;
                if (info != null && join.getTypeName().equals(Host.call(info, "getNativeName"))) {
                    return orders.of(info);
                }
            }
        }
        return Optional.empty();
    }
}
