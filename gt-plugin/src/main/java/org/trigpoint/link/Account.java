package org.trigpoint.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.metadata.quality.PositionalAccuracy;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.metadata.iso.extent.ExtentImpl;
import org.geotools.metadata.iso.extent.GeographicBoundingBoxImpl;
import org.geotools.metadata.iso.quality.AbsoluteExternalPositionalAccuracyImpl;
import org.geotools.metadata.iso.quality.PositionalAccuracyImpl;
import org.geotools.metadata.iso.quality.QuantitativeResultImpl;
import org.geotools.util.SimpleInternationalString;
import org.trigpoint.catalogue.Boxes;
import org.trigpoint.catalogue.Link;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.national.Installation;
import si.uom.SI;

/** What there is to say about an operation, gathered while it is built. */
public final class Account {

    private static final int MOST_AREAS = 3;
    private static final int MOST_QUALITIES = 200;

    /** By metres. GeoTools freezes each by reflection, which is slow. */
    private static final Map<Double, PositionalAccuracy> QUALITIES = new ConcurrentHashMap<>();

    private static final String NO_SHIFT_KNOWN = "GeoTools knows no datum shift between ";

    public final Set<String> methods = new LinkedHashSet<>();
    public final Set<String> steps = new LinkedHashSet<>();
    public final Set<KnownGrid> grids = new LinkedHashSet<>();
    public final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> areas = new LinkedHashSet<>();
    private final List<Region> boxes = new ArrayList<>();
    private double accuracy;
    private double heightAccuracy;
    private boolean datumShiftOmitted;

    /** The operation declares its weakest link's accuracy, in metres; NaN if that of any link is unknown. */
    public void limitAccuracy(double metres) {
        accuracy = Math.max(accuracy, metres);
    }

    /** The same, for a step that converts heights. */
    public void limitHeightAccuracy(double metres) {
        heightAccuracy = Math.max(heightAccuracy, metres);
        limitAccuracy(metres);
    }

    public double heightAccuracy() {
        return heightAccuracy;
    }

    public OptionalDouble accuracy() {
        return Double.isNaN(accuracy) ? OptionalDouble.empty() : OptionalDouble.of(accuracy);
    }

    public void noteGrid(KnownGrid grid, Installation installation) {
        if (installation.isEnabled(grid)) {
            grids.add(grid);
            if (!installation.store().has(grid)) {
                warnings.add(Installation.notInstalled(grid));
            }
        }
    }

    /** A lenient operation that has no datum shift marks the whole, as callers expect. */
    public void noteOmittedShift(String from, String to) {
        datumShiftOmitted = true;
        limitAccuracy(Double.NaN);
        warnings.add(NO_SHIFT_KNOWN + from + " and " + to + ", so results may be hundreds of metres off.");
    }

    /** The two datums are known to be no further apart than this, whether or not a shift is applied. */
    public void boundError(double metres) {
        warnings.removeIf(warning -> warning.startsWith(NO_SHIFT_KNOWN));
        accuracy = Double.isNaN(accuracy) && !Double.isNaN(heightAccuracy) ? heightAccuracy : accuracy;
        limitAccuracy(metres);
    }

    public void noteArea(String description, Region box) {
        boxes.add(box);
        areas.add(description);
    }

    public void noteArea(List<Link> links) {
        List<String> names = links.stream().map(Link::area).distinct().toList();
        noteArea(
                names.size() > MOST_AREAS
                        ? names.get(0) + " and " + (names.size() - 1) + " other areas"
                        : String.join("; ", names),
                Boxes.around(links.stream().map(Link::box).toList()));
    }

    /** Its box is round those of all its parts, unless they are one route and hold only in this. */
    public void narrowTo(Region box) {
        boxes.clear();
        boxes.add(box);
    }

    public String area() {
        return areas.size() > MOST_AREAS
                ? areas.iterator().next() + " and " + (areas.size() - 1) + " other areas"
                : String.join("; ", areas);
    }

    /** In the form that GeoTools' operations take. */
    public Map<String, Object> properties(String name) {
        Map<String, Object> properties = new HashMap<>();
        properties.put(CoordinateOperation.NAME_KEY, name);
        properties.put(CoordinateOperation.REMARKS_KEY, "Trigpoint. " + String.join(" ", steps));
        properties.put(CoordinateOperation.COORDINATE_OPERATION_ACCURACY_KEY, new PositionalAccuracy[] {quality()});
        if (!boxes.isEmpty()) {
            Region box = Boxes.around(boxes);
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

    public static PositionalAccuracy quality(double metres) {
        PositionalAccuracy known = QUALITIES.get(metres);
        if (known == null) {
            QuantitativeResultImpl result = new QuantitativeResultImpl(new double[] {metres});
            result.setValueUnit(SI.METRE);
            known = (PositionalAccuracy) new AbsoluteExternalPositionalAccuracyImpl(result).unmodifiable();
            if (QUALITIES.size() < MOST_QUALITIES) {
                QUALITIES.put(metres, known);
            }
        }
        return known;
    }
}
