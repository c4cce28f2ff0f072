package org.trigpoint;

import java.util.Optional;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;

/** Whether a grid is in use, and from where. */
public final class GridStatus {
    public enum State {
        /** It is at hand. Outside the first six countries, it may not have been opened yet. */
        LOADED,
        MISSING,
        DAMAGED
    }

    private final KnownGrid grid;
    private final State state;
    private final String fileName;
    private final String origin;
    private final String problem;

    private GridStatus(KnownGrid grid, State state, String fileName, String origin, String problem) {
        this.grid = grid;
        this.state = state;
        this.fileName = fileName;
        this.origin = origin;
        this.problem = problem;
    }

    /** Opens the grid. */
    static GridStatus of(KnownGrid grid, GridStore store) {
        try {
            store.find(grid);
            return unopened(grid, store);
        } catch (DamagedGridException e) {
            return new GridStatus(grid, State.DAMAGED, "", "", String.valueOf(e.getMessage()));
        }
    }

    /** Tells only what is known without opening it. */
    static GridStatus unopened(KnownGrid grid, GridStore store) {
        Optional<DamagedGridException> damage = store.knownDamage(grid);
        if (damage.isPresent()) {
            return new GridStatus(
                    grid, State.DAMAGED, "", "", String.valueOf(damage.get().getMessage()));
        }
        return store.locate(grid)
                .map(source -> new GridStatus(grid, State.LOADED, source.fileName(), source.origin(), ""))
                .orElseGet(() -> new GridStatus(grid, State.MISSING, "", "", grid.howToGet()));
    }

    /** As {@code trigpoint grids download --grid} takes it. */
    public String id() {
        return grid.id();
    }

    public String title() {
        return grid.title();
    }

    public State state() {
        return state;
    }

    /** Empty unless the grid is loaded. */
    public String fileName() {
        return fileName;
    }

    /** "embedded" or the file's path; empty unless the grid is loaded. */
    public String origin() {
        return origin;
    }

    /** How to get a missing grid, or which file is damaged and why; empty for a loaded one. */
    public String problem() {
        return problem;
    }

    @Override
    public String toString() {
        return title() + ": " + (state == State.LOADED ? fileName + " (" + origin + ")" : state + ". " + problem);
    }
}
