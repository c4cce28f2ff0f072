package org.trigpoint.cli.map;

import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.trigpoint.Coverage;
import org.trigpoint.Explanation;
import org.trigpoint.Trigpoint;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.crs.Ruler;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.grid.store.KnownGrid;

/** How far, horizontally, stock GeoTools' result lies from the official one at any place. */
public final class Offsets {
    private final Explanation explanation;
    private final MathTransform toSource;
    private final MathTransform official;
    private final MathTransform stock;
    private final Ruler ruler;

    public Offsets(Crs source, Crs target) throws FactoryException {
        if (source.isGeocentric() || target.isGeocentric()) {
            throw new InputException("a map needs geographic or projected CRSs");
        }
        explanation = Trigpoint.explain(source.horizontal(), target.horizontal());
        if (!explanation.official()) {
            throw new InputException("there is no official result to compare with. " + explanation.reason());
        }
        toSource = CRS.findMathTransform(DefaultGeographicCRS.WGS84, source.horizontal(), true);
        official = CRS.findMathTransform(source.horizontal(), target.horizontal());
        try {
            stock = Trigpoint.stockTransform(source.horizontal(), target.horizontal());
        } catch (FactoryException e) {
            throw new InputException("stock GeoTools has no result to compare: " + e.getMessage());
        }
        ruler = new Ruler(target);
    }

    /** The countries whose grids the route uses. */
    Set<String> countries() {
        return explanation.grids().stream()
                .map(grid -> KnownGrid.of(grid.id()).country())
                .collect(Collectors.toSet());
    }

    /** In metres, or NaN where there is no official result or no stock one. */
    double at(double longitude, double latitude) {
        double[] point = {Math.IEEEremainder(longitude, 360), latitude};
        double[] right = new double[2];
        double[] approximate = new double[2];
        try {
            toSource.transform(point, 0, point, 0, 1);
            Coverage coverage = explanation.coverageAt(point);
            if (coverage != Coverage.OFFICIAL && coverage != Coverage.TRANSITION) {
                return Double.NaN;
            }
            official.transform(point, 0, right, 0, 1);
            stock.transform(point, 0, approximate, 0, 1);
            return ruler.metres(right, approximate);
        } catch (TransformException e) {
            return Double.NaN;
        }
    }
}
