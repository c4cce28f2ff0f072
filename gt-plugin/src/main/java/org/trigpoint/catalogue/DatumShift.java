package org.trigpoint.catalogue;

import java.util.ArrayList;
import java.util.List;

/**
 * The way from one datum to the next, both by EPSG's code.
 *
 * @param links those that are laid over each other for it, the top one first; none where the catalogue does not help
 * @param reversed whether it runs from the links' target to their source
 */
public record DatumShift(int from, int to, List<Link> links, boolean reversed) {
    /** In the place of a datum that is not recognised. */
    public static final int UNKNOWN = -1;

    /** In the place of a vertical datum, for heights above the ellipsoid. */
    public static final int ELLIPSOID = 0;

    public DatumShift {
        links = List.copyOf(links);
    }

    public static DatumShift unlinked(int from, int to) {
        return new DatumShift(from, to, List.of(), false);
    }

    /** From the links' source to their target. */
    public static DatumShift along(List<Link> links) {
        Link last = links.get(links.size() - 1);
        return new DatumShift(
                last.kind() == Link.Kind.HEIGHT ? ELLIPSOID : last.source().code(),
                last.target().code(),
                links,
                false);
    }

    public boolean isLinked() {
        return !links.isEmpty();
    }

    /** The link beneath the others. */
    public Link base() {
        return links.get(links.size() - 1);
    }

    public DatumShift inverse() {
        return new DatumShift(to, from, links, isLinked() && !reversed);
    }

    public static List<DatumShift> inverse(List<DatumShift> path) {
        List<DatumShift> inverse = new ArrayList<>();
        path.forEach(shift -> inverse.add(0, shift.inverse()));
        return inverse;
    }
}
