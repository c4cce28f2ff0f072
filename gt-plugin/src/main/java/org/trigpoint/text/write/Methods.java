package org.trigpoint.text.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.Conversion;
import org.trigpoint.geodesy.atlas.Key;
import org.trigpoint.geodesy.atlas.Variant;
import org.trigpoint.geotools.atlas.WktName;
import org.trigpoint.geotools.correction.KnownCrss;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.Model.Operation;
import org.trigpoint.text.Model.Parameter;
import org.trigpoint.text.Projection;
import org.trigpoint.text.Tables;
import org.trigpoint.text.UnitOfMeasure;
import org.trigpoint.text.syntax.RawText;

/** The ways in which a format might spell a map projection, by {@code projections.tsv} and {@code methods.tsv}. */
final class Methods {
    private static final List<List<String>> ROWS = Tables.rows("write/methods.tsv");

    private final Conversion conversion;
    private final boolean listedAsAuthalic;
    private final Values values;
    private final Syntax syntax;
    private final String axes;
    private final UnitOfMeasure length;

    /** The axes are as {@link Axes#letters} gives them, and the unit is theirs. */
    Methods(ProjectedCRS crs, Syntax syntax, String axes, UnitOfMeasure length) throws FactoryException {
        conversion = crs.getConversionFromBase();
        listedAsAuthalic = KnownCrss.isOnAuthalicSphere(crs);
        values = new Values(conversion.getParameterValues());
        this.syntax = syntax;
        this.axes = axes;
        this.length = syntax == Syntax.PROJ ? UnitOfMeasure.METRE : length;
    }

    /** Likeliest first. One may well be another projection, since a provider serves several methods. */
    List<Operation> spellings() {
        List<Operation> spellings = new ArrayList<>();
        candidates().forEach(method -> addSpellings(method, parameters(method), spellings));
        addAtlasSpellings(spellings);
        return spellings;
    }

    private void addSpellings(Projection method, Map<String, Parameter> given, List<Operation> spellings) {
        String name = method.names().get(0);
        List<List<String>> rows = rows(syntax.rows, name).toList();
        if (rows.isEmpty() && syntax != Syntax.ESRI) {
            String own = syntax != Syntax.PROJ
                    ? name
                    : method.projNames().stream().findFirst().orElse("").replaceAll("/.*", "");
            rows = own.isEmpty() ? List.of() : List.of(List.of(syntax.rows, name, own));
        }
        for (List<String> row : rows) {
            if (!row.get(2).equals("-")) {
                spell(method, given, row.get(2), row.size() > 3 ? words(row.get(3)) : List.of())
                        .ifPresent(spellings::add);
            }
        }
    }

    /** A projection of the atlas is a method such as "PROJ hammer", whose parameters are PROJ's keys. */
    private void addAtlasSpellings(List<Operation> spellings) {
        Optional<WktName> named = WktName.all().stream()
                .filter(row -> row.name().equals(values.provider()))
                .findFirst();
        Optional<Variant> variant = Variant.named(named.map(WktName::variant).orElse(values.provider()));
        if (variant.isEmpty()) {
            return;
        }
        Map<String, String> names = new HashMap<>();
        named.ifPresent(row -> row.keys().forEach((name, key) -> names.put(key, name)));
        Map<String, Parameter> given = new LinkedHashMap<>();
        for (Key key : variant.get().keys()) {
            UnitOfMeasure unit =
                    key.isAngle() ? UnitOfMeasure.DEGREE : key.isLength() ? UnitOfMeasure.METRE : UnitOfMeasure.UNITY;
            values.find(names.getOrDefault(key.name(), key.name()))
                    .ifPresent(found -> given.put(key.name(), new Parameter(found.label(), found.value(), unit)));
        }
        String name = variant.get().name();
        String proj = name.substring(Variant.PREFIX.length()).replace(" ", " +");
        List<String> keys = given.keySet().stream().map(key -> key + ":" + key).toList();
        addSpellings(new Projection(List.of(name), List.of(), name, List.of(), List.of(proj), keys), given, spellings);
    }

    private Set<Projection> candidates() {
        Set<Projection> found = new LinkedHashSet<>();
        List<String> own = List.of(conversion.getMethod().getName().getCode(), values.provider());
        // GeoTools has one provider for a method and its south-orientated kin, and only the axes differ.
        Stream<String> further = own.stream()
                .flatMap(name -> rows("provider", name))
                .flatMap(row -> Arrays.stream(row.get(2).split(";", -1)));
        List<String> others = further.toList();
        addNamed(own.subList(0, 1), found);
        boolean authalic = listedAsAuthalic || found.stream().anyMatch(Methods::isAuthalic);
        addNamed(others.stream().filter(name -> name.contains("South")).toList(), found);
        Projection.all().stream()
                .filter(method -> own.stream().anyMatch(name -> isSame(name, method.provider())))
                .forEach(found::add);
        addNamed(own, found);
        addNamed(others, found);
        if (authalic && values.value(0, "semi_major") != values.value(0, "semi_minor")) {
            // We would know its ellipsoidal kin for it by the CRS's name, but no other program would.
            found.removeIf(method -> !isAuthalic(method));
        }
        return found;
    }

    private static boolean isAuthalic(Projection method) {
        return method.rules().contains("authalic");
    }

    private static void addNamed(List<String> names, Set<Projection> found) {
        for (String name : names) {
            Projection.all().stream()
                    .filter(method -> method.names().stream().anyMatch(any -> isSame(any, name)))
                    .forEach(found::add);
        }
    }

    /** By EPSG's code, or by name where there is none. */
    private Map<String, Parameter> parameters(Projection method) {
        List<String> entries = rows("parameters", method.names().get(0))
                .map(row -> words(row.get(2)))
                .findFirst()
                .orElse(method.projKeys().stream()
                        .map(key -> key.split("[:=]", -1)[1])
                        .sorted()
                        .toList());
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        for (String entry : entries) {
            String[] names = entry.split(":", -1);
            String name = label(names[0]).name();
            parameters.put(
                    names[0],
                    values.find(name)
                            .or(() -> values.find(names[names.length - 1]))
                            .or(() -> values.find(esriName(names[0])))
                            .orElse(Values.usual(name)));
        }
        return parameters;
    }

    private Optional<Operation> spell(
            Projection method, Map<String, Parameter> given, String name, List<String> changes) {
        Map<String, Parameter> written = defaults(method, given);
        StringBuilder flagged = new StringBuilder(name);
        for (String change : changes) {
            String[] sides = change.split("[:=]", -1);
            if (sides[0].equals("axes")) {
                if (!axes.matches(sides[1])) {
                    return Optional.empty();
                }
            } else if (change.startsWith("-")) {
                written.remove(change.substring(1));
            } else if (change.contains(":")) {
                Parameter source = given.getOrDefault(sides[1].replace("-", ""), Values.usual(""));
                double value = sides[1].startsWith("-") ? -source.value() : source.value();
                written.put(sides[0], new Parameter(source.label(), value, source.unit()));
            } else if (sides.length > 1 && RawText.isNumber(sides[1])) {
                Parameter usual = Values.usual(label(sides[0]).name());
                written.put(sides[0], new Parameter(usual.label(), Double.parseDouble(sides[1]), usual.unit()));
            } else {
                flagged.append(" +").append(change);
            }
        }
        List<Parameter> parameters = new ArrayList<>();
        written.forEach((key, parameter) -> parameters.add(
                // PROJ takes the lengths of a method of its own for metres, whatever their unit.
                (UnitOfMeasure.METRE.equals(parameter.unit()) && !name.startsWith(Variant.PREFIX))
                        ? new Parameter(label(key), parameter.value() / length.factor(), length)
                        : new Parameter(label(key), parameter.value(), parameter.unit())));
        return Optional.of(new Operation(methodLabel(flagged.toString()), parameters, List.of()));
    }

    /** By the format's own names for them. */
    private Map<String, Parameter> defaults(Projection method, Map<String, Parameter> given) {
        Map<String, Parameter> written = new LinkedHashMap<>();
        if (syntax == Syntax.PROJ) {
            for (String entry : method.projKeys()) {
                String[] parts = entry.split("[:=]", -1);
                if (!parts[0].isEmpty() && given.containsKey(parts[1])) {
                    written.put(parts[0], given.get(parts[1]));
                }
            }
        } else if (syntax == Syntax.ESRI) {
            // ESRI has the false origin first.
            Stream.concat(
                            given.keySet().stream().filter(key -> esriName(key).startsWith("False")),
                            given.keySet().stream())
                    .forEach(key -> written.put(esriName(key), given.get(key)));
        } else {
            written.putAll(given);
        }
        return written;
    }

    private Label methodLabel(String name) {
        Optional<String> code = Projection.all().stream()
                .filter(method ->
                        syntax.statesAxisOrder() && method.names().get(0).equals(name))
                .flatMap(method -> method.codes().stream())
                .findFirst();
        return Describer.label(name, code.map(Integer::parseInt).orElse(0));
    }

    private static Label label(String codeOrName) {
        return Tables.find("parameter", codeOrName)
                .map(row -> Describer.label(row.get(0), Integer.parseInt(codeOrName)))
                .orElse(Describer.label(codeOrName, 0));
    }

    private static String esriName(String code) {
        return ROWS.stream()
                .filter(row ->
                        row.get(0).equals("esri-parameter") && words(row.get(2)).contains(code))
                .map(row -> row.get(1))
                .findFirst()
                .orElse(code);
    }

    private static Stream<List<String>> rows(String kind, String name) {
        return ROWS.stream().filter(row -> row.get(0).equals(kind) && isSame(row.get(1), name));
    }

    private static boolean isSame(String name, String other) {
        return RawText.key(name).equals(RawText.key(other));
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
