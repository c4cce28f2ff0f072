package org.trigpoint.text.write;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.measure.Units;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.text.Binding;
import org.trigpoint.text.Model;
import org.trigpoint.text.Model.Axis;
import org.trigpoint.text.Model.Box;
import org.trigpoint.text.Model.Datum;
import org.trigpoint.text.Model.Figure;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.Model.Operation;
import org.trigpoint.text.Model.Parameter;
import org.trigpoint.text.UnitOfMeasure;
import org.trigpoint.text.syntax.Place;

/** Makes the models of a CRS that a format might print: one for each spelling of its projection. */
final class Describer {
    private static final Datum WGS84 = new Datum(
            label("World Geodetic System 1984", 6326), new Figure("WGS 84", 6_378_137, 298.257223563), "Greenwich", 0);

    /** In degrees. */
    private static final double PARIS = 2.33722917;

    private final Syntax syntax;
    private final Consumer<String> warnings;
    private boolean swapped;
    private boolean inDegrees;

    Describer(Syntax syntax, Consumer<String> warnings) {
        this.syntax = syntax;
        this.warnings = warnings;
    }

    /** Whether the models have the first two axes the other way round, because the format cannot state their order. */
    boolean hasSwapped() {
        return swapped;
    }

    /** Whether the models have degrees in place of the CRS's unit. */
    boolean hasChangedUnit() {
        return inDegrees;
    }

    List<Model> models(CoordinateReferenceSystem crs) throws FactoryException {
        List<SingleCRS> parts =
                crs instanceof CompoundCRS ? DefaultCompoundCRS.getSingleCRS(crs) : List.of((SingleCRS) crs);
        if (parts.size() == 1) {
            return single(parts.get(0), label(crs), List.of());
        }
        if (parts.size() != 2 || !(parts.get(1) instanceof VerticalCRS vertical)) {
            throw new FactoryException("A compound CRS can be written only as a 2D CRS followed by a vertical CRS");
        }
        if (Axes.isEllipsoidal(vertical)) {
            return single(parts.get(0), label(crs), Axes.of(vertical));
        }
        Model heights = single(vertical, label(vertical), List.of()).get(0);
        Label whole = label(crs);
        return single(parts.get(0), label(parts.get(0)), List.of()).stream()
                .<Model>map(position -> new Model.Compound(whole, List.of(position, heights)))
                .toList();
    }

    private List<Model> single(SingleCRS crs, Label label, List<Axis> height) throws FactoryException {
        if (crs instanceof VerticalCRS vertical) {
            if (Axes.isEllipsoidal(vertical)) {
                // As a vertical datum, it would be read as a geoid.
                throw new FactoryException(syntax.cannotHold("ellipsoidal heights without their positions"));
            }
            return List.of(new Model.Vertical(label, datumLabel(crs), Axes.of(crs)));
        }
        if (!(crs instanceof ProjectedCRS || crs instanceof GeodeticCRS)) {
            throw new FactoryException(quote(label.name()) + " cannot be written: it is not a geographic, geocentric,"
                    + " projected or vertical CRS");
        }
        List<Axis> axes = axes(crs);
        axes.addAll(height);
        Optional<Operation> shift = ownShift(crs);
        // With a shift of its own it is not the CRS that its code stands for.
        Label own = shift.isEmpty() ? label : new Label(label.name(), List.of(), label.area(), Place.START);
        List<Model> models = crs instanceof ProjectedCRS projected
                ? projected(projected, own, axes)
                : List.of(new Model.Geodetic(own, datum(crs), axes));
        return models.stream()
                .map(model ->
                        shift.isEmpty() ? model : new Model.Bound(label("To WGS 84", 0), model, WGS84, shift.get()))
                .toList();
    }

    private List<Axis> axes(SingleCRS crs) throws FactoryException {
        List<Axis> axes = Axes.of(crs);
        if (!syntax.statesAxisOrder() && Axes.letters(axes).matches("n[ew]")) {
            swapped = true;
            axes.add(0, axes.remove(1));
            warnings.accept(syntax.title + " has the " + axes.get(0).name().toLowerCase(Locale.ROOT)
                    + " first, unlike this CRS");
        }
        UnitOfMeasure unit = axes.get(0).unit();
        boolean sexagesimal =
                Axes.isSexagesimal(crs.getCoordinateSystem().getAxis(0).getUnit());
        if (sexagesimal
                || (unit.kind() == UnitOfMeasure.Kind.ANGLE
                        && !unit.equals(UnitOfMeasure.DEGREE)
                        && hasOnlyDegrees(datum(crs)))) {
            inDegrees = true;
            axes.set(0, Axes.with(axes.get(0), UnitOfMeasure.DEGREE));
            axes.set(1, Axes.with(axes.get(1), UnitOfMeasure.DEGREE));
            warnings.accept(syntax.cannotHold("the unit "
                    + (sexagesimal ? "of degrees, minutes and seconds" : unit.name()) + ", so the text is in degrees"));
        }
        return axes;
    }

    /**
     * ESRI states a prime meridian in degrees. Beside another unit, readers take it to be in that one, unless they know the
     * meridian, as all do Paris.
     */
    private boolean hasOnlyDegrees(Datum datum) {
        return syntax == Syntax.PROJ || (syntax == Syntax.ESRI && datum.longitude() != 0 && !isParis(datum));
    }

    private static boolean isParis(Datum datum) {
        return datum.meridian().matches("Paris(.RGS)?") && Math.abs(datum.longitude() - PARIS) < 0.0001;
    }

    private List<Model> projected(ProjectedCRS crs, Label label, List<Axis> axes) throws FactoryException {
        Datum datum = datum(crs);
        Values values = new Values(crs.getConversionFromBase().getParameterValues());
        Figure figure = Figure.ofAxes(
                "unknown",
                values.value(datum.ellipsoid().semiMajor(), "semi_major"),
                values.value(datum.ellipsoid().semiMinor(), "semi_minor"));
        List<Model> models = new ArrayList<>(spelled(crs, label, datum, null, axes));
        if (!datum.ellipsoid().hasAxes(figure.semiMajor(), figure.semiMinor())) {
            // The formulas have a figure of their own, which only a PROJ string can tell from the datum's.
            Datum ofFigure = new Datum(label("unknown", 0), figure, datum.meridian(), datum.longitude());
            boolean nullGrid = syntax == Syntax.PROJ && datum.label().equals(WGS84.label());
            models.addAll(spelled(crs, label(label.name(), 0), nullGrid ? datum : ofFigure, figure, axes));
        }
        return models;
    }

    private List<Model> spelled(ProjectedCRS crs, Label label, Datum datum, @Nullable Figure figure, List<Axis> axes)
            throws FactoryException {
        UnitOfMeasure angle = hasOnlyDegrees(datum)
                ? UnitOfMeasure.DEGREE
                : Axes.unit(crs.getBaseCRS().getCoordinateSystem().getAxis(0).getUnit());
        int baseCode = KnownDatum.of(datum.label().epsgCode())
                .filter(known -> axes.size() == 2)
                .map(known -> known.crsCode().orElse(0))
                .orElse(0);
        Label base = label(crs.getBaseCRS().getName().getCode(), baseCode);
        String name = crs.getConversionFromBase().getName().getCode();
        return new Methods(crs, syntax, Axes.letters(axes), axes.get(0).unit())
                .spellings().stream()
                        .<Model>map(operation -> new Model.Projected(
                                label, base, angle, datum, new Model.Conversion(name, operation, figure), axes))
                        .toList();
    }

    private static Datum datum(SingleCRS crs) throws FactoryException {
        GeodeticDatum datum = (GeodeticDatum) crs.getDatum();
        Ellipsoid ellipsoid = datum.getEllipsoid();
        Figure figure = new Figure(
                ellipsoid.getName().getCode(),
                Axes.convert(ellipsoid.getSemiMajorAxis(), ellipsoid.getAxisUnit(), Units.METRE),
                ellipsoid.isSphere() ? 0 : ellipsoid.getInverseFlattening());
        PrimeMeridian meridian = datum.getPrimeMeridian();
        double longitude =
                Axes.convert(meridian.getGreenwichLongitude(), meridian.getAngularUnit(), Units.DEGREE_ANGLE);
        return new Datum(datumLabel(crs), figure, meridian.getName().getCode(), longitude);
    }

    /** EPSG's own name and code for a datum that is recognised, however it was spelled. */
    private static Label datumLabel(SingleCRS crs) {
        Optional<KnownDatum> known = Recognition.of(crs).recognised();
        boolean renamed = known.isPresent() && !isListed(crs.getDatum());
        String name =
                renamed ? known.get().names().get(0) : crs.getDatum().getName().getCode();
        return label(Datum.ofEnsemble(name), known.map(KnownDatum::code).orElse(0));
    }

    private static boolean isListed(org.geotools.api.referencing.datum.Datum datum) {
        return datum.getDomainOfValidity() != null && !datum.getIdentifiers().isEmpty();
    }

    private static Optional<Operation> ownShift(SingleCRS crs) {
        return isListed(crs.getDatum()) ? Optional.empty() : StatedShift.of(crs).map(Describer::helmert);
    }

    private static Operation helmert(double[] values) {
        List<Parameter> parameters = new ArrayList<>();
        for (int k = 0; k < values.length; k++) {
            UnitOfMeasure unit = k < 3 ? UnitOfMeasure.METRE : k < 6 ? UnitOfMeasure.ARC_SECOND : UnitOfMeasure.PPM;
            parameters.add(new Parameter(label(Binding.HELMERT_PARAMETERS.get(k), 8605 + k), values[k], unit));
        }
        return new Operation(label(Binding.POSITION_VECTOR + " (geog2D domain)", 9606), parameters, List.of());
    }

    static Model targetOf(Model.Bound crs) {
        return new Model.Geodetic(label("WGS 84", 4326), crs.target(), Axes.latitudeLongitude(2));
    }

    /** It keeps an identifier only if that stands for this very CRS, with its axes in this order. */
    private static Label label(CoordinateReferenceSystem crs) {
        List<String> ids = crs.getIdentifiers().stream()
                .filter(identifier -> standsFor(identifier, crs))
                .map(identifier -> identifier.getCodeSpace() + ":" + identifier.getCode())
                .limit(1)
                .toList();
        GeographicBoundingBox box = crs.getDomainOfValidity() == null ? null : CRS.getGeographicBoundingBox(crs);
        Box area = box == null
                ? null
                : new Box(
                        box.getSouthBoundLatitude(),
                        box.getWestBoundLongitude(),
                        box.getNorthBoundLatitude(),
                        box.getEastBoundLongitude());
        return new Label(crs.getName().getCode(), ids, area, Place.START);
    }

    private static boolean standsFor(ReferenceIdentifier identifier, CoordinateReferenceSystem crs) {
        String code = identifier.getCodeSpace() + ":" + identifier.getCode();
        try {
            // An application may force longitude first on plain codes, but never does on URNs.
            return CRS.equalsIgnoreMetadata(
                    crs, CRS.decode(code.startsWith("EPSG:") ? "urn:ogc:def:crs:" + code.replace(":", "::") : code));
        } catch (FactoryException | RuntimeException e) {
            return false;
        }
    }

    /** With EPSG's code, unless that is 0. */
    static Label label(String name, int code) {
        return new Label(name, code == 0 ? List.of() : List.of("EPSG:" + code), null, Place.START);
    }

    static String authority(String id) {
        return id.substring(0, id.indexOf(':'));
    }

    /** A number if it is one. */
    static Object code(String id) {
        String code = id.substring(id.indexOf(':') + 1);
        return code.matches("[1-9]\\d{0,8}") ? Integer.valueOf(code) : code;
    }
}
