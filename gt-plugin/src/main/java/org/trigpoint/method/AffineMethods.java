package org.trigpoint.method;

import static org.trigpoint.method.Parameter.DEGREE;
import static org.trigpoint.method.Parameter.METRE;
import static org.trigpoint.method.Parameter.ONE;
import static org.trigpoint.method.Parameter.orZero;
import static org.trigpoint.method.Parameter.required;
import static org.trigpoint.method.Space.ORDINATES;
import static org.trigpoint.method.Space.PLANE;

import java.util.List;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.PlaneAffine;

/**
 * The affine transformations and the seismic bin grids (Guidance Note 7-2, 4.7 and 4.8). A bin grid's method runs from
 * the map grid to I and J, as the EPSG dataset's operations do; the Note's first formulas are its inverse.
 */
final class AffineMethods {
    /** The polynomials share these two. */
    static final Parameter TARGET_1 = orZero(8621, "Ordinate 1 of evaluation point in target CRS", METRE);

    static final Parameter TARGET_2 = orZero(8622, "Ordinate 2 of evaluation point in target CRS", METRE);

    private static final List<Parameter> PARAMETRIC = List.of(
            orZero(8623, "A0", METRE),
            orZero(8624, "A1", ONE),
            orZero(8625, "A2", ONE),
            orZero(8639, "B0", METRE),
            orZero(8640, "B1", ONE),
            orZero(8641, "B2", ONE));

    private static final List<Parameter> GEOMETRIC = List.of(
            TARGET_1,
            TARGET_2,
            required(8612, "Scale factor for source CRS first axis", ONE),
            required(8613, "Scale factor for source CRS second axis", ONE),
            required(8663, "Point scale factor", ONE),
            orZero(8615, "Rotation angle of source CRS first axis", DEGREE),
            orZero(8616, "Rotation angle of source CRS second axis", DEGREE));

    private static final List<Parameter> BIN_GRID = List.of(
            required(8733, "Bin grid origin I", ONE),
            required(8734, "Bin grid origin J", ONE),
            required(8735, "Bin grid origin Easting", METRE),
            required(8736, "Bin grid origin Northing", METRE),
            required(8737, "Scale factor of bin grid", ONE),
            required(8738, "Bin width on I-axis", METRE),
            required(8739, "Bin width on J-axis", METRE),
            required(8740, "Map grid bearing of bin grid J-axis", DEGREE),
            required(8741, "Bin node increment on I-axis", ONE),
            required(8742, "Bin node increment on J-axis", ONE));

    static final List<Method> ALL = List.of(
            new Method(9624, "Affine parametric transformation", ORDINATES, ORDINATES, PARAMETRIC, a -> parametric(a)),
            new Method(9623, "Affine geometric transformation", ORDINATES, ORDINATES, GEOMETRIC, a -> geometric(a)),
            new Method(
                    9666,
                    "P6 I=J+90 seismic bin grid coordinate operation",
                    PLANE,
                    ORDINATES,
                    BIN_GRID,
                    a -> bins(a, 1)),
            new Method(
                    1049,
                    "P6 I=J-90 seismic bin grid coordinate operation",
                    PLANE,
                    ORDINATES,
                    BIN_GRID,
                    a -> bins(a, -1)));

    private AffineMethods() {}

    private static List<Step> parametric(Arguments arguments) {
        double[] v = arguments.get(PARAMETRIC);
        return List.of(linear(new PlaneAffine(v[1], v[2], v[0], v[4], v[5], v[3])));
    }

    private static List<Step> geometric(Arguments arguments) {
        double[] v = arguments.get(GEOMETRIC);
        return List.of(scaledAndTurned(v[0], v[1], v[4] * v[2], v[4] * v[3], v[5], v[6]));
    }

    /** @param handedness 1 if the I-axis lies 90 degrees clockwise from the J-axis, and -1 if anticlockwise */
    private static List<Step> bins(Arguments arguments, int handedness) {
        double[] v = arguments.get(BIN_GRID);
        double metresPerI = handedness * v[4] * v[5] / arguments.nonZero(BIN_GRID.get(8));
        double metresPerJ = v[4] * v[6] / arguments.nonZero(BIN_GRID.get(9));
        return List.of(
                scaledAndTurned(v[2], v[3], metresPerI, metresPerJ, v[7], v[7]).reversed(),
                Step.linear(PlaneAffine.translation(v[0], v[1])));
    }

    private static Step scaledAndTurned(
            double x0, double y0, double scaleX, double scaleY, double degreesX, double degreesY) {
        double thetaX = Math.toRadians(degreesX);
        double thetaY = Math.toRadians(degreesY);
        return linear(new PlaneAffine(
                scaleX * Math.cos(thetaX),
                scaleY * Math.sin(thetaY),
                x0,
                -scaleX * Math.sin(thetaX),
                scaleY * Math.cos(thetaY),
                y0));
    }

    private static Step linear(PlaneAffine affine) {
        return Step.linear(affine.withInverse());
    }
}
