package org.trigpoint.recognition;

import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.operation.projection.CylindricalEqualArea;

/** A way of writing a projection that GeoTools parses, but takes for another. */
enum ProjectionHabit {
    ESRI_KROVAK("its Krovak axes are as ESRI's parameters say") {
        @Override
        boolean isIn(WrittenProjection written) {
            return KrovakAxes.hasEsriParameters(written);
        }

        @Override
        ProjectedCRS mend(WrittenProjection written) throws FactoryException {
            return KrovakAxes.byEsriParameters(written);
        }
    },
    UNSTATED_AXES("its axes are southing and westing") {
        @Override
        boolean isIn(WrittenProjection written) {
            return KrovakAxes.areUnstatedSouthWest(written);
        }

        @Override
        ProjectedCRS mend(WrittenProjection written) throws FactoryException {
            return KrovakAxes.southWest(written);
        }
    },
    /** GDAL writes EPSG:3031's variant B as variant A, and EPSG:3857 as the true Mercator. The code or name tells. */
    METHOD_OF_ITS_CODE("its projection is that of its EPSG code or name, which its WKT 1 does not state") {
        @Override
        boolean isIn(WrittenProjection written) {
            return CodedMethod.of(written).isPresent();
        }

        @Override
        ProjectedCRS mend(WrittenProjection written) throws FactoryException {
            return written.rebuilt(
                    CodedMethod.of(written).orElseThrow().getParameterValues(),
                    written.crs().getCoordinateSystem());
        }
    },
    /** Behrmann's projection and the EASE grids, which GeoTools puts hundreds of kilometres off, by code too. */
    EQUAL_AREA_PARALLEL("its cylindrical equal-area projection has a standard parallel, which GeoTools ignores") {
        @Override
        boolean isIn(WrittenProjection written) {
            return written.projection() instanceof CylindricalEqualArea && written.value("standard_parallel_1") != 0;
        }

        @Override
        ProjectedCRS mend(WrittenProjection written) throws FactoryException {
            return written.rebuilt(
                    written.copy(
                            "Lambert Cylindrical Equal Area",
                            "standard_parallel_1",
                            "central_meridian",
                            "false_easting",
                            "false_northing"),
                    written.crs().getCoordinateSystem());
        }
    };

    private final String phrase;

    ProjectionHabit(String phrase) {
        this.phrase = phrase;
    }

    abstract boolean isIn(WrittenProjection written);

    abstract ProjectedCRS mend(WrittenProjection written) throws FactoryException;

    String phrase() {
        return phrase;
    }

    static Optional<ProjectionHabit> of(ProjectedCRS crs) {
        Optional<WrittenProjection> written = WrittenProjection.of(crs);
        for (ProjectionHabit habit : values()) {
            if (written.isPresent() && habit.isIn(written.get())) {
                return Optional.of(habit);
            }
        }
        return Optional.empty();
    }

    static ProjectedCRS mend(ProjectedCRS crs) throws FactoryException {
        Optional<ProjectionHabit> habit = of(crs);
        return habit.isEmpty()
                ? crs
                : habit.get().mend(WrittenProjection.of(crs).orElseThrow());
    }
}
