package org.trigpoint.testing;

import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.cs.AbstractCS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.trigpoint.recognition.EpsgCodes;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Towgs84;
import org.trigpoint.testing.Sweep.Outcome;
import org.trigpoint.testing.Sweep.Result;
import si.uom.NonSI;
import si.uom.SI;

/** One EPSG CRS in a {@link Sweep}, with PROJ's ordinates of three places across its area of use. */
final class SweptCrs {
    private static final double TOLERANCE_METRES = 0.01;
    private static final double[][] PLACES = {{0.5, 0.5}, {0.2, 0.3}, {0.85, 0.75}};
    private static final double HEIGHT = 123;

    private final int code;
    private final CoordinateReferenceSystem coded;
    private final GeographicCRS base;
    private final boolean unknownToProj;
    private final List<double[]> places = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();

    private SweptCrs(int code, double[] answers) throws FactoryException, IOException, TransformException {
        this.code = code;
        this.coded = CRS.decode("EPSG:" + code);
        this.base = base(coded);
        double[] byProj = answers.length > 0 ? answers : askProj();
        this.unknownToProj = Arrays.stream(byProj).skip(2).limit(2).noneMatch(Double::isFinite);
        for (int i = 0; i < byProj.length; i += 4) {
            double[] place = Crs.at(byProj[i], byProj[i + 1]);
            double[] point = unknownToProj
                    ? Crs.apply(CRS.findMathTransform(base, position(coded)), Crs.apply(fromDegrees(base), place))
                    : Crs.at(byProj[i + 2], byProj[i + 3]);
            if (Double.isFinite(point[0] + point[1])) {
                places.add(place);
                points.add(Arrays.copyOf(Crs.at(point[0], point[1], HEIGHT), dimension(coded)));
            }
        }
        assertFalse("It has no points", points.isEmpty());
    }

    /** For each place, its longitude from the prime meridian and its latitude, then PROJ's two ordinates. */
    private double[] askProj() throws IOException, TransformException {
        GeographicBoundingBox box = CRS.getGeographicBoundingBox(coded);
        double width = (box.getEastBoundLongitude() - box.getWestBoundLongitude() + 359.999) % 360;
        double depth = box.getNorthBoundLatitude() - box.getSouthBoundLatitude();
        PrimeMeridian meridian = base.getDatum().getPrimeMeridian();
        double west = box.getWestBoundLongitude()
                - meridian.getAngularUnit()
                        .getConverterTo(NonSI.DEGREE_ANGLE)
                        .convert(meridian.getGreenwichLongitude());
        double[] answers = new double[4 * PLACES.length];
        boolean latitudeFirst = base.getCoordinateSystem().getAxis(0).getDirection() == AxisDirection.NORTH;
        double[] onBase = new double[2 * PLACES.length];
        for (int k = 0; k < PLACES.length; k++) {
            answers[4 * k] = Math.IEEEremainder(west + PLACES[k][0] * width, 360);
            answers[4 * k + 1] = box.getSouthBoundLatitude() + PLACES[k][1] * depth;
            // cs2cs takes degrees, whatever the CRS's unit.
            onBase[2 * k] = answers[4 * k + (latitudeFirst ? 1 : 0)];
            onBase[2 * k + 1] = answers[4 * k + (latitudeFirst ? 0 : 1)];
        }
        double[] ordinates = position(coded) instanceof ProjectedCRS
                ? Proj.convert("EPSG:" + EpsgCodes.of(base).orElseThrow(), "EPSG:" + code, 2, onBase)
                : new double[onBase.length];
        for (int k = 0; k < PLACES.length; k++) {
            if (position(coded) instanceof GeographicCRS) {
                fromDegrees(base).transform(answers, 4 * k, ordinates, 2 * k, 1);
            }
            System.arraycopy(ordinates, 2 * k, answers, 4 * k + 2, 2);
        }
        return answers;
    }

    static Result judge(int code, Sweep.Text written, Sweep.Reader reader) {
        String text = written.text();
        SweptCrs crs;
        try {
            crs = new SweptCrs(code, written.answers());
        } catch (FactoryException | IOException | TransformException | RuntimeException | AssertionError e) {
            return new Result(code, Outcome.NOT_TRIED, e.toString());
        }
        if (text.isEmpty()) {
            return new Result(code, Outcome.NOT_TRIED, "PROJ wrote no text");
        }
        try {
            boolean statesAxisOrder = text.matches("(?si)(?!COMPD_CS).*\\baxis\\b.*|.*\\bAXIS\\[.*VERT_CS.*");
            return crs.compare(reader.read(text), !statesAxisOrder && crs.isNorthingFirst());
        } catch (FactoryException | TransformException e) {
            return new Result(
                    code, Outcome.REFUSED, String.valueOf(e.getMessage()).replaceAll("\\s+", " "));
        } catch (RuntimeException | AssertionError e) {
            return new Result(code, Outcome.DIFFERS, "crashes: " + e);
        }
    }

    private Result compare(CoordinateReferenceSystem read, boolean swapped)
            throws FactoryException, TransformException {
        if (dimension(read) != dimension(coded)) {
            return differs("it has " + dimension(read) + " dimensions");
        }
        if (coded instanceof CompoundCRS && !hasSameHeights(read)) {
            return differs("its vertical datum, direction or unit is another");
        }
        double fromProj = fromProj(position(read), swapped);
        if (!(fromProj <= TOLERANCE_METRES)) {
            return differs(String.format(Locale.ROOT, "%.3f m from PROJ", fromProj));
        }
        Recognition datum = Recognition.of(position(read));
        if (!isUnspecified() && (datum.recognised().isEmpty() || datum.towgs84().kind() == Towgs84.Kind.OWN)) {
            return differs(datum.phrase());
        }
        return new Result(code, unknownToProj ? Outcome.AGREES_WITH_ITS_CODE : Outcome.AGREES, "");
    }

    /** The greatest distance from PROJ's ordinates, in metres, coming from the code's own datum. */
    private double fromProj(SingleCRS read, boolean swapped) throws FactoryException, TransformException {
        SingleCRS plane = CRS.getHorizontalCRS(read);
        GeographicCRS source = (GeographicCRS) CRS.getHorizontalCRS(isUnspecified() ? base(read) : base);
        MathTransform transform = CRS.findMathTransform(source, plane, false);
        double greatest = 0;
        for (int k = 0; k < points.size(); k++) {
            double[] expected = Crs.at(points.get(k)[swapped ? 1 : 0], points.get(k)[swapped ? 0 : 1]);
            double[] actual = Crs.apply(transform, Crs.apply(fromDegrees(source), places.get(k)));
            greatest = Math.max(greatest, Truth.metres(plane, expected, actual));
        }
        return greatest;
    }

    private Result differs(String detail) {
        return new Result(code, Outcome.DIFFERS, detail);
    }

    private static SingleCRS position(CoordinateReferenceSystem crs) {
        return DefaultCompoundCRS.getSingleCRS(crs).get(0);
    }

    private static GeographicCRS base(CoordinateReferenceSystem crs) {
        return (GeographicCRS) Recognition.geodeticPart(position(crs));
    }

    /** EPSG has CRSs on a bare ellipsoid, which nothing else can be related to. */
    private boolean isUnspecified() {
        return Recognition.of(base).recognised().isEmpty();
    }

    /** Most vertical datums have no model at hand, so no transform would show a mistake. */
    private boolean hasSameHeights(CoordinateReferenceSystem read) {
        VerticalCRS expected = CRS.getVerticalCRS(coded);
        VerticalCRS actual = CRS.getVerticalCRS(read);
        if (expected == null || actual == null) {
            return expected == actual;
        }
        return Recognition.of(expected)
                        .recognised()
                        .equals(Recognition.of(actual).recognised())
                && Math.abs(metresUp(expected) - metresUp(actual)) < 1e-9;
    }

    private static double metresUp(VerticalCRS crs) {
        CoordinateSystemAxis axis = crs.getCoordinateSystem().getAxis(0);
        double metres = axis.getUnit()
                .asType(javax.measure.quantity.Length.class)
                .getConverterTo(SI.METRE)
                .convert(1.0);
        return axis.getDirection().equals(AxisDirection.DOWN) ? -metres : metres;
    }

    /** Polar grids' axes both point north, or both south, so only the names tell. */
    private boolean isNorthingFirst() {
        CoordinateSystemAxis first = coded.getCoordinateSystem().getAxis(0);
        return first.getDirection().equals(AxisDirection.NORTH)
                || first.getName().getCode().equalsIgnoreCase("Northing");
    }

    private static MathTransform fromDegrees(GeographicCRS crs) {
        DefaultEllipsoidalCS horizontal = new DefaultEllipsoidalCS(
                "horizontal",
                crs.getCoordinateSystem().getAxis(0),
                crs.getCoordinateSystem().getAxis(1));
        return ProjectiveTransform.create(AbstractCS.swapAndScaleAxis(DefaultEllipsoidalCS.GEODETIC_2D, horizontal));
    }

    private static int dimension(CoordinateReferenceSystem crs) {
        return crs.getCoordinateSystem().getDimension();
    }
}
