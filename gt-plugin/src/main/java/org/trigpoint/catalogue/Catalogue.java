package org.trigpoint.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.trigpoint.grid.store.KnownGrid;

/** The countries, frames and links, in the order of their files. */
public final class Catalogue {
    private static final class Bundled {
        static final Catalogue CATALOGUE = new Catalogue(Catalogue::resource);
    }

    private final Map<String, Country> countries = new LinkedHashMap<>();
    private final Map<Integer, Frame> frames = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final IdentityHashMap<Link, Integer> rowOf = new IdentityHashMap<>();
    private final List<Row> rows;
    private final Map<Integer, List<Link>> linksOfFrame = new HashMap<>();

    /** Throws IllegalArgumentException, naming the file and the line, at the first wrong row. */
    Catalogue(UnaryOperator<String> files) {
        for (Row row : Row.parse("countries.tsv", files.apply("countries.tsv"))) {
            Country country = Rows.country(row);
            row.require(countries.put(country.code(), country) == null, "the country is listed twice");
        }
        for (Row row : Row.parse("frames.tsv", files.apply("frames.tsv"))) {
            Frame frame = new Frame(row.code(row.text("frame")), row.number(row.text("accuracy")), row.text("title"));
            for (int datum : row.codes("datums")) {
                row.require(frames.put(datum, frame) == null, "a datum counts as two frames");
            }
        }
        rows = Row.parse("links.tsv", files.apply("links.tsv"));
        for (Row row : rows) {
            Link link = Rows.link(row, countries.keySet());
            rowOf.put(link, links.size());
            links.add(link);
            index(link.source().code(), link);
            index(link.target().code(), link);
        }
    }

    private void index(int datum, Link link) {
        List<Link> known = linksOfFrame.get(frameOf(datum));
        if (known == null) {
            known = new ArrayList<>();
            linksOfFrame.put(frameOf(datum), known);
        }
        known.add(link);
    }

    public static Catalogue get() {
        return Bundled.CATALOGUE;
    }

    static String resource(String file) {
        String name = "/META-INF/trigpoint/".concat(file);
        try (InputStream in = Objects.requireNonNull(Catalogue.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * For the checks that need more than the catalogue, which the build makes.
     *
     * @param check is given each link, and where it stands, such as "links.tsv, line 7: "
     */
    public void forEachRow(BiConsumer<Link, String> check) {
        for (int k = 0; k < links.size(); k++) {
            check.accept(links.get(k), rows.get(k).place());
        }
    }

    public List<Country> countries() {
        return List.copyOf(countries.values());
    }

    /** By its code, in any case. */
    public Optional<Country> country(String code) {
        return Optional.ofNullable(countries.get(code.toLowerCase(Locale.ROOT)));
    }

    public List<Link> links() {
        return List.copyOf(links);
    }

    /** The link's place in the file, from 0. */
    public int rowOf(Link link) {
        return rowOf.getOrDefault(link, 0);
    }

    public List<Link> links(Country country) {
        return links.stream()
                .filter(link -> link.countries().contains(country.code()))
                .toList();
    }

    /** Those with this datum, or one that counts as it, at either end. */
    public List<Link> linksOf(int datum) {
        return List.copyOf(linksOfFrame.getOrDefault(frameOf(datum), List.of()));
    }

    /** From one datum to another, in the catalogue's order. A geoid's is from {@link DatumShift#ELLIPSOID}. */
    public List<Link> between(int source, int target) {
        return linksOf(target).stream()
                .filter(link -> frameOf(link.target().code()) == frameOf(target)
                        && (link.kind() == Link.Kind.HEIGHT
                                        ? DatumShift.ELLIPSOID
                                        : frameOf(link.source().code()))
                                == frameOf(source))
                .toList();
    }

    /** The grids that the country's links use. */
    public List<KnownGrid> grids(Country country) {
        return links(country).stream()
                .flatMap(link -> link.grids().stream())
                .filter(grid -> grid.country().equals(country.code()))
                .distinct()
                .toList();
    }

    /** The first link of this name, in any case. */
    public Optional<Link> named(String name) {
        return links.stream().filter(link -> link.name().equalsIgnoreCase(name)).findFirst();
    }

    public Optional<Link> serving(int operation) {
        return links.stream()
                .filter(link -> link.operations().contains(operation))
                .findFirst();
    }

    public Optional<Frame> frame(int datum) {
        return Optional.ofNullable(frames.get(datum));
    }

    /** The datum that this one counts as, which is mostly itself. */
    public int frameOf(int datum) {
        Frame frame = frames.get(datum);
        return frame == null ? datum : frame.code();
    }

    /** Those that lead from an old datum to a modern end. */
    public List<Link> linksFromOld(int datum) {
        List<Link> leaving = new ArrayList<>();
        for (Link link : linksOfFrame.getOrDefault(frameOf(datum), List.of())) {
            if (link.kind() == Link.Kind.OLD && link.source().code() == datum) {
                leaving.add(link);
            }
        }
        return leaving;
    }

    public boolean isOld(int datum) {
        return !linksFromOld(datum).isEmpty();
    }
}
