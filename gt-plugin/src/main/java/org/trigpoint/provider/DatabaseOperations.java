package org.trigpoint.provider;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.Operation;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.DefaultTransformation;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.national.Installation;
import org.trigpoint.stock.Operations;

/** The operations that the EPSG database can create only because our providers are there. */
final class DatabaseOperations {
    private DatabaseOperations() {}

    private static Optional<TrigpointTransform> ourStep(@Nullable MathTransform transform) {
        return Optional.ofNullable(transform).stream()
                .flatMap(whole -> TransformSteps.leaves(whole).stream())
                .filter(TrigpointTransform.class::isInstance)
                .map(TrigpointTransform.class::cast)
                .findFirst();
    }

    /**
     * The operation with its axis swaps inside one chain, where a NaN height stays out of the position, and with today's
     * grids, which the database's cache may not have. Any other operation is returned as it is.
     */
    static CoordinateOperation asChain(CoordinateOperation operation, Installation installation)
            throws FactoryException {
        Optional<TrigpointTransform> cached = ourStep(operation.getMathTransform());
        if (cached.isEmpty() || !(operation instanceof Operation single)) {
            return operation;
        }
        CoordinateReferenceSystem source = operation.getSourceCRS();
        CoordinateReferenceSystem target = operation.getTargetCRS();
        ChainBuilder steps = new ChainBuilder();
        steps.add(Axes.toLongitudeLatitude(source.getCoordinateSystem())
                .filter(axes -> !(source instanceof ProjectedCRS))
                .orElseThrow(() -> new FactoryException(operation.getName() + " runs against its method's direction")));
        steps.add(ReferencingFactoryFinder.getMathTransformFactory(null)
                .createParameterizedTransform(cached.get().getParameterValues()));
        int targetDimension = target.getCoordinateSystem().getDimension();
        if (targetDimension > 1 && !(target instanceof ProjectedCRS)) {
            steps.addAll(ChainBuilder.reversed(List.of(
                    Axes.toLongitudeLatitude(CRS.getHorizontalCRS(target).getCoordinateSystem())
                            .orElseThrow())));
        }
        MathTransform chain = steps.build(source.getCoordinateSystem().getDimension(), targetDimension, installation);
        return new DefaultTransformation(Operations.propertiesOf(operation), source, target, chain, single.getMethod());
    }

    /**
     * The database's answer as it is without the plugin, so that GeoTools' choice for a pair that we leave alone does
     * not change. Like the database's own set, it is lazy, and its size counts operations that it then passes over.
     */
    static Set<CoordinateOperation> withoutOurs(Set<CoordinateOperation> listed) {
        return new AbstractSet<>() {
            @Override
            public Iterator<CoordinateOperation> iterator() {
                return StreamSupport.stream(Spliterators.spliteratorUnknownSize(listed.iterator(), 0), false)
                        .filter(operation ->
                                ourStep(operation.getMathTransform()).isEmpty())
                        .iterator();
            }

            /** GeoTools looks for the reverse direction only if this is so. */
            @Override
            public boolean isEmpty() {
                return !iterator().hasNext();
            }

            @Override
            public int size() {
                return listed.size();
            }
        };
    }
}
