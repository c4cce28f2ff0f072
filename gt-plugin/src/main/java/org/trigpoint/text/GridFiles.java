package org.trigpoint.text;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.text.syntax.Place;

/**
 * The grids that a text names. A grid's name says which datum the CRS is on, and that datum's official route then does
 * the rest. No file is opened by the path in a text.
 */
final class GridFiles {
    private GridFiles() {}

    /** The null grid shifts nothing: the angles are WGS 84's, whatever ellipsoid they are projected from. */
    static boolean isNull(String list) {
        return list.matches("(?i)@?null");
    }

    /** @param lists of names with commas between them; one that starts with {@code @} may be missing */
    static Binding binding(List<String> lists, Place place) throws FactoryException {
        String all = String.join(",", lists);
        List<KnownDatum> datums = new ArrayList<>();
        for (String entry : all.split(",", -1)) {
            boolean optional = entry.startsWith("@");
            String name = entry.substring(optional ? 1 : 0);
            Optional<KnownGrid> grid = find(name);
            if (grid.isEmpty() && (optional || name.equals("null"))) {
                continue;
            }
            if (grid.isEmpty()) {
                throw place.error("the grid " + quote(name) + " is not one of the official grids that Trigpoint knows");
            }
            List<KnownDatum> served = datums(grid.get(), name, optional, place);
            if (datums.isEmpty()) {
                datums.addAll(served);
            } else if (datums.retainAll(served) && datums.isEmpty()) {
                throw place.error("the grids " + quote(all) + " are for different datums");
            }
        }
        if (datums.isEmpty()) {
            throw place.error("none of " + quote(all) + " is an official grid that Trigpoint knows");
        }
        return new Binding.Grid(datums, all, place);
    }

    /** PROJ names a pair of NADCON's files without their extension. */
    private static Optional<KnownGrid> find(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return KnownGrid.forCitedName(name).or(() -> KnownGrid.forCitedName(name + ".las"));
    }

    /** The one with the greatest area first, since a geoid may serve a mainland's datum and its islands'. */
    private static List<KnownDatum> datums(KnownGrid grid, String name, boolean optional, Place place)
            throws FactoryException {
        List<Link> links = Catalogue.get().links().stream()
                .filter(link -> link.grids().contains(grid) && runsUnasked(link))
                .sorted(Comparator.comparingDouble(GridFiles::size).reversed())
                .toList();
        if (links.isEmpty()) {
            throw place.error("the grid " + quote(name) + " is not supported here: it is neither a geoid nor an old"
                    + " datum's official way to WGS 84");
        }
        if (!optional && !links.get(0).isAlways() && !GridStore.current().has(grid)) {
            throw place.error("the grid " + quote(name) + " is not installed. " + grid.howToGet());
        }
        return links.stream()
                .map(link -> link.kind() == Link.Kind.HEIGHT ? link.target() : link.source())
                .flatMap(datum -> KnownDatum.of(datum.code()).stream())
                .toList();
    }

    /** Of the named links, those of the first six countries are variants of a route that does. */
    private static boolean runsUnasked(Link link) {
        return link.kind() == Link.Kind.HEIGHT
                || (!link.isReversed()
                        && (link.kind() == Link.Kind.OLD || (link.kind() == Link.Kind.NAMED && link.isAlways())));
    }

    private static double size(Link link) {
        return (link.box().east() - link.box().west())
                * (link.box().north() - link.box().south());
    }
}
