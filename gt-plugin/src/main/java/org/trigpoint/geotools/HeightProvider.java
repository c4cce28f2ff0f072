package org.trigpoint.geotools;

import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.national.HeightModel;
import org.trigpoint.national.Installation;
import org.trigpoint.national.NationalDatum;

/** From ETRS89 longitude, latitude and ellipsoidal height to the height above a named model or national ellipsoid. */
@SuppressWarnings("serial")
public final class HeightProvider extends Provider {
    private static final ParameterDescriptor<String> SURFACE = text("surface");

    public HeightProvider() {
        super(3, 3, ownMethod("Trigpoint height", SURFACE));
    }

    static TrigpointTransform create(String surface, Installation installation) throws FactoryException {
        return new HeightProvider().create(Map.of(SURFACE.getName().getCode(), surface), installation);
    }

    static String ellipsoidOf(NationalDatum datum) {
        return datum.identity().title() + " ellipsoid";
    }

    /** Names the files that a model lacks, and the command that gets them. */
    static String missing(HeightModel model) {
        return "Heights need a model that is not installed. "
                + model.grids().stream()
                        .map(grid -> grid.title() + ": " + grid.howToGet())
                        .collect(Collectors.joining(" "));
    }

    @Override
    TrigpointTransform build(ParameterValueGroup values, Installation installation)
            throws FactoryException, DamagedGridException {
        String surface = required(SURFACE, values);
        for (HeightModel model : HeightModel.values()) {
            if (model.title().equals(surface)) {
                return geographic(
                        values,
                        installation,
                        model.part(installation).orElseThrow(() -> new OperationNotFoundException(missing(model))));
            }
        }
        for (NationalDatum datum : NationalDatum.values()) {
            if (ellipsoidOf(datum).equals(surface)) {
                return geographic(values, installation, datum.ellipsoidalHeight());
            }
        }
        throw new FactoryException("There is no height surface named \"" + surface + '"');
    }
}
