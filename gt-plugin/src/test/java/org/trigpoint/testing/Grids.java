package org.trigpoint.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.geotools.referencing.CRS;
import org.junit.rules.ExternalResource;
import org.trigpoint.Trigpoint;
import org.trigpoint.grid.store.GridStore;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.national.Installation;

/** Chooses the grids and countries for one test, and puts the usual ones back after it. */
public final class Grids extends ExternalResource {
    private boolean changed;

    /** Skips, or fails where data is required, unless the build has embedded these. */
    public static void require(KnownGrid... grids) {
        for (KnownGrid grid : grids) {
            try {
                if (GridStore.current().find(grid).isEmpty()) {
                    throw TestData.lacking(grid.title() + " (-Dgrids.dir)");
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Nothing embedded: only what is in these folders. */
    public void only(Path... folders) {
        GridStore.install(GridStore.of(List.of(folders), false));
        changed();
    }

    public void disable(String countries) {
        System.setProperty("trigpoint.disable", countries);
        Installation.current();
        changed();
    }

    private void changed() {
        changed = true;
        CRS.reset("");
    }

    @Override
    protected void after() {
        if (changed) {
            System.clearProperty("trigpoint.disable");
            Trigpoint.reloadGrids();
        }
    }
}
