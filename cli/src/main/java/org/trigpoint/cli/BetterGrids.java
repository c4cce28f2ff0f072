package org.trigpoint.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.trigpoint.GridStatus;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.grid.store.PublishedFile;
import org.trigpoint.tools.download.Order;

/** The missing grids that would make a pair better, and the command that gets them. */
record BetterGrids(List<GridStatus> grids, String source, String target) {
    private static final int MOST_NAMED = 5;

    /** A line for each grid, and one for the command. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (GridStatus grid : grids.subList(0, Math.min(grids.size(), MOST_NAMED))) {
            long bytes = PublishedFile.of(KnownGrid.of(grid.id()).withParts()).stream()
                    .mapToLong(PublishedFile::size)
                    .sum();
            lines.add(grid.title() + " (" + grid.id() + ", " + Order.size(bytes) + ")");
        }
        if (grids.size() > MOST_NAMED) {
            lines.add("and " + (grids.size() - MOST_NAMED) + " more; --at narrows them to one place");
        }
        if (!grids.isEmpty()) {
            lines.add("Run '" + command() + "', then give --grids DIR.");
        }
        return lines;
    }

    private String command() {
        return "trigpoint grids download --to DIR "
                + (grids.size() > MOST_NAMED
                        ? "--crs " + argument(source, "SOURCE") + " --crs " + argument(target, "TARGET")
                        : "--grid " + grids.stream().map(GridStatus::id).collect(Collectors.joining(",")));
    }

    private static String argument(String label, String otherwise) {
        return label.matches("[\\w:+./-]+") ? label : otherwise;
    }
}
