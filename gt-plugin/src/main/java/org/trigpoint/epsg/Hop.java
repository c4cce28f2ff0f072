package org.trigpoint.epsg;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.trigpoint.geodesy.Region;
import org.trigpoint.graph.Edge;
import org.trigpoint.method.HelmertShifts;
import org.trigpoint.place.AreaTable;
import org.trigpoint.place.Territory;

/**
 * One EPSG transformation in one direction, or a step that moves nothing.
 *
 * @param code 0 for such a step
 * @param extent EPSG's code for its area
 * @param reason why it is not chosen; empty if it may be
 */
public record Hop(
        int code,
        String name,
        int method,
        boolean reversed,
        int from,
        int to,
        double accuracy,
        int extent,
        String area,
        Region box,
        String reason)
        implements Edge {
    /** By area, since a territory grows quicker with use. */
    private static final Map<Integer, Territory> TERRITORIES = new ConcurrentHashMap<>();

    Hop objectedTo(String why) {
        return new Hop(code, name, method, reversed, from, to, accuracy, extent, area, box, why);
    }

    @Override
    public Edge.Kind kind() {
        return code == 0 ? Edge.Kind.MEMBER : Edge.Kind.EPSG;
    }

    @Override
    public Hop back() {
        return new Hop(code, name, method, !reversed, to, from, accuracy, extent, area, box, reason);
    }

    @Override
    public Territory territory() {
        return TERRITORIES.computeIfAbsent(extent, known -> AreaTable.of(extent, box));
    }

    @Override
    public List<Integer> operations() {
        return code == 0 ? List.of() : List.of(code);
    }

    @Override
    public List<MathTransform> steps(boolean solid, OptionalDouble epoch) throws FactoryException {
        return HopSteps.of(this, solid, epoch);
    }

    /** In two dimensions, with GeoTools' own formulas where it has them. They are up to 4 mm from the exact ones. */
    public List<MathTransform> stepsAsInGeoTools() throws FactoryException {
        return HopSteps.asInGeoTools(this);
    }

    @Override
    public boolean shiftsHeight() {
        return code == 0 || HelmertShifts.serves(method) || method == 9601;
    }

    @Override
    public boolean canRun() {
        return HopSteps.canRun(this);
    }

    @Override
    public boolean needsEpoch() {
        return method >= 1053 && method <= 1058;
    }

    /** A similarity or affine transformation, or grid offsets. */
    @Override
    public boolean isProjected() {
        return method == 9621 || method == 9624 || method == 9656;
    }

    public boolean isAtSea() {
        return code != 0 && territory().isSea();
    }

    /** Whether it is a vertical offset with a slope. */
    public boolean needsPosition() {
        return method == 1046;
    }

    @Override
    public Optional<String> objection() {
        return reason.isEmpty() ? Optional.empty() : Optional.of(reason);
    }

    boolean touches(int datum) {
        return from == datum || to == datum;
    }

    @Override
    public String title() {
        return code == 0 ? name : name + (reversed ? ", reversed" : "") + " (EPSG:" + code + ")";
    }
}
