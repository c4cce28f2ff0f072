package org.trigpoint.world;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.junit.rules.ErrorCollector;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.ProjGrids;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.link.LinkEdge;
import org.trigpoint.national.Sides;
import org.trigpoint.place.Territory;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.TestData;

/** What the tests of the world's links share. Points are longitude first. */
final class World {
    interface Check {
        void run(Link link) throws Exception;
    }

    private World() {}

    static Path folder() {
        return TestData.file("world/grids");
    }

    /** The links beyond the first six countries' own grids that the catalogue says were checked against PROJ. */
    static List<Link> checkedLinks() {
        return Catalogue.get().links().stream()
                .filter(link -> link.checkedAgainst().equals("PROJ"))
                .filter(link -> link.isGrid() && !KnownGrid.core().contains(link.grid()))
                .toList();
    }

    /** Goes on after a failure, and names its link. */
    static void forEach(List<Link> links, ErrorCollector errors, Check check) {
        for (Link link : links) {
            try {
                check.run(link);
            } catch (Exception | AssertionError e) {
                errors.addError(
                        new AssertionError(link.grid() + " to " + link.target().title() + ": " + e, e));
            }
        }
    }

    static int code(Link.Datum datum) {
        return KnownDatum.of(datum.code()).orElseThrow().crsCode().orElseThrow();
    }

    static CoordinateReferenceSystem crs(Object code) throws FactoryException {
        return Crs.of(code.toString(), true);
    }

    /** Seeded triples in the link's box and at home, and clear of any padding in its grid, which PROJ would take for values. */
    static double[] points(Link link, int count) throws IOException {
        Random random = new Random(link.grid().id().hashCode());
        Region box = link.box();
        Stream<double[]> points = Stream.generate(() -> new double[] {
            Math.IEEEremainder(random.nextDouble(box.west(), box.east()), 360),
            random.nextDouble(box.south(), box.north()),
            link.isVertical() ? random.nextDouble(1000) : 0
        });
        if (link.grid().kind() == GridKind.GEOGRAPHIC_SHIFT
                && link.grid().holds().matches(".*(padded|runaway)")) {
            BoundedMapping shift = link.grid().read(ProjGrids.file(link.grid())).shift(0);
            points = points.filter(p -> shift.weight(p, 0) == 1);
        }
        if (!link.isVertical()) {
            // Abroad a grid gives way.
            Territory home = LinkEdge.territoryOf(link);
            points = points.filter(p -> home.weight(p[0], p[1]) == 1 && Sides.weight(link, p[0], p[1]) == 1);
        }
        return points.limit(count).flatMapToDouble(Arrays::stream).toArray();
    }
}
