package org.trigpoint.tools;

import java.util.ArrayList;
import java.util.List;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.national.Procedures;
import org.trigpoint.national.Sides;
import org.trigpoint.recognition.KnownDatum;

/** What can be wrong with a row of the catalogue that is well formed. The build asks, so the running plugin need not. */
public final class RowChecks {
    private RowChecks() {}

    /** Each names its line. */
    public static List<String> faults(Catalogue catalogue) {
        List<String> faults = new ArrayList<>();
        catalogue.forEachRow((link, place) -> {
            try {
                check(link);
            } catch (IllegalArgumentException e) {
                faults.add(place + e.getMessage());
            }
        });
        return faults;
    }

    private static void check(Link link) {
        requireDatum(link.source(), link.kind() == Link.Kind.OFFSET);
        requireDatum(link.target(), link.isVertical());
        for (KnownGrid grid : link.grids()) {
            boolean heights = !grid.kind().isShift() && grid.kind() != GridKind.GEOCENTRIC_SHIFT;
            require(heights == link.isVertical(), grid.id() + (heights ? " holds heights" : " holds no heights"));
            require(link.countries().contains(grid.country()), grid.id() + " is another country's grid");
        }
        int via = link.words(Link.Option.VIA).size();
        require(via == 0 || via == (link.isVertical() ? 1 : 2), "via names one CRS for heights, and two for positions");
        Sides.weight(link, 0, 0);
        if (link.isAlways() && !link.isVertical()) {
            Procedures.of(link);
        }
    }

    private static void requireDatum(Link.Datum datum, boolean vertical) {
        require(
                KnownDatum.of(datum.code())
                        .filter(known -> known.isVertical() == vertical && known.greenwichCode() == datum.code())
                        .isPresent(),
                datum.code()
                        + (vertical
                                ? " is not a vertical datum"
                                : " is not a geodetic datum that counts from Greenwich"));
    }

    private static void require(boolean sound, String problem) {
        if (!sound) {
            throw new IllegalArgumentException(problem);
        }
    }
}
