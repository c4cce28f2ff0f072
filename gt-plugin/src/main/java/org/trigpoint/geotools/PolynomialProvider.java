package org.trigpoint.geotools;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.chain.Step;
import org.trigpoint.fast.Part;
import org.trigpoint.geodesy.GeneralPolynomial;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.national.Country;
import org.trigpoint.national.Installation;
import org.trigpoint.national.Ireland;
import org.trigpoint.national.Procedure;
import si.uom.NonSI;
import tech.units.indriya.AbstractUnit;

/**
 * EPSG method 9648, on longitude and latitude in that order; EPSG's ordinate 1 is the latitude. With Ireland's
 * coefficients it is Ireland's route, which fades out offshore. With any others it is the bare polynomial.
 */
@SuppressWarnings("serial")
public final class PolynomialProvider extends Provider {
    static final String NAME = "General polynomial of degree 6";

    /** EPSG's parameter codes, by total degree and then by the power of V. */
    private static final int[] A_CODES = {
        8623, 8716, 8717, 8718, 8719, 8720, 8721, 8722, 8723, 8632, 8633, 8634, 8635, 8636, 8637, 8668, 8669, 8670,
        8671, 8672, 8673, 8674, 8675, 8676, 8677, 8678, 8679, 8680
    };

    private static final int[] B_CODES = {
        8639, 8724, 8725, 8726, 8643, 8644, 8645, 8646, 8647, 8648, 8649, 8650, 8651, 8652, 8653, 8681, 8682, 8683,
        8684, 8685, 8686, 8687, 8688, 8689, 8690, 8691, 8692, 8693
    };

    /** In the order of {@link GeneralPolynomial.Frame}. */
    private static final List<ParameterDescriptor<Double>> FRAME = List.of(
            angle(8619, "Ordinate 1 of evaluation point in source CRS"),
            angle(8620, "Ordinate 2 of evaluation point in source CRS"),
            angle(8621, "Ordinate 1 of evaluation point in target CRS"),
            angle(8622, "Ordinate 2 of evaluation point in target CRS"),
            number(epsgName(8694, "Scaling factor for source CRS coord differences"), AbstractUnit.ONE, true),
            number(epsgName(8695, "Scaling factor for target CRS coord differences"), AbstractUnit.ONE, true));

    public PolynomialProvider() {
        super(2, 2, epsgMethod(9648, NAME, descriptors()));
    }

    private static ParameterDescriptor<Double> angle(int code, String name) {
        return number(epsgName(code, name), NonSI.DEGREE_ANGLE, true);
    }

    private static GeneralParameterDescriptor[] descriptors() {
        List<GeneralParameterDescriptor> all = new ArrayList<>(FRAME);
        addTerms('A', A_CODES, all);
        addTerms('B', B_CODES, all);
        return all.toArray(new GeneralParameterDescriptor[0]);
    }

    private static void addTerms(char series, int[] codes, List<GeneralParameterDescriptor> all) {
        int next = 0;
        for (int degree = 0; degree <= GeneralPolynomial.DEGREE; degree++) {
            for (int v = 0; v <= degree; v++) {
                all.add(number(epsgName(codes[next++], termName(series, degree - v, v)), AbstractUnit.ONE, false));
            }
        }
    }

    private static String termName(char series, int u, int v) {
        return u + v == 0 ? series + "0" : series + "u" + u + "v" + v;
    }

    @Override
    TrigpointTransform build(ParameterValueGroup values, Installation installation)
            throws FactoryException, DamagedGridException {
        double[] f = FRAME.stream()
                .mapToDouble(parameter -> doubleValue(parameter, values))
                .toArray();
        if (f[4] == 0 || f[5] == 0) {
            throw new FactoryException(NAME + " needs both scaling factors, and neither may be zero");
        }
        GeneralPolynomial polynomial = new GeneralPolynomial(
                new GeneralPolynomial.Frame(f[0], f[1], f[2], f[3], f[4], f[5]),
                terms('A', values),
                terms('B', values));
        if (polynomial.equals(Ireland.POLYNOMIAL)) {
            if (!installation.isEnabled(Country.IRELAND)) {
                throw notOffered("The Irish polynomial is switched off by " + Installation.DISABLE_PROPERTY, NAME);
            }
            return geographic(
                    values,
                    installation,
                    installation.route(Procedure.IRISH_POLYNOMIAL).route().asPart());
        }
        return geographic(values, installation, Part.of(Step.smooth(polynomial), null));
    }

    private static double[][] terms(char series, ParameterValueGroup values) {
        double[][] terms = new double[GeneralPolynomial.DEGREE + 1][];
        for (int u = 0; u < terms.length; u++) {
            terms[u] = new double[terms.length - u];
            for (int v = 0; v < terms[u].length; v++) {
                terms[u][v] = valueIfSet(termName(series, u, v), values);
            }
        }
        return terms;
    }

    /** Asking the group for an optional parameter would add it, and so put every zero into the WKT. */
    private static double valueIfSet(String name, ParameterValueGroup values) {
        for (GeneralParameterValue value : values.values()) {
            if (value.getDescriptor().getName().getCode().equals(name)) {
                return ((ParameterValue<?>) value).doubleValue();
            }
        }
        return 0;
    }
}
