package org.trigpoint.stock;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.operation.ConcatenatedOperation;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.Transformation;
import org.geotools.referencing.CRS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.endpoint.DatumEnd;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.epsg.Database;
import org.trigpoint.geotools.Stock;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Given;
import org.trigpoint.graph.Route;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Towgs84;
import org.trigpoint.recognition.Twins;

/** Stock GeoTools' search for one pair. It runs when it is first needed, and once. */
public final class StockSearch {
    private final Stock stock;
    private final CoordinateReferenceSystem source;
    private final CoordinateReferenceSystem target;
    private @Nullable CoordinateOperation found;
    private @Nullable FactoryException refusal;
    private @Nullable Boolean real;
    private boolean twins;
    private boolean betweenProjections;

    public StockSearch(Stock stock, CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        this.stock = stock;
        this.source = source;
        this.target = target;
    }

    /** Between two datums' geographic CRSs, which have ellipsoidal heights if they are solid. */
    public static StockSearch onDatums(Stock stock, DatumEnd from, DatumEnd to, boolean solid) throws FactoryException {
        return new StockSearch(stock, from.geographic(solid), to.geographic(solid));
    }

    /** Between the pair's own CRSs, though GeoTools may have been asked about their twins. */
    @SuppressWarnings("ReferenceEquality") // A CRS that needs no change is its own twin.
    public CoordinateOperation operation() throws FactoryException {
        if (refusal != null) {
            throw refusal;
        }
        if (found == null) {
            boolean named = (needsTwin(source) || needsTwin(target)) && !Recognition.shareNamelessDatum(source, target);
            CoordinateReferenceSystem from = named && !hasTowgs84(source) ? Twins.of(source) : Twins.asMeant(source);
            CoordinateReferenceSystem to = named && !hasTowgs84(target) ? Twins.of(target) : Twins.asMeant(target);
            twins = from != source || to != target;
            try {
                CoordinateOperation operation = stock.operation(from, to);
                betweenProjections = (operation instanceof ConcatenatedOperation chain
                                ? chain.getOperations()
                                : List.of(operation))
                        .stream()
                                .anyMatch(part ->
                                        part instanceof Transformation && part.getSourceCRS() instanceof ProjectedCRS);
                found = twins
                        ? Operations.create(
                                Operations.propertiesOf(operation), source, target, operation.getMathTransform())
                        : operation;
            } catch (FactoryException e) {
                refusal = e;
                throw e;
            }
        }
        return found;
    }

    public boolean usesTwins() throws FactoryException {
        operation();
        return twins;
    }

    /**
     * Whether it is better than any route of ours can be: by a grid that the user has given to GeoTools, or by an
     * operation of EPSG's that we do not search, such as a polynomial between two projected CRSs.
     */
    public boolean isBeyond(List<Route> routes) throws FactoryException {
        if (Operations.usesGeoToolsGrid(operation())) {
            return true;
        }
        double stated = betweenProjections ? Operations.statedAccuracy(operation()) : Double.NaN;
        return betweenProjections && routes.stream().allMatch(route -> stated <= route.cost());
    }

    /** Whether it has an operation that does not just leave out the shift between two datums. */
    public boolean isReal() {
        try {
            if (real == null) {
                real = !Operations.omitsDatumShift(operation());
            }
            return real;
        } catch (FactoryException | IllegalArgumentException | AssertionError e) {
            // With -ea, one of GeoTools' own assertions fails for some pairs.
            return false;
        }
    }

    /** A datum's way to WGS 84 or ETRS89 by a grid that the user has given to GeoTools itself. */
    public static Optional<Edge> byGivenGrid(Stock stock, DatumEnd datum) throws FactoryException {
        boolean given =
                datum.crs() != null && Database.gridFiles(datum.code()).stream().anyMatch(Stock::findsGrid);
        for (int hub : given ? List.of(Frame.ETRS89, Frame.WGS84) : List.<Integer>of()) {
            StockSearch search = onDatums(stock, datum, DatumEnd.of(hub), false);
            if (search.isReal() && Operations.usesGeoToolsGrid(search.operation())) {
                List<MathTransform> steps = Operations.onDatums(search.operation());
                String title = datum.title() + " is shifted by the grid that you have given to GeoTools.";
                return Optional.of(new Given(Edge.Kind.USER, datum.code(), hub, Double.NaN, title, solid -> steps));
            }
        }
        return Optional.empty();
    }

    private static Stream<Recognition> parts(CoordinateReferenceSystem crs) {
        return Endpoint.partsOf(crs).stream().map(Recognition::of);
    }

    /** A CRS with a TOWGS84 has said how GeoTools is to shift it. */
    private static boolean hasTowgs84(CoordinateReferenceSystem crs) {
        return parts(crs).anyMatch(part -> part.towgs84().kind() != Towgs84.Kind.ABSENT);
    }

    /** Whether it names one of EPSG's datums in a way that GeoTools does not know. */
    private static boolean needsTwin(CoordinateReferenceSystem crs) {
        boolean needs = false;
        for (SingleCRS part : Endpoint.partsOf(crs)) {
            Recognition recognition = Recognition.of(part);
            needs |= recognition.basis() != Recognition.Basis.DATABASE
                    && recognition.recognised().isPresent()
                    && !CRS.equalsIgnoreMetadata(part.getDatum(), DefaultGeodeticDatum.WGS84);
        }
        return needs && !hasTowgs84(crs);
    }

    public String habits() {
        return Stream.of(source, target)
                .flatMap(crs -> Twins.habits(crs).stream())
                .distinct()
                .map(habit -> " Trigpoint reads a CRS as it was meant: " + habit + ".")
                .collect(Collectors.joining());
    }

    /** Its operation, where that is {@link #onDatums}. */
    public Edge edge(DatumEnd from, DatumEnd to) throws FactoryException {
        List<MathTransform> steps = Operations.onDatums(operation());
        String title = "Between " + from.title() + " and " + to.title() + ": by GeoTools.";
        double accuracy = Operations.statedAccuracy(operation());
        return new Given(Edge.Kind.STOCK, from.code(), to.code(), accuracy, title, solid -> steps);
    }
}
