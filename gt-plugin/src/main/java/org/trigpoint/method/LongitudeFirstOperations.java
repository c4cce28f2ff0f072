package org.trigpoint.method;

import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.cs.AbstractCS;
import org.geotools.referencing.factory.epsg.LongitudeFirstFactory;
import org.geotools.referencing.operation.DefaultOperationMethod;
import org.geotools.referencing.operation.DefaultTransformation;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.Epsg;
import org.trigpoint.national.Installation;

/**
 * EPSG's operations for an application that has asked for longitude first. GeoTools' own factory for that goes straight to
 * the database, and so would never see ours. This one answers as it does, and where it fails gives ours with turned axes.
 */
public final class LongitudeFirstOperations extends LongitudeFirstFactory {
    public LongitudeFirstOperations() {
        this(null);
    }

    public LongitudeFirstOperations(@Nullable Hints hints) {
        super(hints);
    }

    @Override
    public int getPriority() {
        return super.getPriority() + 1;
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // Other factories are called here, and take other locks.
    public CoordinateOperation createCoordinateOperation(String code) throws FactoryException {
        try {
            return super.createCoordinateOperation(code);
        } catch (FactoryException e) {
            return turned(ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", Epsg.unforced())
                    .createCoordinateOperation(code));
        }
    }

    private CoordinateOperation turned(CoordinateOperation operation) throws FactoryException {
        CoordinateReferenceSystem source = turned(operation.getSourceCRS());
        CoordinateReferenceSystem target = turned(operation.getTargetCRS());
        if (CRS.equalsIgnoreMetadata(source, operation.getSourceCRS())
                && CRS.equalsIgnoreMetadata(target, operation.getTargetCRS())) {
            return operation;
        }
        ChainBuilder steps = new ChainBuilder();
        steps.add(between(source, operation.getSourceCRS()));
        steps.add(operation.getMathTransform());
        int targetDimension = target.getCoordinateSystem().getDimension();
        steps.add(between(operation.getTargetCRS(), target));
        MathTransform chain =
                steps.build(source.getCoordinateSystem().getDimension(), targetDimension, Installation.current());
        Map<String, Object> properties = EpsgOperations.properties(operation);
        return operation instanceof ByCode single
                ? new ByCode(properties, source, target, chain, single.getMethod(), single.getParameterValues())
                : new DefaultTransformation(properties, source, target, chain, new DefaultOperationMethod(chain));
    }

    /** As the application would decode it. A compound CRS with no code is one that we made, from parts that have one. */
    private CoordinateReferenceSystem turned(CoordinateReferenceSystem crs) throws FactoryException {
        if (crs instanceof VerticalCRS) {
            return crs;
        }
        if (crs instanceof CompoundCRS compound && crs.getIdentifiers().isEmpty()) {
            return new DefaultCompoundCRS(
                    crs.getName().getCode(),
                    turned(compound.getCoordinateReferenceSystems().get(0)),
                    compound.getCoordinateReferenceSystems().get(1));
        }
        return createCoordinateReferenceSystem(
                crs.getIdentifiers().iterator().next().getCode());
    }

    private static MathTransform between(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        return ProjectiveTransform.create(
                AbstractCS.swapAndScaleAxis(from.getCoordinateSystem(), to.getCoordinateSystem()));
    }
}
