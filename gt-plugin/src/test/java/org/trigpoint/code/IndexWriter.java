package org.trigpoint.code;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.epsg.esri.EsriExtension;
import org.trigpoint.Trigpoint;
import org.trigpoint.code.CodeEntry.Kind;

/** The second half of {@link CodeTableWriter}: the tables that come of decoding every code. */
final class IndexWriter {
    static final Comparator<String> CODE_ORDER = Comparator.<String, String>comparing(code -> code.split(":")[0])
            .thenComparing(code -> code.matches("\\w+:\\d+") ? code.length() : 0)
            .thenComparing(Comparator.naturalOrder());

    /** ESRI has given this number of Belgian Lambert 72 to a county of Wisconsin. Layers that have it must not move. */
    private static final String REASSIGNED = "ESRI:103300";

    private final CodeTableWriter sources;
    private final EsriExtension oldList = new EsriExtension();
    private final Map<String, String> rows = new TreeMap<>(CODE_ORDER);
    private final Map<String, String> corrected = new TreeMap<>(CODE_ORDER);
    private final Map<String, Set<String>> datumsByEsriName = new TreeMap<>();
    private final Map<String, String> aliases = new TreeMap<>();
    private final Set<String> epsgDatums = new HashSet<>();

    IndexWriter(CodeTableWriter sources) {
        this.sources = sources;
    }

    void write() throws IOException, FactoryException {
        writeCorrected(); // Decoding reads it, so it must exist, and not be the last run's.
        Set<String> old = oldList.getAuthorityCodes(CoordinateReferenceSystem.class);
        Set<String> codes = new HashSet<>(sources.hostCodes);
        sources.registry.keys("crs").stream().filter(Definition::exists).forEach(codes::add);
        sources.esri.values().stream()
                .map(EsriCode::code)
                .filter(Definition::exists)
                .forEach(codes::add);
        old.forEach(number -> codes.add("ESRI:" + number));
        codes.addAll(List.of("OGC:CRS27", "OGC:CRS83", "OGC:CRS84"));
        for (String code : codes.stream().sorted(CODE_ORDER).toList()) {
            add(code, code.startsWith("ESRI:") && old.contains(code.substring("ESRI:".length())));
        }
        datumsByEsriName.forEach((name, datums) -> {
            if (datums.size() == 1 && !epsgDatums.contains(name)) {
                aliases.put(name, datums.iterator().next());
                rows.replaceAll((code, row) ->
                        row.startsWith(name + "\t") ? datums.iterator().next() + row.substring(name.length()) : row);
            }
        });
        sources.write("datum-names.tsv", "The key of ESRI's name for a datum, the key of EPSG's", lines(aliases));
        for (String number : old) {
            fault("ESRI:" + number).ifPresent(fault -> corrected.put("ESRI:" + number, fault));
        }
        writeCorrected();
        sources.write(
                "index.tsv",
                "code, datum, kind (A: added, D: deprecated), mark, area, name, other names: see CodeEntry.",
                lines(rows));
        sources.writeAreas();
    }

    private void writeCorrected() throws IOException {
        sources.write("corrected.tsv", "A code of GeoTools' old ESRI list, its fault there", lines(corrected));
    }

    private void add(String code, boolean inOldList) throws FactoryException {
        String number = code.substring(code.indexOf(':') + 1);
        Optional<EsriCode> esri = Optional.ofNullable(
                        number.matches("\\d+") ? sources.esri.get(Integer.valueOf(number)) : null)
                .filter(entry -> entry.code().equals(code));
        Optional<String[]> listed = sources.registry.rows("crs", code).stream().findFirst();
        Area area = code.startsWith("ESRI:") && esri.isPresent() ? esri.get().area() : area(code);
        CoordinateReferenceSystem crs = null;
        try {
            crs = Decoder.decode(code, true).orElse(null);
            crs = crs != null ? crs : CRS.decode(code, true);
        } catch (FactoryException | RuntimeException e) {
            System.out.println(code + "\t" + e.getMessage());
        }
        crs = code.equals(REASSIGNED) ? null : crs;
        Optional<Signature> signature = Optional.ofNullable(crs).flatMap(IndexWriter::signature);
        Map<String, String> names = new LinkedHashMap<>();
        Optional.ofNullable(crs).ifPresent(any -> addName(names, any.getName().getCode()));
        esri.ifPresent(entry -> addName(names, entry.name()));
        listed.ifPresent(row -> addName(names, row[1]));
        sources.registry.rows("earlier", code).forEach(row -> addName(names, row[2]));
        List<String> all = List.copyOf(names.values());
        boolean deprecated = code.startsWith("ESRI:")
                ? esri.map(EsriCode::deprecated).orElse(true)
                : listed.map(row -> row[9].matches("1|TRUE")).orElse(false);
        double mark = signature.map(any -> any.mark(area)).orElse(Double.NaN);
        rows.put(
                code,
                String.join(
                                "\t",
                                signature
                                        .map(any -> any.datum() + formerEnsemble(code, any.datum()))
                                        .orElse(""),
                                CodeEntry.KIND_LETTERS.charAt(kind(crs).ordinal())
                                        + (Definition.exists(code) && !inOldList ? "A" : "")
                                        + (deprecated ? "D" : ""),
                                Math.abs(mark) < 1e12 ? String.valueOf(Math.round(mark)) : "",
                                String.valueOf(sources.numberOf(area)),
                                all.isEmpty() ? "" : all.get(0),
                                String.join("|", all.subList(Math.min(1, all.size()), all.size())))
                        .stripTrailing());
        if (signature.isPresent() && code.startsWith("EPSG:")) {
            epsgDatums.add(signature.get().datum());
            esri.ifPresent(entry -> noteEsriName(entry, signature.get().datum()));
        }
    }

    /** After a space, or empty. */
    private String formerEnsemble(String code, String datum) {
        return sources.registry.rows("earlier", code).stream()
                .map(row -> row[1])
                .filter(former -> sources.registry.rows("member", "EPSG:" + datum).stream()
                        .anyMatch(member -> member[1].equals("EPSG:" + former)))
                .findFirst()
                .map(former -> " " + former)
                .orElse("");
    }

    private Area area(String code) {
        return sources.registry.area(
                Map.of("OGC:CRS27", "EPSG:4267", "OGC:CRS83", "EPSG:4269").getOrDefault(code, code));
    }

    private static void addName(Map<String, String> names, String name) {
        names.putIfAbsent(Signature.key(name), name);
    }

    private void noteEsriName(EsriCode entry, String datum) {
        try {
            if (!entry.text().startsWith("PROJCS") && !entry.deprecated()) {
                signature(Trigpoint.parseCrs(entry.text()))
                        .map(Signature::datum)
                        .filter(key -> !key.matches("\\d+") && !key.equals(datum))
                        .ifPresent(key -> datumsByEsriName
                                .computeIfAbsent(key, any -> new HashSet<>())
                                .add(datum));
            }
        } catch (FactoryException e) {
            System.out.println("ESRI's text of " + entry.code() + "\t" + e.getMessage());
        }
    }

    /** It needs the aliases. */
    private Optional<String> fault(String code) throws FactoryException {
        if (!Definition.exists(code) || rows.get(code).startsWith("\tx")) {
            return Optional.empty();
        }
        Area area = Definition.of(code).orElseThrow().area();
        Signature right = Signature.of(Decoder.decode(code, true).orElseThrow(), this::usualKey)
                .orElseThrow();
        Signature old;
        try {
            old = Signature.of(oldList.createCoordinateReferenceSystem(code), this::usualKey)
                    .orElseThrow();
        } catch (FactoryException | RuntimeException e) {
            return Optional.of("it cannot be read");
        }
        if (!old.datum().equals(right.datum())) {
            return Optional.of("it has another datum");
        }
        if (!old.agreesWith(right, area)) {
            return Optional.of("it has other coordinates");
        }
        return right.hasOwnShift() && !old.hasOwnShift() ? Optional.of("it has no way to WGS 84") : Optional.empty();
    }

    private String usualKey(String key) {
        return aliases.getOrDefault(key, key);
    }

    private static Optional<Signature> signature(CoordinateReferenceSystem crs) {
        return Signature.of(crs, UnaryOperator.identity());
    }

    private static Kind kind(CoordinateReferenceSystem crs) {
        if (crs instanceof CompoundCRS) {
            return Kind.COMPOUND;
        } else if (crs instanceof ProjectedCRS) {
            return Kind.PROJECTED;
        } else if (crs instanceof GeographicCRS) {
            return crs.getCoordinateSystem().getDimension() == 2 ? Kind.GEOGRAPHIC_2D : Kind.GEOGRAPHIC_3D;
        } else if (crs instanceof GeocentricCRS) {
            return Kind.GEOCENTRIC;
        }
        return crs instanceof VerticalCRS ? Kind.VERTICAL : crs == null ? Kind.UNUSABLE : Kind.OTHER;
    }

    private static List<String> lines(Map<String, String> table) {
        return table.entrySet().stream()
                .map(row -> row.getKey() + "\t" + row.getValue())
                .toList();
    }
}
