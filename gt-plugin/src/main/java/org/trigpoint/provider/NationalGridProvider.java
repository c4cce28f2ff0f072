package org.trigpoint.provider;

import java.net.URI;
import java.util.List;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.chain.Step;
import org.trigpoint.geotools.Definition;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.national.Installation;
import org.trigpoint.national.agency.Ostn15;

/** EPSG method 9633: from ETRS89 longitude and latitude to National Grid easting and northing, by OSTN15. */
@SuppressWarnings("serial")
public final class NationalGridProvider extends Provider {
    static final String NAME = "Ordnance Survey National Transformation";

    private static final ParameterDescriptor<URI> FILE = file(epsgName(8664, "Easting and northing difference file"));

    public NationalGridProvider() {
        super(2, 2, epsgMethod(9633, NAME, FILE));
    }

    @Override
    protected TrigpointTransform build(ParameterValueGroup values, Installation installation)
            throws FactoryException, DamagedGridException {
        String file = required(FILE, values);
        if (!KnownGrid.OSTN15.equals(KnownGrid.forFileName(file).orElse(null))) {
            throw notOffered("Only OSTN15 is available for this method, not " + file, file);
        }
        if (installation.find(KnownGrid.OSTN15).isEmpty()) {
            throw notOffered("OSTN15 is switched off or not installed", file);
        }
        Step toEtrs89 = installation
                .install(Catalogue.get().named("OSTN15").orElseThrow())
                .overlay()
                .step();
        Definition definition = Definition.of(values, new Definition.Ends(2, true, 2, false), installation);
        return TrigpointTransform.of(definition, List.of(toEtrs89.reversed(), Step.projection(Ostn15.NATIONAL_GRID)));
    }
}
