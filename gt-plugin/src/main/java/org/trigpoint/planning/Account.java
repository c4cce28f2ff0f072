package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.geotools.api.metadata.quality.PositionalAccuracy;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.metadata.iso.extent.ExtentImpl;
import org.geotools.metadata.iso.extent.GeographicBoundingBoxImpl;
import org.geotools.metadata.iso.quality.AbsoluteExternalPositionalAccuracyImpl;
import org.geotools.metadata.iso.quality.PositionalAccuracyImpl;
import org.geotools.metadata.iso.quality.QuantitativeResultImpl;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Boxes;
import org.trigpoint.catalogue.Link;
import org.trigpoint.epsg.Areas;
import org.trigpoint.epsg.Path;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.national.Installation;
import org.trigpoint.recognition.Twins;
import si.uom.SI;

/** What there is to say about an operation, gathered while it is built. */
final class Account {
    static final String USER_DEFINED = "your own definition";

    private static final int MOST_AREAS = 3;

    final Set<String> methods = new LinkedHashSet<>();
    final List<String> steps = new ArrayList<>();
    final Set<KnownGrid> grids = new LinkedHashSet<>();
    final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> areas = new LinkedHashSet<>();
    private @Nullable Region region;
    private double accuracy;
    private boolean datumShiftOmitted;

    /** The operation declares its weakest link's accuracy, in metres; NaN if that of any link is unknown. */
    void limitAccuracy(double metres) {
        accuracy = Math.max(accuracy, metres);
    }

    OptionalDouble accuracy() {
        return Double.isNaN(accuracy) ? OptionalDouble.empty() : OptionalDouble.of(accuracy);
    }

    void noteGrid(KnownGrid grid, Installation installation) {
        if (installation.isEnabled(grid)) {
            grids.add(grid);
            if (!installation.store().has(grid)) {
                warnings.add(Installation.notInstalled(grid));
            }
        }
    }

    /** What was made of a CRS that came as text, where that is more than reading its name. */
    void noteRecognition(Endpoint end) {
        if (end.datum().isKnown() && end.datum().hasTowgs84()) {
            steps.add(end.crs().getName().getCode() + " is " + end.datum().phrase() + ".");
        }
        Twins.habits(end.crs())
                .forEach(
                        habit -> steps.add(end.crs().getName().getCode() + " is read as it was meant: " + habit + "."));
    }

    /** A lenient operation that has no datum shift marks the whole, as callers expect. */
    void noteGeoTools(CoordinateOperation operation) {
        limitAccuracy(operation instanceof Conversion ? 0 : Operations.statedAccuracy(operation));
        if (Operations.omitsDatumShift(operation)) {
            datumShiftOmitted = true;
            limitAccuracy(Double.NaN);
            warnings.add("GeoTools knows no datum shift between "
                    + operation.getSourceCRS().getName().getCode() + " and "
                    + operation.getTargetCRS().getName().getCode() + ", so results may be hundreds of metres off.");
        }
    }

    void noteEpsg(String what, Path path) {
        limitAccuracy(path.accuracy());
        steps.add(what + ": by EPSG's " + path.title() + ".");
    }

    void limitArea(Path path) {
        limitArea("the area of " + path.title(), path.area());
    }

    /** Where two areas do not meet, the first stands. */
    void limitArea(String description, Region box) {
        Region before = region;
        region = before == null ? box : Areas.common(before, box).orElse(before);
        areas.add(description);
    }

    void limitArea(List<Link> links) {
        List<String> names = links.stream().map(Link::area).distinct().toList();
        limitArea(
                names.size() > MOST_AREAS
                        ? names.get(0) + " and " + (names.size() - 1) + " other areas"
                        : String.join("; ", names),
                Boxes.around(links.stream().map(Link::box).toList()));
    }

    String area() {
        return String.join("; ", areas);
    }

    /** In the form that GeoTools' operations take. */
    Map<String, Object> properties(String name) {
        Map<String, Object> properties = new HashMap<>();
        properties.put(CoordinateOperation.NAME_KEY, name);
        properties.put(CoordinateOperation.REMARKS_KEY, "Trigpoint. " + String.join(" ", steps));
        properties.put(CoordinateOperation.COORDINATE_OPERATION_ACCURACY_KEY, new PositionalAccuracy[] {quality()});
        Region box = region;
        if (box != null) {
            ExtentImpl extent = new ExtentImpl();
            extent.setDescription(new SimpleInternationalString(area()));
            extent.getGeographicElements()
                    .add(
                            box.east() > 180
                                    ? new GeographicBoundingBoxImpl(-180, 180, box.south(), box.north())
                                    : new GeographicBoundingBoxImpl(box.west(), box.east(), box.south(), box.north()));
            properties.put(CoordinateOperation.DOMAIN_OF_VALIDITY_KEY, extent.unmodifiable());
        }
        return properties;
    }

    private PositionalAccuracy quality() {
        if (Double.isNaN(accuracy)) {
            return datumShiftOmitted
                    ? PositionalAccuracyImpl.DATUM_SHIFT_OMITTED
                    : PositionalAccuracyImpl.DATUM_SHIFT_APPLIED;
        }
        return quality(accuracy);
    }

    static PositionalAccuracy quality(double metres) {
        QuantitativeResultImpl result = new QuantitativeResultImpl(new double[] {metres});
        result.setValueUnit(SI.METRE);
        return (PositionalAccuracy) new AbsoluteExternalPositionalAccuracyImpl(result).unmodifiable();
    }
}
