package org.trigpoint.recognition;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * EPSG's datums, from datums.tsv. The EPSG database lacks ESRI's names, and takes seconds to list its own through
 * GeoTools. Each index is built when it is first needed.
 */
final class DatumTable {
    private static final Map<Integer, KnownDatum> BY_CODE = read();

    private DatumTable() {}

    private static final class ByName {
        static final Map<String, List<KnownDatum>> INDEX = new HashMap<>(4096);

        static {
            for (KnownDatum datum : all()) {
                for (String name : datum.names()) {
                    String key = Names.key(name);
                    List<KnownDatum> namesakes = new ArrayList<>(INDEX.getOrDefault(key, List.of()));
                    namesakes.add(datum);
                    INDEX.put(key, namesakes);
                }
            }
        }
    }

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
                if (!line.isBlank() && !line.startsWith("#")) {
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
        return Optional.ofNullable(BY_CODE.get(code));
    }

    static Optional<KnownDatum> ofCrs(int code) {
        return Optional.ofNullable(ByCrs.INDEX.get(code));
    }

    static List<KnownDatum> named(String name, boolean vertical) {
        return ByName.INDEX.getOrDefault(Names.key(name), List.of()).stream()
                .filter(datum -> datum.isVertical() == vertical)
                .toList();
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
