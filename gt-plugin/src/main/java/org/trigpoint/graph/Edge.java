package org.trigpoint.graph;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.trigpoint.geodesy.Region;
import org.trigpoint.place.Territory;

/** A way from one datum to another, in one direction. A datum is EPSG's code for it, or negative if it has none. */
public interface Edge {
    enum Kind {
        /** A line of the user's {@code epsg_operations.properties}. */
        USER,
        /** A link of the catalogue from an old datum to its modern end, or between heights. */
        LINK,
        /** A link of the catalogue between two modern frames. */
        FRAME,
        /** No shift, where such a link lacks its grid. */
        GAP,
        /** A row of the catalogue that follows the ground's own motion. */
        MOTION,
        /** One of EPSG's operations. */
        EPSG,
        /** No shift, between a datum ensemble and a member. */
        MEMBER,
        /** No shift, between two datums that the catalogue counts as one. */
        SAME,
        /** What a datum's definition says of WGS 84, or what is assumed where it says nothing. */
        STATED,
        /** No shift from WGS 84, for a modern frame far from its area. */
        FAR,
        /** Whatever GeoTools does. */
        STOCK
    }

    Kind kind();

    int from();

    int to();

    /** In metres; NaN if nobody states it. */
    double accuracy();

    /** The same way in the other direction. */
    Edge back();

    String title();

    /**
     * On degrees east of Greenwich, degrees north and metres up.
     *
     * @param solid whether z is an ellipsoidal height, to be shifted too if the edge {@link #shiftsHeight}
     */
    List<MathTransform> steps(boolean solid, OptionalDouble epoch) throws FactoryException;

    default boolean shiftsHeight() {
        return true;
    }

    /** A box round its land, or its sea, which is quicker to ask than the territory. */
    default Region box() {
        return Areas.WORLD;
    }

    /** Where it holds. Not asked of an edge whose box is the world. */
    default Territory territory() {
        return Territory.box(box());
    }

    /** The name of that place; empty for the world. */
    default String area() {
        return "";
    }

    /** The codes of EPSG's operations that it runs. */
    default List<Integer> operations() {
        return List.of();
    }

    /** Whether it has values in only a part of its territory, as a grid has. */
    default boolean isPatchy() {
        return false;
    }

    /** Whether its parameters change with time. */
    default boolean needsEpoch() {
        return false;
    }

    /** Whether it works on eastings and northings, and so may refuse a far point. */
    default boolean isProjected() {
        return false;
    }

    /** Why it runs only for those who name it. */
    default Optional<String> objection() {
        return Optional.empty();
    }

    /** Whether its steps can be made, and reversed. That may take a look in the database. */
    default boolean canRun() {
        return true;
    }
}
