package org.trigpoint.planning;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.referencing.operation.transform.LinearTransform1D;
import org.trigpoint.epsg.Areas;
import org.trigpoint.epsg.HopSteps;
import org.trigpoint.epsg.OperationGraph;
import org.trigpoint.epsg.Path;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.ChainBuilder;

/** EPSG's offsets between two vertical datums that neither a model nor GeoTools relates. */
record VerticalOffsets(Request request, Endpoint source, Endpoint target) {
    static Optional<Verdict> decide(Request request, CoordinateReferenceSystem from, CoordinateReferenceSystem to)
            throws FactoryException {
        if (CRS.getVerticalCRS(from) == null || CRS.getVerticalCRS(to) == null) {
            return Optional.empty();
        }
        Endpoint source = Endpoint.of(from).orElse(null);
        Endpoint target = Endpoint.of(to).orElse(null);
        return source == null || target == null || (source.position() == null && target.position() != null)
                ? Optional.empty()
                : new VerticalOffsets(request, source, target).decide();
    }

    private Optional<Verdict> decide() throws FactoryException {
        if (!(source.height() instanceof Endpoint.Gravity from && target.height() instanceof Endpoint.Gravity to)) {
            return Optional.empty();
        }
        Region area = source.areaWith(target);
        // Heights have no fallback, so one country's offset is not taken for a datum that spans several.
        Optional<Path> path = OperationGraph.get()
                .best(
                        from.datum(),
                        Map.of(to.datum(), 0.0),
                        area,
                        hop -> (source.position() != null || !hop.needsPosition()) && HopSteps.canRun(hop))
                .filter(found -> Areas.fits(found.area(), area));
        UserDefinitions users = request.planner().userDefinitions();
        if (path.isEmpty()
                || users.between(source.crs(), target.crs()).isPresent()
                || users.between(from.crs(), to.crs()).isPresent()
                || request.stockAnswer(source.crs(), target.crs()).isPresent()) {
            return Optional.empty();
        }
        Account account = new Account();
        account.noteEpsg("Heights", path.get());
        account.limitArea(path.get());
        MathTransform transform = source.position() == null ? alone(path.get()) : withPosition(path.get(), account);
        String name = source.crs().getName().getCode() + " to "
                + target.crs().getName().getCode();
        return Optional.of(new Verdict.Made(
                "GeoTools cannot relate the two vertical datums, but EPSG does.",
                Operations.create(account.properties(name), source.crs(), target.crs(), transform),
                account));
    }

    private MathTransform alone(Path path) throws FactoryException {
        double metres = 0;
        for (MathTransform step : path.steps(false, OptionalDouble.empty())) {
            metres += ((LinearTransform) step).getMatrix().getElement(2, 3);
        }
        return LinearTransform1D.create(source.metresUp() / target.metresUp(), metres / target.metresUp());
    }

    /** A slope of centimetres across a country does not care which datum the position is on. */
    private MathTransform withPosition(Path path, Account account) throws FactoryException {
        boolean slopes = path.hops().stream().anyMatch(hop -> hop.needsPosition());
        ChainBuilder steps = new ChainBuilder();
        steps.add(Axes.heightScale(source.metresUp()));
        if (slopes) {
            steps.addAll(source.toLongitudeLatitude());
        }
        steps.addAll(path.steps(false, OptionalDouble.empty()));
        if (slopes) {
            steps.addAll(source.fromLongitudeLatitude());
        }
        steps.add(Axes.heightScale(1 / target.metresUp()));
        if (target.position() == null) {
            steps.add(Axes.heightAlone());
        } else {
            CoordinateOperation position = request.operation(source.horizontal(), target.horizontal());
            account.steps.add("The position is transformed as it is without a height.");
            account.noteGeoTools(position);
            steps.add(position.getMathTransform());
        }
        return steps.build(source.dimension(), target.dimension(), request.installation());
    }
}
