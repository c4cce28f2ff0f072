package org.trigpoint.code;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.trigpoint.Trigpoint;

/**
 * Writes the package's tables: first the definitions, and then, by decoding every code, the index. Its arguments are the
 * folder of the tables, whose root must come first on the class path; the JAR of
 * {@code org.apache.sis.non-free:sis-embedded-data}; the unpacked npm package {@code @esri/proj-codes}; and PROJ's
 * {@code proj.db}, which the program sqlite3 reads. It prints the codes that do not decode.
 */
public final class CodeTableWriter {
    private static final String CREDIT =
            "# Written by CodeTableWriter from the EPSG Dataset (owned by IOGP), ESRI's and IGN's lists. See THIRD-PARTY.txt.";

    /** What ESRI's texts have in common: the geographic CRS, the method, the parameters' names and the unit. */
    private static final Pattern SHARED_BY_ESRI = Pattern.compile(
            "(?<=,)GEOGCS\\[.*?UNIT\\[[^]]*]]|,PROJECTION\\[[^]]*]|]?,PARAMETER\\[\"\\w+\",|],UNIT\\[[^]]*]]$");

    /** By its name Hermannskogel is Austria's MGI. ESRI's area and shift are those of MGI 1901, which is 300 m away. */
    private static final Map<Integer, String> MISLEADING = Map.of(104102, "EPSG:3906");

    final Registry registry;
    final Map<Integer, EsriCode> esri;
    final CRSAuthorityFactory database = ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", null);
    final Set<String> hostCodes;

    private final Path folder;
    private final HelmertRoutes routes;
    private final Map<Area, Integer> areas = new LinkedHashMap<>();
    private final Map<String, String> pieces = new LinkedHashMap<>();
    private final Map<String, String> definitions = new TreeMap<>(IndexWriter.CODE_ORDER);

    private CodeTableWriter(Path folder, Registry registry, Map<Integer, EsriCode> esri) throws FactoryException {
        this.folder = folder;
        this.registry = registry;
        this.esri = esri;
        this.routes = new HelmertRoutes(registry);
        this.hostCodes = database.getAuthorityCodes(CoordinateReferenceSystem.class).stream()
                .map(code -> "EPSG:" + code)
                .collect(Collectors.toSet());
    }

    public static void main(String[] args) throws Exception {
        CodeTableWriter writer = new CodeTableWriter(
                Path.of(args[0]), new Registry(Path.of(args[1]), Path.of(args[3])), EsriCode.read(Path.of(args[2])));
        writer.writeDefinitions();
        new IndexWriter(writer).write();
        System.exit(0);
    }

    /** Its place in {@code areas.tsv}. */
    int numberOf(Area area) {
        return areas.computeIfAbsent(area, any -> areas.size());
    }

    void write(String table, String columns, Collection<String> rows) throws IOException {
        List<String> lines = new ArrayList<>(List.of(CREDIT, "# " + columns));
        lines.addAll(rows);
        Files.write(folder.resolve(table), lines);
    }

    void writeAreas() throws IOException {
        write(
                "areas.tsv",
                "name, west, south, east, north. The other tables count these rows from 0.",
                areas.keySet().stream()
                        .map(area -> String.join(
                                "\t",
                                area.name(),
                                RegistryWkt.plain(area.west()),
                                RegistryWkt.plain(area.south()),
                                RegistryWkt.plain(area.east()),
                                RegistryWkt.plain(area.north())))
                        .toList());
    }

    private void writeDefinitions() throws IOException {
        RegistryWkt wkt = new RegistryWkt(registry, this::shared);
        for (String code :
                registry.keys("crs").stream().sorted(IndexWriter.CODE_ORDER).toList()) {
            String[] crs = registry.row("crs", code);
            if (code.startsWith("ESRI:") || hostCodes.contains(code)) {
                continue;
            }
            Area area = registry.area(code);
            if (crs[2].equals("compound")) {
                define(code, crs[1], area, crs[7] + " " + crs[8], "", "");
            } else if (!wkt.of(code).isEmpty()) {
                boolean geodetic = crs[2].startsWith("geo");
                define(
                        code,
                        crs[1],
                        area,
                        crs[2].equals("projected") ? crs[5] : "",
                        geodetic ? shift(code) : "",
                        wkt.of(code));
            }
        }
        // ESRI's are served under EPSG's prefix too, so one whose number EPSG has since taken is left out.
        esri.values().stream()
                .filter(code -> !code.isEpsgs()
                        && registry.rows("crs", "EPSG:" + code.number()).isEmpty())
                .forEach(this::define);
        List<String> rows = new ArrayList<>();
        pieces.forEach((piece, name) -> rows.add(name + "\t" + piece));
        definitions.forEach((code, row) -> rows.add(code + "\t" + row));
        write("definitions.tsv", "{piece}, its text; or code, name, area, parts, TOWGS84, WKT: see Definition.", rows);
        writeAreas();
    }

    private void define(EsriCode code) {
        String latest = esri.get(code.latest()).code();
        if (MISLEADING.containsKey(code.number()) || (hostCodes.contains(latest) && isSame(code, latest))) {
            define(code.code(), code.name(), code.area(), MISLEADING.getOrDefault(code.number(), latest), "", "");
            return;
        }
        String base =
                code.base() == 0 ? "" : esri.get(esri.get(code.base()).latest()).code();
        define(
                code.code(),
                code.name(),
                code.area(),
                base,
                code.text().startsWith("GEOGCS") ? shift(code) : "",
                SHARED_BY_ESRI
                        .matcher(code.text())
                        .replaceAll(piece -> Matcher.quoteReplacement(shared(piece.group()))));
    }

    private void define(String code, String name, Area area, String parts, String shift, String text) {
        definitions.put(code, String.join("\t", name, String.valueOf(numberOf(area)), parts, shift, text));
    }

    private boolean isSame(EsriCode code, String epsg) {
        try {
            Optional<Signature> listed = Signature.of(CRS.decode(epsg, true), UnaryOperator.identity());
            return Signature.of(Trigpoint.parseCrs(code.text()), UnaryOperator.identity())
                    .filter(own -> listed.isPresent() && own.agreesWith(listed.get(), code.area()))
                    .isPresent();
        } catch (FactoryException e) {
            return false;
        }
    }

    /** The same for every CRS on a datum, since GeoTools takes two datums of one name for equal. */
    private String shift(String crs) {
        String datum = registry.datumOf(crs);
        Area area = registry.area(registry.rows("area", "datum " + datum).isEmpty() ? crs : "datum " + datum);
        return routes.shift(datum, area);
    }

    /** That of any geographic CRS on the datum, among EPSG's and those that PROJ has from ESRI. */
    private String shift(EsriCode code) {
        String datum =
                code.text().substring(code.text().indexOf("DATUM["), code.text().indexOf("UNIT["));
        return esri.values().stream()
                .filter(other ->
                        other.text().startsWith("GEOGCS") && other.text().contains(datum))
                .map(EsriCode::code)
                .filter(other -> !registry.rows("crs", other).isEmpty())
                .map(this::shift)
                .filter(shift -> !shift.isEmpty())
                .findFirst()
                .orElse("");
    }

    private String shared(String piece) {
        return pieces.computeIfAbsent(piece, any -> "{" + Integer.toString(pieces.size(), Character.MAX_RADIX) + "}");
    }
}
