package org.trigpoint.geoserver.heights;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.namespace.QName;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.trigpoint.geoserver.Host;
import org.trigpoint.geoserver.layer.Crss;
import org.trigpoint.geoserver.layer.HeightLayer;
import org.trigpoint.geoserver.layer.Vertices;
import org.trigpoint.geoserver.order.RequestOrder;
import org.trigpoint.geoserver.order.TwoWayCrs;

/** Mends the filters and geometries of a WFS request, for its layers with heights, before it runs. */
final class WfsRequests {
    /** WFS's wrappers for the requests of all its versions, each with the getter of its parts. */
    private static final Map<String, String> PARTS = Map.of(
            "org.geoserver.wfs.request.GetFeatureRequest", "getQueries",
            "org.geoserver.wfs.request.TransactionRequest", "getElements",
            "org.geoserver.wfs.request.LockFeatureRequest", "getLocks");

    private final Object catalog;
    private final Map<QName, Optional<HeightLayer>> layers = new HashMap<>();
    private final Map<HeightLayer, HeightEdits> edits = new HashMap<>();

    private String version = "";

    WfsRequests(Object catalog) {
        this.catalog = catalog;
    }

    void mend(Object request) throws ReflectiveOperationException {
        version = Host.has(request, "getVersion") ? String.valueOf(Host.call(request, "getVersion")) : "";
        // GetPropertyValue has no wrapper.
        if (Host.has(request, "getValueReference")) {
            Object query = Host.call(request, "getAbstractQueryExpression");
            if (query != null && Host.has(query, "getTypeNames")) {
                mendFilter(query, Host.list(query, "getTypeNames"));
            }
        }
        for (Map.Entry<String, String> kind : PARTS.entrySet()) {
            Object wrapper = Host.call(Host.type(kind.getKey()), "adapt", request);
            for (Object part : wrapper == null ? List.of() : Host.list(wrapper, kind.getValue())) {
                mendPart(part);
            }
        }
    }

    private void mendPart(Object part) throws ReflectiveOperationException {
        switch (part.getClass().getSuperclass().getSimpleName()) {
            case "Query" -> mendFilter(part, Host.list(part, "getTypeNames"));
            case "Delete", "Lock" -> mendFilter(part, Collections.singletonList(Host.call(part, "getTypeName")));
            case "Insert" -> mendFeatures(part);
            case "Replace" -> mendFilter(part, mendFeatures(part));
            case "Update" -> mendUpdate(part);
            default -> {}
        }
    }

    private void mendFilter(Object part, List<?> names) throws ReflectiveOperationException {
        if (Host.call(part, "getFilter") instanceof Filter filter) {
            Optional<HeightLayer> layer = (names.size() == 1 ? layer(names.get(0)) : Optional.<HeightLayer>empty())
                    .filter(found -> Crss.isSolid(found.served()));
            Filter ordered = new RequestOrder(layer.map(this::implied).orElse(null)).mend(filter);
            if (layer.isPresent()) {
                Host.call(
                        part,
                        "setFilter",
                        PlanFilter.of(ordered, layer.get().source().getSchema()));
            } else if (!ordered.equals(filter)) {
                Host.call(part, "setFilter", ordered);
            }
        }
    }

    private void mendUpdate(Object update) throws ReflectiveOperationException {
        Object name = Host.call(update, "getTypeName");
        mendFilter(update, Collections.singletonList(name));
        for (Object property : Host.list(update, "getUpdateProperties")) {
            if (Host.call(property, "getValue") instanceof Geometry geometry) {
                Host.call(property, "setValue", convert(name, asUpdate(name, geometry)));
            }
        }
    }

    /** GeoServer reads an Update's geometry that states no CRS in the order that the version implies, unlike an Insert's. */
    private Geometry asUpdate(@Nullable Object name, Geometry geometry) throws ReflectiveOperationException {
        HeightLayer layer = layer(name).orElse(null);
        if (layer == null || geometry.getUserData() instanceof CoordinateReferenceSystem) {
            return geometry;
        }
        Object implied = Host.call(
                Host.type("org.geoserver.wfs.WFSReprojectionUtil"), "getDeclaredCrs", layer.served(), version);
        geometry.setUserData(implied);
        return TwoWayCrs.of(implied)
                .filter(crs -> crs.area().fitsOnlySwapped(geometry.getEnvelopeInternal()))
                .map(crs -> Vertices.swap(geometry))
                .orElse(geometry);
    }

    /** Returns the names of the features' layers. */
    private List<QName> mendFeatures(Object part) throws ReflectiveOperationException {
        Set<QName> names = new LinkedHashSet<>();
        for (Object item : Host.list(part, "getFeatures")) {
            if (item instanceof SimpleFeature feature) {
                Name type = feature.getFeatureType().getName();
                QName name = new QName(type.getNamespaceURI(), type.getLocalPart());
                names.add(name);
                for (int k = 0; k < feature.getAttributeCount(); k++) {
                    if (feature.getAttribute(k) instanceof Geometry geometry) {
                        feature.setAttribute(k, convert(name, geometry));
                    }
                }
            }
        }
        return List.copyOf(names);
    }

    private Geometry convert(@Nullable Object name, Geometry geometry) throws ReflectiveOperationException {
        HeightLayer layer = layer(name).orElse(null);
        if (layer == null) {
            return new RequestOrder(null).mend(geometry);
        }
        // In every version, GeoServer takes an inserted geometry that states no CRS to be in the layer's.
        return edits.computeIfAbsent(layer, HeightEdits::new).convert(new RequestOrder(layer.served()).mend(geometry));
    }

    /** The CRS of a filter's ordinates that state none. From WFS 1.1 it has EPSG's order. */
    private CoordinateReferenceSystem implied(HeightLayer layer) {
        return TwoWayCrs.of(layer.served())
                .filter(crs -> !version.startsWith("1.0"))
                .map(TwoWayCrs::epsg)
                .orElse(layer.served());
    }

    private Optional<HeightLayer> layer(@Nullable Object typeName) throws ReflectiveOperationException {
        if (!(typeName instanceof QName name)) {
            return Optional.empty();
        }
        Optional<HeightLayer> layer = layers.get(name);
        if (layer == null) {
            layer = HeightLayer.of(
                    Host.call(catalog, "getFeatureTypeByName", name.getNamespaceURI(), name.getLocalPart()));
            layers.put(name, layer);
        }
        return layer;
    }
}
