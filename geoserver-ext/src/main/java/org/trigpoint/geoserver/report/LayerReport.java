package org.trigpoint.geoserver.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.GridStatus;
import org.trigpoint.geoserver.Host;
import org.trigpoint.geoserver.Json;
import org.trigpoint.geoserver.order.StoredOrders;

/** Which layers Trigpoint affects, by how much, and what an administrator should do about them. */
public final class LayerReport {
    /** Half a pixel at zoom level 22 of Web Mercator, in Europe. */
    private static final double VISIBLE_METRES = 0.01;

    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./:,-]+");

    final List<Finding> findings = new ArrayList<>();

    /** The layers and groups whose tiles are wrong if stock GeoServer made them. */
    final List<String> staleTiles;

    /** The same for release 1.1. */
    final List<String> staleOnUpgrade;

    private final Path gridFolder;
    private final Routes routes;
    private final StoredOrders orders;

    /** The download command names the folder, where the server looks for grids. */
    public LayerReport(Object geoServer, Path gridFolder, Routes routes, StoredOrders orders)
            throws ReflectiveOperationException {
        this.gridFolder = gridFolder;
        this.routes = routes;
        this.orders = orders;
        Object catalog = Host.get(geoServer, "getCatalog");
        for (Object layer : Host.list(catalog, "getLayers")) {
            findings.add(examine(geoServer, layer));
        }
        findings.sort(Finding.ORDER);
        staleTiles = withGroups(catalog, finding -> finding.moves(VISIBLE_METRES));
        staleOnUpgrade = withGroups(catalog, finding -> finding.movesOnUpgrade(VISIBLE_METRES));
    }

    /** The names of the chosen layers, and then of the groups that hold them. */
    private List<String> withGroups(Object catalog, Predicate<Finding> chosen) throws ReflectiveOperationException {
        Set<String> layers =
                findings.stream().filter(chosen).map(Finding::name).collect(Collectors.toCollection(TreeSet::new));
        Stream<String> groups = Host.list(catalog, "getLayerGroups").stream()
                .filter(group -> holdsAny(group, layers))
                .map(LayerReport::name)
                .sorted();
        return Stream.concat(layers.stream(), groups).toList();
    }

    private Finding examine(Object geoServer, Object info) {
        CatalogLayer layer = null;
        try {
            layer = CatalogLayer.read(geoServer, Host.get(info, "getResource"), orders);
            if (layer.declared().isBlank()) {
                return Finding.undeclared(
                        name(info), layer, routes.codeOf(layer.crs()).orElse(null));
            }
            return Finding.of(name(info), layer, routes.from(layer.crs()));
        } catch (ReflectiveOperationException | FactoryException | RuntimeException e) {
            return Finding.broken(name(info), layer, e);
        }
    }

    /** A group that cannot be read may hold anything. */
    private static boolean holdsAny(Object group, Set<String> layers) {
        try {
            return Host.list(group, "layers").stream().anyMatch(layer -> layers.contains(name(layer)));
        } catch (ReflectiveOperationException e) {
            return !layers.isEmpty();
        }
    }

    private static String name(Object published) {
        try {
            return Host.get(published, "prefixedName").toString();
        } catch (ReflectiveOperationException | RuntimeException e) {
            return "(a layer whose name cannot be read)";
        }
    }

    long count(Finding.State state) {
        return findings.stream().filter(finding -> finding.state() == state).count();
    }

    List<GridStatus> missingGrids() {
        Map<String, GridStatus> grids = new TreeMap<>();
        findings.forEach(finding -> finding.survey().missingGrids().forEach(grid -> grids.put(grid.id(), grid)));
        return List.copyOf(grids.values());
    }

    /** For a POSIX shell; null for no grids. */
    @Nullable
    String download(List<GridStatus> grids) {
        String folder = gridFolder.toString();
        String word = PLAIN_WORD.matcher(folder).matches() ? folder : "'" + folder.replace("'", "'\\''") + "'";
        return grids.isEmpty()
                ? null
                : "trigpoint grids download --to " + word + " --grid "
                        + grids.stream().map(GridStatus::id).collect(Collectors.joining(","));
    }

    public Json json() {
        return new ReportJson(this).write();
    }

    public String html() {
        return new ReportPage(this).write();
    }
}
