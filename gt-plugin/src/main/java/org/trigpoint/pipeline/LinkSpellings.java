package org.trigpoint.pipeline;

import static org.trigpoint.pipeline.Phrases.joined;
import static org.trigpoint.pipeline.Phrases.onAngles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.projection.MapProjection;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.GeocentricShift;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.national.Procedures;
import org.trigpoint.recognition.KnownDatum;

/** The ways in which PROJ might run links of the catalogue, with the grids under PROJ's names. The caller tries them. */
final class LinkSpellings {
    private static final String S_JTSK = "+lat_0=49.5 +lon_0=24.8333333333333 +k=0.9999 +ellps=bessel";

    private LinkSpellings() {}

    /** Those that a transform of ours names, if any. */
    static List<Link> linksOf(ParameterValueGroup values) {
        Catalogue catalogue = Catalogue.get();
        Optional<String> surface = Spellings.value(values, "surface").map(Object::toString);
        Optional<String> datums = Spellings.value(values, "source_datum")
                .map(source -> source + " to "
                        + Spellings.value(values, "target_datum").orElse(0));
        String names = Spellings.value(values, "link")
                .map(Object::toString)
                .or(() -> surface)
                .or(() -> datums)
                .orElse(values.getDescriptor().getName().getCode());
        if (names.matches("\\d{1,9} to \\d{1,9}")) {
            String[] codes = names.split(" to ", -1);
            return catalogue.between(Integer.parseInt(codes[0]), Integer.parseInt(codes[1]));
        }
        return Stream.of(names.split(" or ", -1))
                .flatMap(name -> catalogue.named(name).stream())
                .toList();
    }

    /** The step for a grid of which PROJ has only a resampled form, as it has of Ordnance Survey's. */
    static Optional<List<String>> resampled(Link link) {
        if (link.grids().size() != 1
                || !List.of(KnownGrid.OSTN15, KnownGrid.OSGM15_GB).contains(link.grid())) {
            return Optional.empty();
        }
        return file(link.grid())
                .map(file ->
                        onAngles((link.isVertical() ? "+proj=vgridshift" : "+proj=hgridshift") + " +grids=" + file));
    }

    /** @param official whether the point is where the link has its weight */
    static List<List<String>> of(Link link, boolean official) {
        List<List<String>> grids = new ArrayList<>();
        for (KnownGrid grid : link.grids()) {
            file(grid).ifPresent(file -> grids.addAll(ofGrid(link, grid, file)));
        }
        List<List<String>> ways = new ArrayList<>(link.isGrid() ? grids : List.of());
        if (link.isVertical() || !link.isAlways()) {
            return ways;
        }
        List<List<String>> similarities = Catalogue.get().links().stream()
                .filter(other ->
                        other.equals(link) || (!link.isGrid() && other.step().equals(link.step())))
                .flatMap(LinkSpellings::similarities)
                .distinct()
                .toList();
        for (List<String> similarity : similarities) {
            if (!link.isGrid()) {
                grids.forEach(grid -> ways.add(joined(grid, similarity)));
            }
            // Elsewhere it is no part of the route, though it may agree with it at a point by chance.
            if (!official || (link.grids().isEmpty() && !link.name().contains("polynomial"))) {
                ways.add(similarity);
            }
        }
        return ways;
    }

    private static Stream<List<String>> similarities(Link link) {
        GeocentricShift shift = Procedures.similarity(link, Procedures.of(link).helmert(link));
        return Spellings.similarities(shift.helmert().geocentric().formula(false)).stream()
                .map(step -> Phrases.throughGeocentric(shift.source(), step, shift.target(), true));
    }

    private static List<List<String>> ofGrid(Link link, KnownGrid grid, String file) {
        GridKind kind = grid.kind();
        if (kind == GridKind.GEOGRAPHIC_HEIGHT) {
            String step = "+proj=vgridshift +grids=" + file;
            return List.of(onAngles(step), onAngles(step + " +multiplier=1"));
        }
        if (kind == GridKind.GEOCENTRIC_SHIFT) {
            Ellipsoid target = ellipsoid(link.isReversed() ? link.source() : link.target());
            String step = "+proj=xyzgridshift +grids=" + file + " +grid_ref=output_crs" + Phrases.figure(target);
            return bothWays(Phrases.throughGeocentric(
                    ellipsoid(link.isReversed() ? link.target() : link.source()), step, target, true));
        }
        if (grid.equals(KnownGrid.CZ_TABLE)) {
            return List.of(onAngles(
                    "+proj=krovak " + S_JTSK,
                    "+proj=gridshift +grids=" + file,
                    "+inv +proj=mod_krovak +alpha=30.2881397222222 +x_0=5000000 +y_0=5000000 " + S_JTSK));
        }
        if (kind == GridKind.SHIFT_TRIANGULATION) {
            List<String> via = link.words(Link.Option.VIA);
            return bothWays(List.of("+proj=tinshift +file=" + file)).stream()
                    .map(shift ->
                            via.isEmpty() ? shift : joined(into(via.get(0)), shift, Phrases.inverse(into(via.get(1)))))
                    .toList();
        }
        // NADCON5 is biquadratic, which only the later operator knows.
        return bothWays(onAngles((file.contains("nadcon5") ? "+proj=gridshift +no_z_transform" : "+proj=hgridshift")
                + " +grids=" + file));
    }

    /** From degrees to a CRS's eastings and northings. A step that fails is left out, and so its spelling fails. */
    private static List<String> into(String code) {
        try {
            MapProjection projection = CRS.getMapProjection(CRS.decode("EPSG:" + code));
            return projection == null ? List.of() : List.of(Phrases.TO_RADIANS, Spellings.projection(projection));
        } catch (FactoryException e) {
            return List.of();
        }
    }

    private static List<List<String>> bothWays(List<String> steps) {
        return List.of(steps, Phrases.inverse(steps));
    }

    private static Ellipsoid ellipsoid(Link.Datum datum) {
        KnownDatum known = KnownDatum.of(datum.code()).orElseThrow();
        return Ellipsoid.ofAxes(known.semiMajor(), known.semiMinor());
    }

    /** PROJ's names begin with a country and an agency. */
    private static Optional<String> file(KnownGrid grid) {
        return grid.fileNames().stream()
                .filter(name -> name.matches("[a-z]{2,3}_[a-z]+_.*\\.(tif|json)"))
                .findFirst();
    }
}
