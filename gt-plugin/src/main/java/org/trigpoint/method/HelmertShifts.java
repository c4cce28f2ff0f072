package org.trigpoint.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.trigpoint.national.Installation;

/**
 * An operation of the Helmert family, on longitude and latitude with or without heights, whichever domain EPSG gives it
 * in. Each family's most general method stands in for the rest: a plain Helmert has its evaluation point at 0.
 */
public final class HelmertShifts {
    private static final List<Family> FAMILIES = List.of(
            new Family(1063, 1062, Set.of(9603, 9606, 1031, 1033, 1035, 1037, 1061, 1065)),
            new Family(9636, 1039, Set.of(9607, 1032, 1034, 1038, 1066)),
            new Family(1133, 1140, Set.of(1132)),
            new Family(1054, 1055, Set.of(1053)),
            new Family(1057, 1058, Set.of(1056)));

    private static final int TRANSFORMATION_EPOCH = 1049;

    /** GRS 80 and WGS 84 are 0.1 mm apart. */
    private static final double SAME_ELLIPSOID_METRES = 0.001;

    /** By code, which is negative for a solid one. Every pair on a datum wants the same sets, several times over. */
    private static final Map<Integer, Made> MADE = new ConcurrentHashMap<>();

    /** The few hundred CRSs that the sets run between, for their ellipsoids. */
    private static final Map<Integer, CoordinateReferenceSystem> ENDS = new ConcurrentHashMap<>();

    /** @param epoch empty if it holds at any */
    private record Made(List<MathTransform> steps, Installation installation, OptionalDouble epoch) {
        boolean holdsAt(OptionalDouble wanted) {
            return epoch.isEmpty() || epoch.equals(wanted);
        }
    }

    private record Family(int planar, int solid, Set<Integer> others) {}

    private HelmertShifts() {}

    /** A TOWGS84 clause's seven values, as {@link #between} would run them. */
    public static MathTransform positionVector(
            double[] seven, CoordinateReferenceSystem source, CoordinateReferenceSystem target, boolean solid)
            throws FactoryException {
        Family family = FAMILIES.get(0);
        Arguments arguments = new Arguments();
        HelmertMethods.PIVOT.forEach(parameter -> arguments.set(parameter, 0));
        HelmertMethods.setEllipsoids(arguments, source, target);
        Method method = Method.of(solid ? family.solid : family.planar).orElseThrow();
        try {
            for (int k = 0; k < seven.length; k++) {
                arguments.set(method.parameters().get(k), seven[k]);
            }
            return method.create(arguments);
        } catch (IllegalArgumentException e) {
            throw new FactoryException("Cannot run a TOWGS84 clause: " + e.getMessage(), e);
        }
    }

    public static boolean serves(int method) {
        return family(method).isPresent();
    }

    private static Optional<Family> family(int method) {
        for (Family family : FAMILIES) {
            if (family.planar == method || family.solid == method || family.others.contains(method)) {
                return Optional.of(family);
            }
        }
        return Optional.empty();
    }

    /**
     * Between degrees east of Greenwich and north, and metres up if it is solid.
     *
     * @throws FactoryException also for a time-specific operation, unless it is null and so holds at every epoch
     */
    public static List<MathTransform> between(int code, boolean solid, OptionalDouble epoch) throws FactoryException {
        Installation installation = Installation.current();
        Made known = MADE.get(solid ? -code : code);
        if (known == null || !known.installation.equals(installation) || !known.holdsAt(epoch)) {
            known = make(code, solid, epoch, installation);
            MADE.put(solid ? -code : code, known);
        }
        return known.steps;
    }

    private static CoordinateReferenceSystem crs(int code) throws FactoryException {
        CoordinateReferenceSystem known = ENDS.get(code);
        if (known == null) {
            known = EpsgOperations.crs(code);
            ENDS.put(code, known);
        }
        return known;
    }

    private static Made make(int code, boolean solid, OptionalDouble epoch, Installation installation)
            throws FactoryException {
        Siblings.Entry entry = Siblings.of(code);
        Family family = family(entry.method()).orElseThrow();
        Method method = Method.of(solid ? family.solid : family.planar).orElseThrow();
        List<OperationEntry.Value> values = entry.values();
        List<OperationEntry.Value> timeless = values.stream()
                .filter(value -> value.parameter() != TRANSFORMATION_EPOCH)
                .toList();
        if (timeless.isEmpty()
                || (timeless.size() < values.size() && timeless.stream().anyMatch(value -> value.number() != 0))) {
            throw new FactoryException(entry.name() + " has no parameters that hold at every epoch");
        }
        Arguments arguments = new Arguments();
        try {
            for (Parameter parameter : method.parameters()) {
                if (HelmertMethods.PIVOT.contains(parameter)) {
                    arguments.set(parameter, 0);
                }
                timeless.stream()
                        .filter(value -> value.parameter() == parameter.code())
                        .forEach(value -> arguments.set(
                                parameter, value.in(parameter.descriptor().getUnit())));
            }
            if (method.needsEpoch()) {
                method.setEpoch(arguments, epoch);
            }
            HelmertMethods.setEllipsoids(arguments, crs(entry.source()), crs(entry.target()));
            double[] axes = arguments.get(HelmertMethods.ELLIPSOIDS);
            boolean isNull = timeless.stream().allMatch(value -> value.number() == 0)
                    && Math.abs(axes[0] - axes[2]) + Math.abs(axes[1] - axes[3]) < SAME_ELLIPSOID_METRES;
            List<MathTransform> steps = isNull && !solid ? List.of() : List.of(method.create(arguments));
            return new Made(steps, installation, method.needsEpoch() ? epoch : OptionalDouble.empty());
        } catch (IllegalArgumentException e) {
            throw new FactoryException("Cannot create EPSG:" + code + ", " + entry.name() + ": " + e.getMessage(), e);
        }
    }
}
