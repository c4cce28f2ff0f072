package org.trigpoint.cli.map;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.Coverage;
import org.trigpoint.Explanation;
import org.trigpoint.Trigpoint;
import org.trigpoint.cli.crs.Axis;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.crs.Ruler;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.grid.store.KnownGrid;

/**
 * What a map shows at any place: how far, horizontally, stock GeoTools' result lies from the official one. Where only
 * the heights are official, stock has no result, so it is what the official model adds to a height.
 */
public final class Offsets {
    private final Crs source;
    private final Crs target;
    private final Explanation explanation;
    private final MathTransform toSource;
    private final MathTransform official;
    private final @Nullable MathTransform stock;
    private final Ruler ruler;

    public Offsets(Crs from, Crs to) throws FactoryException {
        if (from.isGeocentric() || to.isGeocentric()) {
            throw new InputException("a map needs geographic or projected CRSs");
        }
        boolean heights = from.dimension() == 3
                && to.dimension() == 3
                && !Trigpoint.explain(from.horizontal(), to.horizontal()).official();
        source = heights ? from : from.flattened();
        target = heights ? to : to.flattened();
        explanation = Trigpoint.explain(source.definition(), target.definition());
        if (!explanation.official()) {
            throw new InputException("there is no official result to compare with. " + explanation.reason()
                    + (explanation.missingGrids().isEmpty() ? "" : " 'trigpoint explain' names the missing grid."));
        }
        toSource = CRS.findMathTransform(DefaultGeographicCRS.WGS84, source.horizontal(), true);
        official = CRS.findMathTransform(source.definition(), target.definition());
        try {
            stock = heights ? null : Trigpoint.stockTransform(source.definition(), target.definition());
        } catch (FactoryException e) {
            throw new InputException("stock GeoTools has no result to compare: " + e.getMessage());
        }
        ruler = new Ruler(target);
    }

    boolean areHeights() {
        return stock == null;
    }

    /** The countries whose grids the route uses. */
    Set<String> countries() {
        return explanation.grids().stream()
                .map(grid -> KnownGrid.of(grid.id()).country())
                .collect(Collectors.toSet());
    }

    /** In metres, or NaN where there is no official result or no stock one. */
    double at(double longitude, double latitude) {
        double[] point = {Math.IEEEremainder(longitude, 360), latitude, 0};
        double[] right = new double[3];
        double[] approximate = new double[2];
        try {
            toSource.transform(point, 0, point, 0, 1);
            Coverage coverage = explanation.coverageAt(Arrays.copyOf(point, source.dimension()));
            if (coverage != Coverage.OFFICIAL && coverage != Coverage.TRANSITION) {
                return Double.NaN;
            }
            official.transform(point, 0, right, 0, 1);
            if (stock == null) {
                Axis axis = target.axes().get(2);
                return right[2] * axis.unitSize() * (axis.name().equals("depth") ? -1 : 1);
            }
            stock.transform(point, 0, approximate, 0, 1);
            return ruler.metres(right, approximate);
        } catch (TransformException e) {
            return Double.NaN;
        }
    }
}
