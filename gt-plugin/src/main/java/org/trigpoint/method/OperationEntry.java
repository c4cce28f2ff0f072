package org.trigpoint.method;

import java.math.BigDecimal;
import java.math.MathContext;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.measure.Unit;
import org.geotools.api.metadata.quality.EvaluationMethodType;
import org.geotools.api.metadata.quality.PositionalAccuracy;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.measure.Units;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.metadata.iso.quality.AbsoluteExternalPositionalAccuracyImpl;
import org.geotools.metadata.iso.quality.QuantitativeResultImpl;
import org.geotools.referencing.NamedIdentifier;
import org.jspecify.annotations.Nullable;
import si.uom.SI;

/**
 * An operation as the EPSG database's tables have it. A code that it lacks is 0: a concatenated operation has no method,
 * and most conversions have no CRSs.
 *
 * @param accuracy in metres, or NaN
 */
public record OperationEntry(
        int code,
        String name,
        int method,
        int source,
        int target,
        int extent,
        double accuracy,
        @Nullable String version,
        @Nullable String scope,
        @Nullable String remarks) {
    private static final int INTERPOLATION_CRS = 1048;
    private static final int SEXAGESIMAL_DMS = 9110;

    /** EPSG gives pi to 15 digits, so rounding to 14 makes the ratio of a unit to itself exactly 1. */
    private static final MathContext RATIO = new MathContext(14);

    /** Of the few units that parameters are wanted in. */
    private static final Map<Unit<?>, Double> SIZES = new ConcurrentHashMap<>();

    /** @param unitSize in metres, radians, seconds or their ratios; NaN for a unit that is no multiple of those */
    record Value(int parameter, double number, int unit, double unitSize) {
        /** In decimal arithmetic, so that 54.7 mm is written as 0.0547. */
        double in(@Nullable Unit<?> wanted) {
            if (wanted == null) {
                return number;
            }
            if (unit == SEXAGESIMAL_DMS) {
                return Units.getConverterToAny(Units.SEXAGESIMAL_DMS, wanted).convert(number);
            }
            double ratio = unitSize / sizeOf(wanted);
            if (!Double.isFinite(ratio)) {
                throw new IllegalArgumentException("its parameter " + parameter + " has the unusable unit " + unit);
            }
            // Adding zero turns -0.0 into 0.0, as decimal arithmetic does.
            return ratio == 1
                    ? number + 0.0
                    : BigDecimal.valueOf(number)
                            .multiply(new BigDecimal(ratio, RATIO))
                            .doubleValue();
        }

        private static double sizeOf(Unit<?> unit) {
            Double known = SIZES.get(unit);
            if (known == null) {
                known = Units.getConverterToAny(unit, unit.getSystemUnit()).convert(1.0);
                SIZES.put(unit, known);
            }
            return known;
        }
    }

    public static Optional<OperationEntry> of(int code) throws FactoryException {
        String sql = "SELECT O.COORD_OP_CODE, COORD_OP_NAME, COORD_OP_METHOD_CODE, SOURCE_CRS_CODE, TARGET_CRS_CODE,"
                + " U.EXTENT_CODE, COORD_OP_ACCURACY, COORD_TFM_VERSION, COORD_OP_SCOPE, O.REMARKS"
                + " FROM EPSG_COORDOPERATION O LEFT JOIN EPSG_USAGE U ON U.OBJECT_CODE = O.COORD_OP_CODE"
                + " AND LOWER(U.OBJECT_TABLE_NAME) = 'epsg_coordoperation'"
                + " WHERE O.COORD_OP_CODE = ? ORDER BY U.USAGE_CODE";
        return EpsgTables.query(sql, OperationEntry::read, code).stream().findFirst();
    }

    private static OperationEntry read(ResultSet row) throws SQLException {
        return new OperationEntry(
                row.getInt(1),
                row.getString(2),
                row.getInt(3),
                row.getInt(4),
                row.getInt(5),
                row.getInt(6),
                numberOrNaN(row, 7),
                row.getString(8),
                row.getString(9),
                row.getString(10));
    }

    private static double numberOrNaN(ResultSet row, int column) throws SQLException {
        double number = row.getDouble(column);
        return row.wasNull() ? Double.NaN : number;
    }

    /** The code of the CRS in which its grid is laid out, where EPSG gives one. */
    public Optional<Integer> interpolationCrs() throws FactoryException {
        return values().stream()
                .filter(value -> value.parameter == INTERPOLATION_CRS)
                .map(value -> (int) value.number)
                .findFirst();
    }

    List<Value> values() throws FactoryException {
        String sql = "SELECT PARAMETER_CODE, PARAMETER_VALUE, V.UOM_CODE, FACTOR_B, FACTOR_C"
                + " FROM EPSG_COORDOPERATIONPARAMVALUE V LEFT JOIN EPSG_UNITOFMEASURE U ON U.UOM_CODE = V.UOM_CODE"
                + " WHERE COORD_OP_CODE = ?";
        return EpsgTables.query(sql, row -> value(row, 1), code);
    }

    /** From five columns: the parameter, its value, its unit and that one's two factors. */
    static Value value(ResultSet row, int first) throws SQLException {
        return new Value(
                row.getInt(first),
                numberOrNaN(row, first + 1),
                row.getInt(first + 2),
                numberOrNaN(row, first + 3) / numberOrNaN(row, first + 4));
    }

    /** The codes of a concatenated operation's steps. */
    public List<Integer> steps() throws FactoryException {
        String sql = "SELECT SINGLE_OPERATION_CODE FROM EPSG_COORDOPERATIONPATH WHERE CONCAT_OPERATION_CODE = ?"
                + " ORDER BY OP_PATH_STEP";
        return EpsgTables.query(sql, row -> row.getInt(1), code);
    }

    public Map<String, Object> properties() throws FactoryException {
        Map<String, Object> properties = new HashMap<>();
        properties.put(CoordinateOperation.NAME_KEY, new NamedIdentifier(Citations.EPSG, name));
        properties.put(CoordinateOperation.IDENTIFIERS_KEY, new NamedIdentifier(Citations.EPSG, String.valueOf(code)));
        properties.put(CoordinateOperation.OPERATION_VERSION_KEY, version);
        properties.put(CoordinateOperation.SCOPE_KEY, scope);
        properties.put(CoordinateOperation.REMARKS_KEY, remarks);
        if (extent != 0) {
            properties.put(
                    CoordinateOperation.DOMAIN_OF_VALIDITY_KEY,
                    EpsgTables.database().orElseThrow().createExtent(String.valueOf(extent)));
        }
        if (!Double.isNaN(accuracy)) {
            QuantitativeResultImpl metres = new QuantitativeResultImpl(new double[] {accuracy});
            metres.setValueUnit(SI.METRE);
            AbsoluteExternalPositionalAccuracyImpl stated = new AbsoluteExternalPositionalAccuracyImpl(metres);
            stated.setEvaluationMethodType(EvaluationMethodType.DIRECT_EXTERNAL);
            properties.put(
                    CoordinateOperation.COORDINATE_OPERATION_ACCURACY_KEY,
                    new PositionalAccuracy[] {(PositionalAccuracy) stated.unmodifiable()});
        }
        return properties;
    }
}
