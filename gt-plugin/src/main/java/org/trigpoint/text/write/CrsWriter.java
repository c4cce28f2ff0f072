package org.trigpoint.text.write;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.measure.Units;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.cs.AbstractCS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.trigpoint.geotools.correction.Corrections;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Twins;
import org.trigpoint.text.CrsText;
import org.trigpoint.text.Model;
import org.trigpoint.text.UnitOfMeasure;

/**
 * Writes a CRS, and proves the text. GeoTools' providers serve several methods each, and have parameters that no format
 * has. So each spelling is read back, and the first that puts points where the CRS does is the one.
 */
public final class CrsWriter {
    private static final double TOLERANCE_METRES = 0.001;

    /** In degrees from the middle of the CRS: far enough for any parameter to show, and within any projection's reach. */
    private static final double[][] OFFSETS = {{0.1, 0.2}, {-0.9, 1.3}, {0.7, -1.6}};

    private CrsWriter() {}

    public static String write(CoordinateReferenceSystem given, Syntax syntax, Consumer<String> warnings)
            throws FactoryException {
        CoordinateReferenceSystem crs = Twins.asMeant(given);
        List<String> common = new ArrayList<>();
        Describer describer = new Describer(syntax, common::add);
        SingleCRS position = firstPart(crs);
        List<Model> models = describer.models(crs);
        List<String> faults = new ArrayList<>();
        // A method for small islands is read as its exact kin, which agrees with it only on them.
        for (double reach : new double[] {1, reachOfArea(position)}) {
            for (Model model : models) {
                List<String> own = new ArrayList<>(common);
                String text = syntax.print(model, own::add);
                try {
                    CoordinateReferenceSystem parsed = CrsText.parse(text);
                    if (Twins.restsOnItsLabel(firstPart(parsed))) {
                        faults.add("the nearest text is another CRS but for its name");
                        continue;
                    }
                    SingleCRS read = firstPart(Twins.asMeant(parsed));
                    double metres =
                            describer.hasChangedUnit() ? 0 : distance(position, read, describer.hasSwapped(), reach);
                    if (metres <= TOLERANCE_METRES) {
                        warnOfLostDatum(position, read, syntax, own::add);
                        own.forEach(warnings);
                        return text;
                    }
                    faults.add(String.format(Locale.ROOT, "the nearest text puts points %.3f m away", metres));
                } catch (FactoryException | IllegalArgumentException e) {
                    faults.add("the nearest text cannot be read back (" + e.getMessage() + ")");
                }
            }
        }
        String what = position instanceof ProjectedCRS projected
                ? "the projection "
                        + quote(projected
                                .getConversionFromBase()
                                .getMethod()
                                .getName()
                                .getCode())
                : "the axes of " + quote(crs.getName().getCode());
        throw new FactoryException(
                syntax.cannotHold(what + (faults.isEmpty() ? "" : " as this CRS has it: " + faults.get(0))));
    }

    /** What brings the offsets within the CRS's area. */
    private static double reachOfArea(SingleCRS crs) {
        GeographicBoundingBox box = crs.getDomainOfValidity() == null ? null : CRS.getGeographicBoundingBox(crs);
        return box == null ? 1 : Math.min(1, (box.getNorthBoundLatitude() - box.getSouthBoundLatitude()) / 3);
    }

    private static SingleCRS firstPart(CoordinateReferenceSystem crs) {
        return DefaultCompoundCRS.getSingleCRS(crs).get(0);
    }

    private static void warnOfLostDatum(SingleCRS crs, SingleCRS read, Syntax syntax, Consumer<String> warnings) {
        if (crs.getDatum() instanceof GeodeticDatum datum
                && read.getDatum() instanceof GeodeticDatum other
                && other.getEllipsoid().isSphere()
                && !datum.getEllipsoid().isSphere()) {
            warnings.accept(syntax.cannotHold("a projection from a sphere on the datum "
                    + quote(datum.getName().getCode()) + ", so the text has the sphere as its datum"));
        } else if (syntax != Syntax.PROJ
                && Recognition.of(crs).recognised().isPresent()
                && !Recognition.of(crs).recognised().equals(Recognition.of(read).recognised())) {
            warnings.accept(syntax.cannotHold(
                    "the datum " + quote(crs.getDatum().getName().getCode()) + " by a name that tells it from others"));
        }
    }

    /** The greatest, in metres, between the coordinates that the two give to the same angles on their own datums. */
    private static double distance(SingleCRS crs, SingleCRS read, boolean swapped, double reach)
            throws FactoryException {
        if (!(crs instanceof ProjectedCRS || crs instanceof GeographicCRS)) {
            return 0;
        }
        MathTransform own = fromDegrees(crs);
        MathTransform written = fromDegrees(read);
        UnitOfMeasure unit = Axes.unit(crs.getCoordinateSystem().getAxis(0).getUnit());
        double metres = unit.factor() * (unit.kind() == UnitOfMeasure.Kind.ANGLE ? 6_400_000 : 1);
        // A map of one region, such as Alaska, may have no parameter that says where it is.
        double[] middle = Stream.concat(
                        Stream.<double[]>of(middle(crs)),
                        IntStream.range(0, 18 * 8).mapToObj(k -> new double[] {k % 18 * 20 - 170, k / 18 * 20 - 75}))
                .filter(point -> !Double.isNaN(apply(own, point)[0]))
                .findFirst()
                .orElse(new double[2]);
        double greatest = -1;
        for (double[] offset : OFFSETS) {
            double[] point = {Math.IEEEremainder(middle[0] + reach * offset[0], 360), middle[1] + reach * offset[1]};
            double[] expected = apply(own, point);
            double[] actual = apply(written, point);
            if (!Double.isNaN(expected[0])) {
                double apart = Math.hypot(expected[0] - actual[swapped ? 1 : 0], expected[1] - actual[swapped ? 0 : 1]);
                greatest = Math.max(greatest, apart * metres);
            }
        }
        return greatest < 0 ? Double.NaN : greatest;
    }

    /** By the CRS's definition, even where GeoTools' formulas depart from it. */
    private static MathTransform fromDegrees(SingleCRS crs) {
        if (crs instanceof ProjectedCRS projected) {
            return ConcatenatedTransform.create(
                    fromDegrees(projected.getBaseCRS()),
                    Corrections.of(projected)
                            .orElse(projected.getConversionFromBase().getMathTransform()));
        }
        CoordinateSystem axes = crs.getCoordinateSystem();
        return ProjectiveTransform.create(AbstractCS.swapAndScaleAxis(
                DefaultEllipsoidalCS.GEODETIC_2D, new DefaultEllipsoidalCS("2D", axes.getAxis(0), axes.getAxis(1))));
    }

    private static double[] apply(MathTransform transform, double[] point) {
        double[] result = new double[transform.getTargetDimensions()];
        try {
            transform.transform(point, 0, result, 0, 1);
            return result;
        } catch (TransformException | ArithmeticException e) {
            return new double[] {Double.NaN, Double.NaN};
        }
    }

    /** The longitude, from the CRS's own prime meridian, and the latitude. */
    private static double[] middle(SingleCRS crs) throws FactoryException {
        if (!(crs instanceof ProjectedCRS projected)) {
            return new double[] {10, 20};
        }
        GeographicBoundingBox box = crs.getDomainOfValidity() == null ? null : CRS.getGeographicBoundingBox(crs);
        double[] middle = new double[2];
        if (box != null) {
            PrimeMeridian meridian = projected.getDatum().getPrimeMeridian();
            double west = box.getWestBoundLongitude();
            middle[0] = west
                    + (box.getEastBoundLongitude() - west + (box.getEastBoundLongitude() < west ? 360 : 0)) / 2
                    - Axes.convert(meridian.getGreenwichLongitude(), meridian.getAngularUnit(), Units.DEGREE_ANGLE);
            middle[1] = (box.getSouthBoundLatitude() + box.getNorthBoundLatitude()) / 2;
        } else {
            Values values = new Values(projected.getConversionFromBase().getParameterValues());
            middle[0] = values.value(0, "central_meridian", "longitude_of_center", "lon_0", "Longitude_Of_1st_Point");
            middle[1] = values.value(
                    0,
                    "standard_parallel_1",
                    "latitude_of_origin",
                    "latitude_of_center",
                    "lat_0",
                    "lat_1",
                    "Latitude_Of_1st_Point");
        }
        middle[1] = Math.max(-85, Math.min(85, middle[1]));
        return middle;
    }
}
