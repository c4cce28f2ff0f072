package org.trigpoint.geoserver.order;

import org.geotools.api.filter.Filter;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.filter.spatial.BBOX;
import org.geotools.api.filter.spatial.BBOX3D;
import org.geotools.api.geometry.BoundingBox3D;
import org.geotools.filter.visitor.DuplicatingFilterVisitor;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.geometry.jts.ReferencedEnvelope3D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.trigpoint.geoserver.layer.Vertices;

/** Swaps the first two ordinates of a filter's boxes and geometries. */
final class SwappingFilter extends DuplicatingFilterVisitor {
    private final Choice choice;
    private boolean swapped;

    interface Choice {
        /** The CRS is the one that the box or geometry states, if any. */
        boolean swaps(Envelope extent, @Nullable Object crs);
    }

    private SwappingFilter(Choice choice) {
        this.choice = choice;
    }

    /** The very same filter if nothing in it is chosen. */
    static Filter of(Filter filter, Choice choice) {
        SwappingFilter visitor = new SwappingFilter(choice);
        Filter copy = (Filter) filter.accept(visitor, null);
        return visitor.swapped ? copy : filter;
    }

    @Override
    public Object visit(BBOX filter, @Nullable Object data) {
        return filter instanceof BBOX3D solid && solid.getBounds() instanceof ReferencedEnvelope3D box
                ? ff.bbox(filter.getExpression1(), (BoundingBox3D) change(box), filter.getMatchAction())
                : super.visit(filter, data);
    }

    @Override
    public Object visit(Literal literal, @Nullable Object data) {
        if (literal.getValue() instanceof Geometry geometry
                && choice.swaps(geometry.getEnvelopeInternal(), geometry.getUserData())) {
            swapped = true;
            return ff.literal(Vertices.swap(geometry));
        }
        return literal.getValue() instanceof Envelope box ? ff.literal(change(box)) : literal;
    }

    private Envelope change(Envelope box) {
        if (!choice.swaps(
                box, box instanceof ReferencedEnvelope located ? located.getCoordinateReferenceSystem() : null)) {
            return box;
        }
        swapped = true;
        return Vertices.swap(box);
    }
}
