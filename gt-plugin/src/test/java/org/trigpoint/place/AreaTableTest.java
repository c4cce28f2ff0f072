package org.trigpoint.place;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.geotools.referencing.CRS;
import org.junit.BeforeClass;
import org.junit.Test;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.geodesy.Region;
import org.trigpoint.method.EpsgTables;
import org.trigpoint.testing.TestData;

public class AreaTableTest {
    private record Area(int code, String name, String description, Region box) {
        Territory territory() {
            return AreaTable.of(code, box);
        }
    }

    private static final Map<Integer, Area> AREAS = new TreeMap<>();
    private static final Map<Integer, List<Area>> BY_OPERATION = new HashMap<>();

    @BeforeClass
    public static void readEpsg() throws Exception {
        EpsgTables.query(
                        "SELECT EXTENT_CODE, EXTENT_NAME, EXTENT_DESCRIPTION, BBOX_WEST_BOUND_LON, BBOX_SOUTH_BOUND_LAT,"
                                + " BBOX_EAST_BOUND_LON, BBOX_NORTH_BOUND_LAT FROM EPSG_EXTENT",
                        row -> new Area(
                                row.getInt(1),
                                row.getString(2),
                                row.getString(3),
                                new Region(row.getDouble(4), row.getDouble(5), row.getDouble(6), row.getDouble(7))))
                .forEach(area -> AREAS.put(area.code, area));
        EpsgTables.query(
                        "SELECT O.COORD_OP_CODE, U.EXTENT_CODE FROM EPSG_COORDOPERATION O"
                                + " JOIN EPSG_USAGE U ON U.OBJECT_CODE = O.COORD_OP_CODE"
                                + " WHERE LOWER(U.OBJECT_TABLE_NAME) = 'epsg_coordoperation'"
                                + " AND O.DEPRECATED = 0 AND O.COORD_OP_TYPE <> 'conversion'",
                        row -> new int[] {row.getInt(1), row.getInt(2)})
                .forEach(usage -> BY_OPERATION
                        .computeIfAbsent(usage[0], code -> new ArrayList<>())
                        .add(AREAS.get(usage[1])));
    }

    private static List<Area> areasOfOperations() {
        return BY_OPERATION.values().stream().flatMap(List::stream).distinct().toList();
    }

    @Test
    public void onlyTheseAreasOfOperationsKeepTheirBox() {
        Set<String> boxes = new TreeSet<>();
        for (Area area : areasOfOperations()) {
            Territory territory = area.territory();
            assertTrue(area.name, !territory.samples().isEmpty());
            if (territory.equals(Territory.box(area.box))) {
                boxes.add(area.name);
            }
        }
        assertEquals(
                Set.of(
                        "World",
                        "Europe - west",
                        "Europe - ETRF",
                        "Europe - ETRF by country",
                        "enter here applicable extent"),
                boxes);
    }

    @Test
    public void eachUnitHasLandInItsAreasBox() {
        Set<String> without = new TreeSet<>();
        for (Area area : areasOfOperations()) {
            Territory territory = area.territory();
            for (String unit : territory.units()) {
                if (territory.samples().stream()
                        .noneMatch(p -> Places.isLand(p[0], p[1])
                                && Places.unitAt(p[0], p[1]).orElseThrow().startsWith(unit))) {
                    without.add(area.name);
                }
            }
        }
        // The borders lack these islets, which lie in their own country's waters.
        assertEquals(
                Set.of(
                        "UK - Flannan Isles onshore",
                        "UK - Sule Skerry onshore",
                        "USA - Hawaii - Tern Island and Sorel Atoll"),
                without);
    }

    @Test
    public void everyRowIsEpsgsAndItsUnitsAreNearItsBox() {
        Set<Integer> farOut = new TreeSet<>();
        AreaTable.Rows.BY_CODE.forEach((code, row) -> {
            Area area = AREAS.get(code);
            assertEquals(area.name.strip().replaceAll("\\s+", " "), row.name());
            assertEquals(area.name, AreaTable.keyOf(area.description), row.key());
            assertTrue(area.name, Set.of("", "sea", "box").contains(row.shape()));
            assertEquals(area.name, AreaTable.unitsOf(code), AreaTable.unitsOf(area.description));
            for (String unit : row.unitSet()) {
                boolean[] members = Atlas.get().members(List.of(unit));
                Region near = Box.grown(Box.normal(area.box), Zone.WATERS);
                if (Atlas.get().pieces().stream()
                        .noneMatch(piece -> members[piece.unit()]
                                && !Box.overlaps(near, piece.box()).isEmpty())) {
                    farOut.add(code);
                }
            }
        });
        // These are zones of projections, far out at sea.
        assertEquals(Set.of(1871, 2994, 4173, 4617, 4654), farOut);
    }

    @Test
    public void aCrsFindsItsCountryByItsDescription() throws Exception {
        Map<String, Set<String>> expected = Map.of(
                "EPSG:3763", Set.of("PT"),
                "EPSG:3400", Set.of("CA-AB"),
                "EPSG:2263", Set.of("US-NY"),
                "EPSG:25830", Set.of());
        for (String code : expected.keySet()) {
            String description =
                    CRS.decode(code).getDomainOfValidity().getDescription().toString();
            assertEquals(code, expected.get(code), AreaTable.unitsOf(description));
        }
    }

    @Test
    public void anUnknownAreaKeepsItsBox() {
        Region box = new Region(1, 2, 3, 4);
        assertEquals(Territory.box(box), AreaTable.of(99_999, box));
        assertSame(AreaTable.of(99_999, box), AreaTable.of(99_999, box));
    }

    @Test
    public void theTruePlacesLieInTheirOperationsTerritories() throws Exception {
        List<String> lines = Files.readAllLines(TestData.file("truth/places.tsv"));
        List<String> outside = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] fields = line.split("\t");
            double latitude = Double.parseDouble(fields[3].split(" ")[0]);
            double longitude = Double.parseDouble(fields[3].split(" ")[1]);
            for (String code : fields[6].split(": ")[1].split(" ")) {
                List<Area> areas = BY_OPERATION.getOrDefault(Integer.valueOf(code), List.of());
                if (areas.stream().noneMatch(area -> area.territory().weight(longitude, latitude) == 1)) {
                    outside.add(code + " at " + fields[3]);
                }
            }
        }
        // Each of these is in the operation's box, but not where its words say.
        assertEquals(
                List.of(
                        "1675 at 50.36884 11.45964", // For East Germany, in Bavaria.
                        "1057 at 30.05205 46.65081", // For Kuwait, in Iraq.
                        "1057 at 29.64238 46.72985",
                        "1612 at 69.24784 23.20578", // For Norway's offshore, far inland.
                        "1182 at 55.14189 -117.06527", // For Saskatchewan and the north, in Alberta and Ontario.
                        "1182 at 49.97649 -82.21967"),
                outside);
    }

    @Test
    public void everyLinkOfTheCatalogueHasLandInItsBox() {
        Set<String> without = new TreeSet<>();
        for (Link link : Catalogue.get().links()) {
            List<String> units = link.option(Link.Option.LAND).isPresent()
                    ? link.words(Link.Option.LAND)
                    : link.countries().stream()
                            .map(code -> code.toUpperCase(Locale.ROOT))
                            .toList();
            if (!units.equals(List.of("world"))
                    && Territory.land(units, link.box()).samples().stream().noneMatch(p -> Places.isLand(p[0], p[1]))) {
                without.add(link.area());
            }
        }
        assertEquals(Set.of(), without);
    }
}
