package org.trigpoint.method;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.chain.Step;
import org.trigpoint.geotools.Provider;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.national.Installation;
import org.trigpoint.national.agency.OsiPolynomial;

/** With Ireland's coefficients a polynomial is Ireland's route, which fades out offshore where the bare one diverges. */
final class IrishPolynomial {
    private IrishPolynomial() {}

    /** Empty for any other steps. */
    static Optional<List<Step>> routeFor(List<Step> steps, Installation installation) throws FactoryException {
        if (!steps.get(0).mapping().equals(OsiPolynomial.POLYNOMIAL)) {
            return Optional.empty();
        }
        Link link = Catalogue.get().named(OsiPolynomial.NAME).orElseThrow();
        if (!installation.isEnabled(link)) {
            throw Provider.notOffered(
                    "The Irish polynomial is switched off by " + Installation.DISABLE_PROPERTY, "EPSG:1041");
        }
        try {
            return Optional.of(List.of(installation.install(link).overlay().step()));
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }
}
