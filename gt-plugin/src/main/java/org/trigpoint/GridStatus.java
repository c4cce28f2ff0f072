package org.trigpoint;

import java.util.Optional;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.grid.store.LoadedGrid;

/** Whether a grid is in use, and from where. */
public final class GridStatus {
    public enum State {
        LOADED,
        MISSING,
        DAMAGED
    }

    private final String title;
    private final State state;
    private final String fileName;
    private final String origin;
    private final String problem;

    private GridStatus(String title, State state, String fileName, String origin, String problem) {
        this.title = title;
        this.state = state;
        this.fileName = fileName;
        this.origin = origin;
        this.problem = problem;
    }

    static GridStatus of(KnownGrid grid, GridStore store) {
        try {
            Optional<LoadedGrid> found = store.find(grid);
            return found.isPresent()
                    ? new GridStatus(
                            grid.title(),
                            State.LOADED,
                            found.get().fileName(),
                            found.get().origin(),
                            "")
                    : new GridStatus(grid.title(), State.MISSING, "", "", grid.howToGet());
        } catch (DamagedGridException e) {
            return new GridStatus(grid.title(), State.DAMAGED, "", "", String.valueOf(e.getMessage()));
        }
    }

    public String title() {
        return title;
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
        return title + ": " + (state == State.LOADED ? fileName + " (" + origin + ")" : state + ". " + problem);
    }
}
