package org.trigpoint.tools.download;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.trigpoint.Trigpoint;
import org.trigpoint.grid.store.KnownGrid;

/** The words by which people ask the command and the build for grids. */
public final class GridChoice {
    private GridChoice() {}

    /**
     * Each name is a grid's id or file name, a country's code, {@code core} or {@code all}, in any case; or a CRS's
     * code, such as {@code EPSG:23030}, or two of them parted by a slash.
     *
     * @throws IllegalArgumentException for any other
     */
    public static List<KnownGrid> named(List<String> names) {
        return names.stream()
                .flatMap(name -> named(name.strip()).stream())
                .distinct()
                .toList();
    }

    private static List<KnownGrid> named(String name) {
        String word = name.toLowerCase(Locale.ROOT);
        if (word.equals("all") || word.equals("core")) {
            return word.equals("all") ? KnownGrid.all() : KnownGrid.core();
        }
        if (name.contains(":")) {
            try {
                List<CoordinateReferenceSystem> systems = new ArrayList<>();
                for (String code : name.split("/", 2)) {
                    systems.add(Trigpoint.parseCrs(code));
                }
                return missingFor(systems);
            } catch (FactoryException e) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
        }
        Optional<KnownGrid> one = KnownGrid.find(name).or(() -> KnownGrid.forCitedName(name));
        // PROJ-data's file names say uk, where ISO 3166 says gb.
        String country = word.equals("uk") ? "gb" : word;
        List<KnownGrid> grids = one.map(KnownGrid::withParts).orElseGet(() -> KnownGrid.all().stream()
                .filter(grid -> grid.country().equals(country))
                .toList());
        if (grids.isEmpty()) {
            throw new IllegalArgumentException('"' + name.replaceAll("\\p{Cc}", "?")
                    + "\" is neither a grid, as 'trigpoint grids list COUNTRY' names them, nor one of the countries "
                    + String.join(" ", countries()));
        }
        return grids;
    }

    /** The grids that are not at hand and would improve a pair of CRSs, or the way between one CRS and WGS 84. */
    public static List<KnownGrid> missingFor(List<CoordinateReferenceSystem> systems) throws FactoryException {
        CoordinateReferenceSystem source = placed(systems.get(0));
        CoordinateReferenceSystem target = systems.size() > 1
                ? placed(systems.get(1))
                : CRS.decode(source.getCoordinateSystem().getDimension() > 2 ? "EPSG:4979" : "EPSG:4326");
        return Trigpoint.explain(source, target).missingGrids().stream()
                .flatMap(grid -> KnownGrid.of(grid.id()).withParts().stream())
                .toList();
    }

    /** A height has no transformation until it has a position. */
    private static CoordinateReferenceSystem placed(CoordinateReferenceSystem crs) throws FactoryException {
        return crs instanceof VerticalCRS
                ? new DefaultCompoundCRS(crs.getName().getCode(), CRS.decode("EPSG:4326"), crs)
                : crs;
    }

    public static List<String> countries() {
        return KnownGrid.all().stream()
                .map(KnownGrid::country)
                .distinct()
                .sorted()
                .toList();
    }
}
