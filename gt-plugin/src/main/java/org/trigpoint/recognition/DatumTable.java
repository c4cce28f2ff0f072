package org.trigpoint.recognition;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * EPSG's datums, from datums.tsv. The EPSG database lacks ESRI's names, and takes seconds to list its own through
 * GeoTools. Each index is built when it is first needed.
 */
final class DatumTable {
    /** Later versions of EPSG split ETRS89 and a few others into realisations. Each is taken for what it was. */
    private static final Map<Integer, Integer> REALISATIONS = new HashMap<>();

    private static final Map<Integer, KnownDatum> BY_CODE = read();

    private static final Map<Character, Map<String, List<KnownDatum>>> BY_NAME = new ConcurrentHashMap<>();
    private static final char NO_LETTER = '#';

    private DatumTable() {}

    private static final class ByCrs {
        static final Map<Integer, KnownDatum> INDEX = new HashMap<>(4096);

        static {
            for (KnownDatum datum : all()) {
                for (Integer crs : datum.crsCodes()) {
                    INDEX.put(crs, datum);
                }
            }
        }
    }

    private static final class Variants {
        static final List<KnownDatum> OFF_GREENWICH = all().stream()
                .filter(datum -> datum.greenwichCode() != datum.code())
                .toList();
    }

    private static final class Meridians {
        static final List<Double> DEGREES =
                all().stream().map(KnownDatum::primeMeridian).distinct().toList();
    }

    private static Map<Integer, KnownDatum> read() {
        try (InputStream in = Objects.requireNonNull(DatumTable.class.getResourceAsStream("datums.tsv"))) {
            Map<Integer, KnownDatum> datums = new LinkedHashMap<>(2048);
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                int tab = line.indexOf('\t');
                if (tab < 0 || line.startsWith("#")) {
                    continue;
                }
                if (line.charAt(tab + 1) == '=') {
                    REALISATIONS.put(
                            Integer.valueOf(line.substring(0, tab)),
                            Integer.valueOf(line.substring(tab + 2).strip()));
                } else {
                    KnownDatum datum = new KnownDatum(line.stripTrailing());
                    datums.put(datum.code(), datum);
                }
            }
            return datums;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read Trigpoint's table of datums", e);
        }
    }

    static Collection<KnownDatum> all() {
        return BY_CODE.values();
    }

    /** Every prime meridian in use, in degrees. */
    static List<Double> meridians() {
        return Meridians.DEGREES;
    }

    static Optional<KnownDatum> coded(int code) {
        return Optional.ofNullable(BY_CODE.get(REALISATIONS.getOrDefault(code, code)));
    }

    static Optional<KnownDatum> ofCrs(int code) {
        return Optional.ofNullable(ByCrs.INDEX.get(code));
    }

    static List<KnownDatum> named(String name, boolean vertical) {
        String key = Names.key(name);
        List<KnownDatum> named = new ArrayList<>();
        if (!key.isEmpty()) {
            for (KnownDatum datum : index(key.charAt(0)).getOrDefault(key, List.of())) {
                if (datum.isVertical() == vertical) {
                    named.add(datum);
                }
            }
        }
        return named;
    }

    /** Every datum with a name that starts so. */
    static Set<KnownDatum> withInitial(char initial) {
        Set<KnownDatum> datums = new TreeSet<>(Comparator.comparingInt(KnownDatum::code));
        index(initial).values().forEach(datums::addAll);
        return datums;
    }

    /** An index of all names would take a new JVM 20 ms, so there is one for each letter, and one for the rest. */
    private static Map<String, List<KnownDatum>> index(char initial) {
        char letter = letter(initial);
        Map<String, List<KnownDatum>> index = BY_NAME.get(letter);
        if (index == null) {
            index = new HashMap<>();
            for (KnownDatum datum : all()) {
                for (String name : datum.names()) {
                    char first = letter(name.charAt(0));
                    if (first == letter || first == NO_LETTER) {
                        String key = Names.key(name);
                        List<KnownDatum> namesakes = new ArrayList<>(index.getOrDefault(key, List.of()));
                        namesakes.add(datum);
                        index.put(key, namesakes);
                    }
                }
            }
            BY_NAME.put(letter, index);
        }
        return index;
    }

    private static char letter(char c) {
        char lower = c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c;
        return lower >= 'a' && lower <= 'z' ? lower : NO_LETTER;
    }

    /** The datum itself, then those that differ from it only in their prime meridian. */
    static List<KnownDatum> onAnyMeridian(KnownDatum datum) {
        List<KnownDatum> family = new ArrayList<>(List.of(datum));
        coded(datum.greenwichCode()).ifPresent(family::add);
        for (KnownDatum variant : Variants.OFF_GREENWICH) {
            if (variant.greenwichCode() == datum.greenwichCode()) {
                family.add(variant);
            }
        }
        return family.stream().distinct().toList();
    }
}
