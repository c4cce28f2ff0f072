package org.trigpoint.geoserver.heights;

import java.util.Arrays;
import java.util.Objects;
import org.geotools.api.feature.type.FeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.filter.spatial.BBOX;
import org.geotools.api.geometry.BoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.filter.visitor.DuplicatingFilterVisitor;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.geometry.jts.ReferencedEnvelope3D;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.trigpoint.geoserver.layer.Crss;

/**
 * Makes a 2D box or geometry select from a 3D layer at every height. GeoTools would turn it into a 3D box at ellipsoidal height 0,
 * which matches next to nothing, and needs a height model to do so. An intersection takes no notice of heights.
 */
final class PlanFilter extends DuplicatingFilterVisitor {
    private final FeatureType schema;
    private final CoordinateReferenceSystem solid;
    private final CoordinateReferenceSystem plan;
    private final int dimension;

    private PlanFilter(FeatureType schema, int dimension) {
        this.schema = schema;
        this.solid = schema.getCoordinateReferenceSystem();
        this.plan = CRS.getHorizontalCRS(solid);
        this.dimension = dimension;
    }

    static Filter of(Filter filter, FeatureType schema) {
        return (Filter) filter.accept(new PlanFilter(schema, 2), null);
    }

    /** For a filter whose 2D boxes GeoTools has already made 3D. */
    static Filter ofInflated(Filter filter, FeatureType schema) {
        return (Filter) filter.accept(new PlanFilter(schema, 3), null);
    }

    @Override
    public Object visit(BBOX filter, @Nullable Object data) {
        BoundingBox bounds = filter.getBounds();
        if (bounds == null || bounds.getDimension() != dimension) {
            return bounds instanceof ReferencedEnvelope3D box && Crss.isSolid(box.getCoordinateReferenceSystem())
                    ? ff.bbox(geometry(filter), inLayersCrs(box), filter.getMatchAction())
                    : super.visit(filter, data);
        }
        if (bounds.getMaxX() < bounds.getMinX()) {
            return Filter.EXCLUDE;
        }
        CoordinateReferenceSystem stated = bounds.getCoordinateReferenceSystem();
        ReferencedEnvelope box = new ReferencedEnvelope(
                bounds.getMinX(),
                bounds.getMaxX(),
                bounds.getMinY(),
                bounds.getMaxY(),
                stated == null ? null : CRS.getHorizontalCRS(stated));
        try {
            Geometry area = new GeometryFactory().toGeometry(stated == null ? box : box.transform(plan, true));
            return ff.intersects(geometry(filter), operand(area, stated != null));
        } catch (FactoryException | TransformException e) {
            throw new Refusal("The BBOX cannot be transformed: " + e.getMessage(), e);
        }
    }

    /** GeoTools would stretch the box to the origin of the CRS. */
    private ReferencedEnvelope3D inLayersCrs(ReferencedEnvelope3D box) {
        CoordinateReferenceSystem stated = box.getCoordinateReferenceSystem();
        if (CRS.equalsIgnoreMetadata(stated, solid)) {
            return box;
        }
        try {
            Envelope area = new ReferencedEnvelope(box, CRS.getHorizontalCRS(stated)).transform(plan, true);
            double[] heights = Heights.range(box, Heights.between(stated, solid));
            return new ReferencedEnvelope3D(
                    area.getMinX(), area.getMaxX(), area.getMinY(), area.getMaxY(), heights[0], heights[1], solid);
        } catch (FactoryException | TransformException e) {
            throw new Refusal("The BBOX cannot be transformed: " + e.getMessage(), e);
        }
    }

    /** Spatial predicates take no notice of heights, so only the position is transformed. */
    @Override
    public Object visit(Literal literal, @Nullable Object data) {
        if (!(literal.getValue() instanceof Geometry geometry)) {
            return super.visit(literal, data);
        }
        if (!(geometry.getUserData() instanceof CoordinateReferenceSystem stated)) {
            return operand(geometry, false);
        }
        try {
            CoordinateReferenceSystem flat = Objects.requireNonNullElse(CRS.getHorizontalCRS(stated), stated);
            return operand(JTS.transform(geometry, CRS.findMathTransform(flat, plan, true)), true);
        } catch (FactoryException | TransformException e) {
            throw new Refusal("The filter's geometry cannot be transformed: " + e.getMessage(), e);
        }
    }

    /**
     * GeoServer goes on to pass the geometry through a 3D transform, if only to swap its axes, and a missing height would
     * spread to the position. With no CRS, GeoServer supplies the one that the protocol's version implies.
     */
    private Literal operand(Geometry geometry, boolean located) {
        Geometry level = new GeometryEditor(new GeometryFactory())
                .edit(geometry, new GeometryEditor.CoordinateOperation() {
                    @Override
                    public Coordinate[] edit(Coordinate[] vertices, Geometry part) {
                        return Arrays.stream(vertices)
                                .map(vertex -> new Coordinate(
                                        vertex.x, vertex.y, Double.isNaN(vertex.getZ()) ? 0 : vertex.getZ()))
                                .toArray(Coordinate[]::new);
                    }
                });
        level.setUserData(located ? solid : null);
        return ff.literal(level);
    }

    /** Only a BBOX may leave the default geometry unnamed. */
    private Expression geometry(BBOX filter) {
        Expression operand =
                filter.getExpression1() instanceof Literal ? filter.getExpression2() : filter.getExpression1();
        boolean unnamed = operand == null
                || (operand instanceof PropertyName name
                        && (name.getPropertyName() == null
                                || name.getPropertyName().isEmpty()));
        return unnamed ? ff.property(schema.getGeometryDescriptor().getLocalName()) : operand;
    }
}
