package org.trigpoint.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javax.measure.quantity.Length;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeneralDerivedCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.GeocentricShift;
import org.trigpoint.geodesy.Helmert;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.geotools.correction.Corrections;
import org.trigpoint.geotools.correction.Projections;
import org.trigpoint.pipeline.Operator.Height;
import org.trigpoint.pipeline.Operator.Ordinates;
import org.trigpoint.text.CrsText;
import si.uom.SI;

/** What a step has in common with a CRS's PROJ string, and is read as one: a projection, an ellipsoid or a unit. */
final class CrsSteps {
    private static final Set<String> FIGURE = Set.of("ellps", "a", "b", "rf", "f", "es", "e", "R");

    /** Of a pipeline's own parameters, those that are for its transformations alone. */
    private static final String NOT_INHERITED = "t_.*|convention|exact|grids|multiplier|abridged";

    private static final String READ_HERE = "proj|inv|omit_fwd|omit_inv|datum|towgs84|nadgrids";

    private static final String ANGLES = "longlat|latlong|lonlat|latlon";

    private static final Ellipsoid WGS84 = new Ellipsoid(6378137, 1 / 298.257223563);

    private CrsSteps() {}

    static Ellipsoid ellipsoid(Settings step) throws FactoryException {
        String figure = figure(step) + step.take(FIGURE::contains);
        GeodeticDatum datum = ((GeographicCRS) parse(step, "+proj=longlat" + figure)).getDatum();
        return Ellipsoid.ofAxes(
                datum.getEllipsoid().getSemiMajorAxis(), datum.getEllipsoid().getSemiMinorAxis());
    }

    /** For an operator that has no use for an ellipsoid. PROJ wants one with some, and takes one with all. */
    static void allowEllipsoid(Settings step) throws FactoryException {
        if (FIGURE.stream().anyMatch(step::isOwn)) {
            ellipsoid(step);
        }
        FIGURE.forEach(step::text);
    }

    /** What must be added to a step's own words. An operator's default is GRS 80, where a CRS's is WGS 84. */
    private static String figure(Settings step) throws FactoryException {
        String datum = step.choice("datum", "NAD83", "WGS84");
        boolean sized = step.has("ellps") || step.has("a") || step.has("R");
        if (sized && step.has("datum") && !step.take(FIGURE::contains).matches(" \\+ellps=(WGS84|GRS80)")) {
            throw step.error("+datum=" + datum + " has its own ellipsoid. Give one or the other");
        }
        return sized ? "" : datum.equals("WGS84") ? " +ellps=WGS84" : " +ellps=GRS80";
    }

    static double metres(Settings step, String unit) throws FactoryException {
        return unit.equals("m") ? 1 : metres(parse(step, "+proj=geocent +units=" + unit));
    }

    private static double metres(CoordinateReferenceSystem crs) {
        return crs.getCoordinateSystem()
                .getAxis(0)
                .getUnit()
                .asType(Length.class)
                .getConverterTo(SI.METRE)
                .convert(1.0);
    }

    /** A projection or {@code longlat}, from longitudes that count from Greenwich. */
    static Operator projection(String name, Settings step, GridSteps grids) throws FactoryException {
        for (String key : List.of("geoidgrids", "vunits", "vto_meter")) {
            if (step.has(key)) {
                throw step.error("+" + key + " belongs to a CRS. In a pipeline, use vgridshift or unitconvert");
            }
        }
        boolean shifted = step.has("towgs84") || step.has("nadgrids");
        List<Step> steps = new ArrayList<>(shifted ? Step.reversed(toWgs84(step, grids)) : List.of());
        String words = figure(step)
                + step.take(key -> !key.matches(READ_HERE) && (step.isOwn(key) || !key.matches(NOT_INHERITED)));
        CoordinateReferenceSystem crs = parse(step, "+proj=" + name + words);
        if (!((crs instanceof GeneralDerivedCRS derived ? derived.getBaseCRS() : crs) instanceof GeographicCRS base)) {
            throw step.error("its +axis turns heights. In a pipeline, use axisswap");
        }
        if (crs instanceof ProjectedCRS) {
            steps.add(Step.opaque(Mapping.of(onTheGlobe(step.has("over")), (p, i) -> {})));
        }
        steps.addAll(TransformSteps.of(fromGreenwich(step, base, crs, step.has("approx"))));
        boolean angular =
                !(crs instanceof ProjectedCRS) || step.text("o_proj").orElse("").matches(ANGLES);
        // PROJ gives z in the unit of x and y.
        Affine heights = Affine.scale(1, angular ? 1 : 1 / metres(crs));
        steps.addAll(heights.steps());
        return new Operator(
                Ordinates.RADIANS,
                angular ? Ordinates.RADIANS : Ordinates.PROJECTED,
                steps,
                heights.height() == Height.UNUSED && (!shifted || step.has("nadgrids")) ? Height.UNUSED : Height.USED,
                !step.has("nadgrids"));
    }

    /** Some of GeoTools' projections would go on past a pole, or take a longitude of 190 off the map's edge. */
    private static Formula onTheGlobe(boolean over) {
        return (p, i) -> {
            Conversions.refuseBeyondAPole(p[i + 1]);
            if (!over && Math.abs(p[i]) > 180 + 1e-9) {
                p[i] = Math.IEEEremainder(p[i], 360);
            }
        };
    }

    /** As in PROJ, a step that states a datum shift takes WGS 84's angles, and a grid prevails over +towgs84. */
    private static List<Step> toWgs84(Settings step, GridSteps grids) throws FactoryException {
        if (step.has("nadgrids")) {
            step.text("towgs84");
            return grids.horizontal(step, "nadgrids").steps();
        }
        boolean three = step.required("towgs84").split(",", -1).length <= 3;
        double[] v = Arrays.copyOf(step.numbers("towgs84", three ? 3 : 7), 7);
        Helmert helmert = Helmert.positionVector(v[0], v[1], v[2], v[3], v[4], v[5], v[6]);
        return List.of(Step.opaque(new GeocentricShift(ellipsoid(step), helmert, WGS84).withHeights()));
    }

    private static List<MathTransform> fromGreenwich(
            Settings step, GeographicCRS base, CoordinateReferenceSystem crs, boolean approximate)
            throws FactoryException {
        List<MathTransform> steps = new ArrayList<>();
        GeodeticDatum datum = base.getDatum();
        steps.add(Axes.eastwards(-datum.getPrimeMeridian().getGreenwichLongitude()));
        try {
            steps.add(Axes.toLongitudeLatitude(base.getCoordinateSystem())
                    .orElseThrow()
                    .inverse());
        } catch (NoninvertibleTransformException e) {
            throw step.error(String.valueOf(e.getMessage()), e);
        }
        if (crs instanceof ProjectedCRS projected && !approximate) {
            // The text has no area, so Krueger's series stands in for GeoTools' even in a zone.
            MathTransform corrected = Corrections.of(projected).orElse(null);
            steps.addAll(
                    corrected != null
                            ? List.of(corrected)
                            : Projections.fromBase(projected, ReferencingFactoryFinder.getMathTransformFactory(null)));
        } else if (crs instanceof GeneralDerivedCRS derived) {
            steps.add(derived.getConversionFromBase().getMathTransform());
        }
        return steps.stream().filter(one -> !one.isIdentity()).toList();
    }

    private static CoordinateReferenceSystem parse(Settings step, String text) throws FactoryException {
        try {
            return CrsText.parse(text);
        } catch (FactoryException e) {
            // The line and column would be those of a text that the user has not seen.
            String problem = String.valueOf(e.getMessage()).replaceFirst("^[^:]*column \\d+: ", "");
            throw step.error(problem.replace("supported projection", "known operator or projection"), e);
        }
    }
}
