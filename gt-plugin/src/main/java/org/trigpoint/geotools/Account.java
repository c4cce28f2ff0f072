package org.trigpoint.geotools;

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
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.national.Installation;
import si.uom.SI;

/** What there is to say about an operation, gathered while it is built. */
final class Account {
    static final String USER_DEFINED = "your own definition";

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

    /** NaN unless the operation states a figure. */
    static double statedAccuracy(CoordinateOperation operation) {
        boolean stated = operation.getCoordinateOperationAccuracy().stream()
                .anyMatch(
                        accuracy -> accuracy.getResults().stream().anyMatch(QuantitativeResultImpl.class::isInstance));
        return stated ? AbstractCoordinateOperation.getAccuracy(operation) : Double.NaN;
    }

    boolean omitsDatumShift() {
        return datumShiftOmitted;
    }

    OptionalDouble accuracy() {
        return Double.isNaN(accuracy) ? OptionalDouble.empty() : OptionalDouble.of(accuracy);
    }

    void noteGrid(KnownGrid grid, Installation installation) throws DamagedGridException {
        if (installation.isEnabled(grid)) {
            grids.add(grid);
            if (installation.find(grid).isEmpty()) {
                warnings.add(grid.title() + " is not installed. " + grid.howToGet());
            }
        }
    }

    /** A lenient leg that has no datum shift marks the whole operation, as callers expect. */
    void noteGeoTools(CoordinateOperation leg) {
        limitAccuracy(leg instanceof Conversion ? 0 : statedAccuracy(leg));
        if (leg.getCoordinateOperationAccuracy().contains(PositionalAccuracyImpl.DATUM_SHIFT_OMITTED)) {
            datumShiftOmitted = true;
            limitAccuracy(Double.NaN);
            warnings.add("GeoTools knows no datum shift between "
                    + leg.getSourceCRS().getName().getCode() + " and "
                    + leg.getTargetCRS().getName().getCode() + ", so results may be hundreds of metres off.");
        }
    }

    /** Where two areas do not meet, the first stands. */
    void limitArea(String description, Region box) {
        Region before = region;
        region = before == null ? box : before.intersection(box).orElse(before);
        areas.add(description);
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
                    .add(new GeographicBoundingBoxImpl(box.west(), box.east(), box.south(), box.north()));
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
        QuantitativeResultImpl result = new QuantitativeResultImpl(new double[] {accuracy});
        result.setValueUnit(SI.METRE);
        return (PositionalAccuracy) new AbsoluteExternalPositionalAccuracyImpl(result).unmodifiable();
    }
}
