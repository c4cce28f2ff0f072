package org.trigpoint.geoserver.order;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.geotools.factory.CommonFactoryFinder;
import org.locationtech.jts.geom.Geometry;
import org.trigpoint.geoserver.Host;
import org.trigpoint.geoserver.layer.Vertices;

/**
 * The order in which a layer stores the ordinates of a compound CRS that EPSG defines north first.
 *
 * @param contrary whether some features lie in the CRS's area only in the other order
 */
public record StoredOrder(boolean northFirst, Evidence evidence, boolean contrary) {
    static final String NORTH_KEYWORD = "trigpoint-north-first";
    static final String EAST_KEYWORD = "trigpoint-east-first";

    /** Features that are counted for each order, unless both have so many. */
    private static final int FIRST_VOTES = 1000;

    /** What told the order. The first that can, does. */
    public enum Evidence {
        KEYWORD,
        DATA,
        BOUNDS,
        SAVED_CRS,
        NONE
    }

    /** @param crs the one that GeoServer takes the store's ordinates to be in */
    static StoredOrder of(SimpleFeatureSource store, Object info, CoordinateReferenceSystem crs)
            throws IOException, ReflectiveOperationException {
        TwoWayCrs read = TwoWayCrs.of(crs).orElseThrow();
        Filter restriction = restriction(info);
        Votes data = Votes.of(store, restriction, read.area(), read.northFirst());
        Evidence evidence = Evidence.KEYWORD;
        Optional<Boolean> north = keyword(info);
        if (north.isEmpty()) {
            evidence = Evidence.DATA;
            north = data.northWins();
        }
        if (north.isEmpty()) {
            evidence = Evidence.BOUNDS;
            north = Votes.of(store, restriction, SavedBounds.region(info, crs), read.northFirst())
                    .northWins();
        }
        if (north.isEmpty()) {
            north = TwoWayCrs.of(Host.call(info, "getNativeCRS")).map(TwoWayCrs::northFirst);
            evidence = north.isEmpty() ? Evidence.NONE : Evidence.SAVED_CRS;
        }
        boolean northFirst = north.orElse(read.northFirst());
        return new StoredOrder(northFirst, evidence, (northFirst ? data.east : data.north) > 0);
    }

    public String words() {
        return northFirst ? "north first" : "east first";
    }

    /** What an administrator should settle, if anything. */
    public Optional<String> doubt() {
        String keywords = " Give the layer the keyword " + NORTH_KEYWORD + " or " + EAST_KEYWORD + ".";
        if (contrary) {
            return Optional.of(
                    "It is read " + words() + ", but holds features that lie in its CRS's area only in the other"
                            + " order. Those are served in the wrong place until you swap their ordinates.");
        }
        return switch (evidence) {
            case KEYWORD, DATA -> Optional.empty();
            case BOUNDS, SAVED_CRS ->
                Optional.of("Its data cannot tell its axis order. It is read " + words() + ", by its "
                        + (evidence == Evidence.BOUNDS ? "bounds." : "saved CRS.") + keywords);
            case NONE -> Optional.of("Nothing tells its axis order, so it is read " + words() + "." + keywords);
        };
    }

    /** True for north first. */
    static Optional<Boolean> keyword(Object info) throws ReflectiveOperationException {
        List<?> keywords = Host.list(info, "keywordValues");
        boolean north = keywords.contains(NORTH_KEYWORD);
        return north == keywords.contains(EAST_KEYWORD) ? Optional.empty() : Optional.of(north);
    }

    static Filter restriction(Object info) throws ReflectiveOperationException {
        return Host.call(info, "filter") instanceof Filter filter ? filter : Filter.INCLUDE;
    }

    /** How many features lie in a region in one order alone. The store's index finds them, wherever they are in it. */
    private record Votes(int north, int east) {
        static Votes of(SimpleFeatureSource store, Filter restriction, Region region, boolean regionIsNorthFirst)
                throws IOException {
            Geometry telling = region.tellingPart();
            int same;
            int other;
            long most = FIRST_VOTES / 10;
            do {
                most *= 10;
                same = count(store, restriction, telling, most);
                other = count(store, restriction, Vertices.swap(telling), most);
            } while (same == most && other == most);
            return regionIsNorthFirst ? new Votes(same, other) : new Votes(other, same);
        }

        private static int count(SimpleFeatureSource store, Filter restriction, Geometry place, long most)
                throws IOException {
            if (place.isEmpty()) {
                return 0;
            }
            FilterFactory filters = CommonFactoryFinder.getFilterFactory();
            String column = store.getSchema().getGeometryDescriptor().getLocalName();
            Filter there = filters.intersects(filters.property(column), filters.literal(place));
            Query query = new Query(store.getSchema().getTypeName(), filters.and(restriction, there));
            query.setMaxFeatures((int) Math.min(most, Query.DEFAULT_MAX));
            return DataUtilities.count(store.getFeatures(query));
        }

        Optional<Boolean> northWins() {
            return north == east ? Optional.empty() : Optional.of(north > east);
        }
    }
}
