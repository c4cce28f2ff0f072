package org.trigpoint.geotools;

import java.net.URI;
import java.util.Arrays;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.store.LoadedGrid;
import org.trigpoint.national.Installation;
import org.trigpoint.national.Procedure;
import org.trigpoint.national.UserGrid;

/** A user's own NTv2 or Geodetic TIFF grid to ETRS89, which fades into a national route where GeoTools' NTv2 tears. */
@SuppressWarnings("serial")
public final class UserGridProvider extends Provider {
    private static final ParameterDescriptor<URI> FILE = file(epsgName(8656, "Latitude and longitude difference file"));
    private static final ParameterDescriptor<String> FALLBACK = text("fallback");

    public UserGridProvider() {
        super(2, 2, ownMethod("Trigpoint NTv2", FILE, FALLBACK));
    }

    @Override
    TrigpointTransform build(ParameterValueGroup values, Installation installation)
            throws FactoryException, DamagedGridException {
        String file = required(FILE, values);
        String fallback = required(FALLBACK, values);
        Procedure beneath = Arrays.stream(Procedure.values())
                .filter(procedure -> procedure.title().equalsIgnoreCase(fallback))
                .findFirst()
                .orElseThrow(() -> new FactoryException("The fallback \"" + fallback + "\" is none of "
                        + Arrays.stream(Procedure.values())
                                .map(Procedure::title)
                                .toList()));
        LoadedGrid grid = installation
                .store()
                .findFile(file)
                .orElseThrow(() -> new FactoryException(file + " is in none of the grid folders"));
        return geographic(
                values,
                installation,
                UserGrid.over(installation.route(beneath).route(), grid.content(), file)
                        .step());
    }
}
