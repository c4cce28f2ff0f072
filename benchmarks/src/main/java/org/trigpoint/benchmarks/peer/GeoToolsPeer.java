package org.trigpoint.benchmarks.peer;

import java.io.IOException;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.trigpoint.benchmarks.load.Epsg;
import org.trigpoint.benchmarks.load.Workload;

/** GeoTools' own projections around its own NTv2 step, as an {@code epsg_operations.properties} would set it up. */
final class GeoToolsPeer {
    private GeoToolsPeer() {}

    static MathTransform open(Workload workload) throws FactoryException {
        MathTransformFactory factory = ReferencingFactoryFinder.getMathTransformFactory(null);
        DatumShift shift = DatumShift.best(workload.site());
        PeerGrid grid = shift.grid();
        try {
            MathTransform chain = projection(workload.source()).inverse();
            if (grid != null) {
                // GeoTools looks for grids on the class path, which has the work folder.
                chain = ConcatenatedTransform.create(
                        chain,
                        factory.createFromWKT(shift.gridWkt("/" + grid.ntv2().getFileName())));
            }
            if (!shift.helmert().isEmpty()) {
                chain = ConcatenatedTransform.create(chain, factory.createFromWKT(shift.helmertWkt(workload.site())));
            }
            return workload.target() == 4326
                    ? chain
                    : ConcatenatedTransform.create(chain, projection(workload.target()));
        } catch (IOException | TransformException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    private static MathTransform projection(int code) throws FactoryException {
        return ((ProjectedCRS) Epsg.crs(code)).getConversionFromBase().getMathTransform();
    }
}
