package org.trigpoint.pipeline;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.grid.store.LoadedGrid;

/**
 * The grids that one of a step's parameters lists. The first that holds a point serves it.
 *
 * @param names as they were written
 * @param passesOthers whether a point in none of them is left as it is, which the name {@code null} asks for
 */
record NamedGrids(String names, List<GridSet> grids, boolean passesOthers) {
    static NamedGrids read(Settings step, String key, GridStore store, GridKind... kinds) throws FactoryException {
        String names = step.required(key);
        List<GridSet> grids = new ArrayList<>();
        for (String entry : names.split(",", -1)) {
            String name = entry.startsWith("@") ? entry.substring(1) : entry;
            if (name.equals("null")) {
                return new NamedGrids(names, grids, true);
            }
            if (!name.matches("[^/\\\\:]+")) {
                throw step.error(quote(name) + " is not a file's name alone. Put the grid in a grid folder:"
                        + " paths and URLs are not followed");
            }
            Optional<GridSet> grid = find(step, name, store, List.of(kinds));
            if (grid.isEmpty() && !entry.startsWith("@")) {
                throw step.error(quote(name) + " is in none of the grid folders"
                        + KnownGrid.forCitedName(name)
                                .map(known -> ". " + known.howToGet())
                                .orElse(""));
            }
            grid.ifPresent(grids::add);
        }
        return new NamedGrids(names, grids, grids.isEmpty());
    }

    /** The file of that name; or else a known grid in another form of the same kind, which may be the embedded one. */
    private static Optional<GridSet> find(Settings step, String name, GridStore store, List<GridKind> kinds)
            throws FactoryException {
        // A height grid that is only cited may be in other units than ours, as VERTCON's is.
        Optional<KnownGrid> known =
                kinds.contains(GridKind.GEOGRAPHIC_HEIGHT) ? KnownGrid.forFileName(name) : KnownGrid.forCitedName(name);
        try {
            boolean inUse = known.flatMap(store::locate)
                    .filter(source -> source.fileName().equalsIgnoreCase(name))
                    .isPresent();
            Optional<LoadedGrid> file = inUse ? store.find(known.orElseThrow()) : store.findFile(name);
            if (file.isPresent() && !kinds.contains(file.get().content().kind())) {
                throw step.error(quote(name) + " is a grid of the kind "
                        + file.get().content().kind() + ", and this operator takes " + kinds);
            }
            return (file.isPresent() || known.isEmpty() ? file : store.find(known.get()))
                    .map(LoadedGrid::content)
                    .filter(grid -> kinds.contains(grid.kind()));
        } catch (DamagedGridException e) {
            throw step.error(String.valueOf(e.getMessage()), e);
        }
    }

    /** For a point that no grid holds. */
    void refuseUnlessPassed(double x, double y) {
        if (!passesOthers && !Double.isNaN(x + y)) {
            throw Operator.refusal("The point " + x + ", " + y + " is outside " + names);
        }
    }
}
