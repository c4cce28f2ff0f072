package org.trigpoint.geotools;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.OperationMethod;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.DefaultOperationMethod;
import org.geotools.referencing.operation.DefaultTransformation;
import org.jspecify.annotations.Nullable;
import org.trigpoint.epsg.Path;
import org.trigpoint.geotools.Endpoint.Plain;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.national.CzechHeightEffect;
import org.trigpoint.national.HeightModel;
import org.trigpoint.national.Installation;
import org.trigpoint.national.NationalDatum;
import org.trigpoint.national.VerticalReference;

/** Builds one official operation: source CRS, to ETRS89, heights there, and on to the target CRS. */
final class OperationBuilder {
    private final Endpoint source;
    private final Endpoint target;
    private final @Nullable CoordinateOperationFactory positionBy;
    private final Planner planner;
    private final Installation installation;
    private final Account account = new Account();
    private final Steps steps = new Steps();
    private @Nullable Path path;

    OperationBuilder(Verdict.Official verdict, Planner planner, Installation installation) {
        this(verdict.source(), verdict.target(), null, planner, installation);
    }

    OperationBuilder(Verdict.Assisted verdict, Planner planner, Installation installation) {
        this(verdict.source(), verdict.target(), verdict.factory(), planner, installation);
    }

    OperationBuilder(Verdict.ByEpsg verdict, Planner planner, Installation installation) {
        this(verdict.source(), verdict.target(), null, planner, installation);
        this.path = verdict.path();
    }

    private OperationBuilder(
            Endpoint source,
            Endpoint target,
            @Nullable CoordinateOperationFactory positionBy,
            Planner planner,
            Installation installation) {
        this.source = source;
        this.target = target;
        this.positionBy = positionBy;
        this.planner = planner;
        this.installation = installation;
    }

    /** Complete once {@link #build} has returned. */
    Account account() {
        return account;
    }

    /** Whether heights count from the same surface at both ends, so that no model is needed. */
    static boolean shareVerticalSurface(Endpoint source, Endpoint target) {
        if (source.vertical().isPresent() && target.vertical().isPresent()) {
            return source.vertical().get().model() == target.vertical().get().model();
        }
        return source.height() instanceof Endpoint.Gravity from
                && target.height() instanceof Endpoint.Gravity to
                && CRS.equalsIgnoreMetadata(from.crs().getDatum(), to.crs().getDatum());
    }

    static boolean needsHubForHeights(Endpoint one, Endpoint other) {
        return one.height() != Plain.NONE && other.height() != Plain.NONE && !shareVerticalSurface(one, other);
    }

    CoordinateOperation build() throws FactoryException {
        try {
            addSteps();
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
        MathTransform transform = steps.build(source.dimension(), target.dimension(), installation);
        String name = source.crs().getName().getCode() + " to "
                + target.crs().getName().getCode()
                + (account.methods.isEmpty() ? "" : " (" + String.join(", ", account.methods) + ")");
        return operation(account.properties(name), source.crs(), target.crs(), transform);
    }

    static CoordinateOperation operation(
            Map<String, ?> properties,
            CoordinateReferenceSystem source,
            CoordinateReferenceSystem target,
            MathTransform transform) {
        OperationMethod method = new DefaultOperationMethod(transform);
        return new DefaultTransformation(properties, source, target, transform, method);
    }

    private void addSteps() throws FactoryException, DamagedGridException {
        HubLink inwards = new HubLink(source, true, planner, installation, account);
        Optional<HubLink> outwards = Optional.ofNullable(target.position())
                .map(position -> new HubLink(target, false, planner, installation, account));
        boolean keepsHeight = source.height() != Plain.NONE && target.height() != Plain.NONE;
        boolean dropsEllipsoidal = source.height() == Plain.ELLIPSOIDAL && !keepsHeight;
        boolean addsEllipsoidal = target.height() == Plain.ELLIPSOIDAL && !keepsHeight;
        boolean usesHeight = source.height() != Plain.NONE
                && !keepsHeight
                && positionBy == null
                && path == null
                && isCzech(source) != isCzech(target);
        boolean dropsLate = source.isSolid() || usesHeight;

        // Steps that touch only z stand at the very ends where they can, so as not to split a run of tiles.
        if (!source.isSolid()) {
            addIf(keepsHeight || usesHeight, Axes.heightScale(source.metresUp()));
            addIf(dropsEllipsoidal && !dropsLate, Axes.withoutHeight());
        }
        if (path != null) {
            steps.addAll(inwards.around(EpsgSteps.of(path)));
            steps.addAll(outwards.orElseThrow().around(List.of()));
            account.steps.add("By EPSG's " + ThirdDatum.title(path) + ".");
            account.limitAccuracy(path.accuracy());
        } else if (outwards.isPresent() && !source.isSolid() && !target.isSolid() && isPositionGeoToolsOwn()) {
            addPositionByGeoTools();
        } else {
            steps.addAll(inwards.steps(target));
            if (usesHeight) {
                addCzechHeightEffect(source.height() == Plain.ELLIPSOIDAL
                        && source.national().isEmpty());
            }
            addIf(dropsEllipsoidal && dropsLate, Axes.withoutHeight());
            if (keepsHeight) {
                addHeights();
            }
            addIf(addsEllipsoidal && target.isSolid(), Axes.withZeroHeight());
            steps.addAll(outwards.isPresent() ? outwards.get().steps(source) : List.of());
        }
        if (!target.isSolid()) {
            addIf(addsEllipsoidal, Axes.withZeroHeight());
            addIf(keepsHeight, Axes.heightScale(1 / target.metresUp()));
        }
        addIf(outwards.isEmpty(), Axes.heightAlone());
        if (!keepsHeight && source.dimension() != target.dimension()) {
            account.steps.add(source.dimension() == 3 ? "The height is dropped." : missingHeight());
        }
    }

    private String missingHeight() {
        return target.height() == Plain.ELLIPSOIDAL
                ? "The source has no height, so the ellipsoidal height is taken as 0."
                : "The source has no height, so the height is NaN.";
    }

    private void addIf(boolean wanted, MathTransform step) throws FactoryException {
        if (wanted) {
            steps.add(step);
        }
    }

    /** With no covered position and no height to convert, a detour through ETRS89 could only lose accuracy. */
    private boolean isPositionGeoToolsOwn() {
        boolean bothOnHub = source.datum() instanceof DatumMatch.Hub && target.datum() instanceof DatumMatch.Hub;
        return positionBy != null
                || (!bothOnHub
                        && source.national().isEmpty()
                        && target.national().isEmpty()
                        && !needsHubForHeights(source, target));
    }

    private void addPositionByGeoTools() throws FactoryException {
        CoordinateOperationFactory factory =
                positionBy == null ? planner.stock().factory() : positionBy;
        CoordinateOperation operation = Stock.alone(() -> factory.createOperation(source.trusted(), target.trusted()));
        steps.addAll(source.toTrusted());
        steps.add(operation.getMathTransform());
        steps.addAll(Steps.reversed(target.toTrusted()));
        account.steps.add("The position is transformed by GeoTools.");
        account.noteGeoTools(operation);
    }

    private void addHeights() throws FactoryException, DamagedGridException {
        boolean converts = needsHubForHeights(source, target);
        if (converts) {
            addHeightShift(source, true);
        } else {
            account.steps.add("Both heights count from the same surface, so no model is needed.");
            if (!source.vertical().equals(target.vertical())) {
                source.vertical().ifPresent(reference -> account.limitAccuracy(reference.accuracy()));
                target.vertical().ifPresent(reference -> account.limitAccuracy(reference.accuracy()));
            }
        }
        if (isCzech(source) != isCzech(target)) {
            addCzechHeightEffect(converts);
        }
        if (converts) {
            addHeightShift(target, false);
        }
    }

    private void addCzechHeightEffect(boolean aboveEtrs89) throws FactoryException {
        MathTransform effect = CzechHeightEffectProvider.create(
                aboveEtrs89 ? 0 : CzechHeightEffect.TYPICAL_GEOID_HEIGHT, installation);
        steps.add(isCzech(source) ? effect : Steps.inverse(effect));
        account.steps.add("In Czechia, EPSG:5226 is applied at the point's real height.");
    }

    private boolean isCzech(Endpoint end) {
        return end.national().filter(NationalDatum::isCzech).isPresent() && installation.isEnabled(KnownGrid.CZ_TABLE);
    }

    private void addHeightShift(Endpoint end, boolean isSource) throws FactoryException, DamagedGridException {
        String surface;
        String title;
        if (end.vertical().isPresent()) {
            VerticalReference reference = end.vertical().get();
            HeightModel model = reference.model();
            surface = model.title();
            title = reference.title();
            account.methods.add(surface);
            account.limitAccuracy(reference.accuracy());
            account.limitArea("the area of " + surface, model.region());
            for (KnownGrid grid : model.grids()) {
                account.noteGrid(grid, installation);
            }
        } else if (end.national().isPresent()) {
            surface = HeightProvider.ellipsoidOf(end.national().get());
            title = "the " + surface;
        } else {
            return;
        }
        MathTransform shift = HeightProvider.create(surface, installation);
        steps.add(isSource ? Steps.inverse(shift) : shift);
        account.steps.add((isSource
                        ? "Height from " + title + " to the ETRS89 ellipsoid"
                        : "Height from the ETRS89 ellipsoid to " + title)
                + (end.vertical().isPresent()
                        ? ": " + surface + "; NaN outside it."
                        : ": by the Helmert transformation."));
    }
}
