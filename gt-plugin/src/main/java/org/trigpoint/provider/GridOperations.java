package org.trigpoint.provider;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.metadata.quality.PositionalAccuracy;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.catalogue.Link;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.Epsg;
import org.trigpoint.geotools.Provider;
import org.trigpoint.link.Account;
import org.trigpoint.link.HeightShifts;
import org.trigpoint.link.LinkedShift;
import org.trigpoint.method.EpsgOperations;
import org.trigpoint.method.OperationEntry;
import org.trigpoint.national.Installation;
import org.trigpoint.planning.Request;
import org.trigpoint.stock.Operations;

/**
 * EPSG's operations that name one of the catalogue's grids. The database's would need that very file, and would apply
 * no shift outside it.
 */
final class GridOperations {
    private GridOperations() {}

    /** Empty unless a link that is switched on serves the code. */
    static Optional<CoordinateOperation> create(int code, Request request) throws FactoryException {
        Installation installation = request.installation();
        Optional<Link> served = Catalogue.get().serving(code).filter(installation::isEnabled);
        Optional<OperationEntry> entry = served.isPresent() ? OperationEntry.of(code) : Optional.empty();
        if (served.isEmpty() || entry.isEmpty()) {
            return Optional.empty();
        }
        Link link = served.get();
        if (!installation.isAtHand(link)) {
            throw Provider.notOffered(installation.whyNot(link), "EPSG:" + code);
        }
        CoordinateReferenceSystem source = EpsgOperations.crs(entry.get().source());
        CoordinateReferenceSystem target = EpsgOperations.crs(entry.get().target());
        if (source instanceof VerticalCRS) {
            // An offset depends on the position, for which two vertical CRSs have no room.
            CoordinateReferenceSystem position = EpsgOperations.crs(positionOf(link, entry.get()));
            source = new DefaultCompoundCRS(source.getName().getCode(), position, source);
            target = new DefaultCompoundCRS(target.getName().getCode(), position, target);
        }
        Endpoint from = Endpoint.of(source).orElseThrow();
        Endpoint to = Endpoint.of(target).orElseThrow();
        ChainBuilder steps = new ChainBuilder();
        Map<String, Object> properties = new HashMap<>(entry.get().properties());
        if (link.isVertical()) {
            addHeights(link, from, to, request, steps);
        } else {
            LinkedShift shift = new LinkedShift(installation, directed(link, from));
            steps.addAll(from.toLongitudeLatitude(Endpoint.Formulas.RELEASED));
            steps.add(shift.transform(true));
            steps.addAll(to.fromLongitudeLatitude(Endpoint.Formulas.RELEASED));
            if (shift.accuracy() > entry.get().accuracy()) {
                properties.put(
                        CoordinateOperation.COORDINATE_OPERATION_ACCURACY_KEY,
                        new PositionalAccuracy[] {Account.quality(shift.accuracy())});
            }
        }
        return Optional.of(Operations.create(
                properties, source, target, steps.build(from.dimension(), to.dimension(), installation)));
    }

    /** Some of EPSG's operations take WGS 84 for one of the link's datums, so either end may have to tell. */
    private static DatumShift directed(Link link, Endpoint from) {
        DatumShift forward = DatumShift.along(List.of(link));
        int start = from.datum().code();
        boolean standsForSource = start == Frame.WGS84 && link.kind() == Link.Kind.FRAME;
        return start == link.source().code() || standsForSource ? forward : forward.inverse();
    }

    private static void addHeights(Link link, Endpoint from, Endpoint to, Request request, ChainBuilder steps)
            throws FactoryException {
        DatumShift forward = DatumShift.along(List.of(link));
        int frame = link.kind() == Link.Kind.HEIGHT
                ? link.source().code()
                : from.datum().code();
        steps.add(Axes.heightScale(from.metresUp()));
        steps.addAll(from.toLongitudeLatitude(Endpoint.Formulas.RELEASED));
        steps.add(new HeightShifts(request.installation(), frame)
                .along(from.surface() == forward.from() ? forward : forward.inverse(), true));
        steps.addAll(to.position() == null ? List.of() : to.fromLongitudeLatitude(Endpoint.Formulas.RELEASED));
        steps.add(Axes.heightScale(1 / to.metresUp()));
        steps.addAll(to.position() == null ? List.of(Axes.heightAlone()) : List.of());
    }

    /** EPSG's "interpolation CRS", where it gives one. */
    private static int positionOf(Link link, OperationEntry entry) throws FactoryException {
        return link.option(Link.Option.VIA)
                .map(Integer::valueOf)
                .orElse(entry.interpolationCrs().orElse(Epsg.WGS84));
    }
}
