package org.trigpoint.provider;

import java.net.URI;
import java.util.List;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.store.LoadedGrid;
import org.trigpoint.national.GridProcedure;
import org.trigpoint.national.Installation;

/** A user's own NTv2 or Geodetic TIFF grid to ETRS89, which fades into a national route where GeoTools' NTv2 tears. */
@SuppressWarnings("serial")
public final class UserGridProvider extends Provider {
    private static final ParameterDescriptor<URI> FILE = file(epsgName(8656, "Latitude and longitude difference file"));
    private static final ParameterDescriptor<String> FALLBACK = text("fallback");

    public UserGridProvider() {
        super(2, 2, ownMethod("Trigpoint NTv2", FILE, FALLBACK));
    }

    @Override
    protected TrigpointTransform build(ParameterValueGroup values, Installation installation)
            throws FactoryException, DamagedGridException {
        String file = required(FILE, values);
        String fallback = required(FALLBACK, values);
        List<Link> always = Catalogue.get().links().stream()
                .filter(link -> link.isAlways() && !link.isVertical())
                .toList();
        Link beneath = Catalogue.get()
                .named(fallback)
                .filter(always::contains)
                .orElseThrow(() -> new FactoryException("The fallback \"" + fallback + "\" is none of "
                        + always.stream().map(Link::name).distinct().toList()));
        LoadedGrid grid = installation
                .store()
                .findFile(file)
                .orElseThrow(() -> new FactoryException(file + " is in none of the grid folders"));
        return geographic(
                values,
                installation,
                GridProcedure.usersOver(installation.install(beneath).overlay(), grid.content(), file)
                        .step());
    }
}
