package org.trigpoint.provider;

import org.geotools.api.parameter.ParameterValueGroup;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.national.Installation;

/**
 * A link that runs always, by its name and with no parameters: from the national longitude and latitude to those of
 * ETRS89. GeoTools wants a class for each method that it loads.
 */
@SuppressWarnings("serial")
public class NamedLinkProvider extends Provider {
    NamedLinkProvider(String name) {
        super(2, 2, ownMethod(name));
    }

    @Override
    protected TrigpointTransform build(ParameterValueGroup values, Installation installation)
            throws DamagedGridException {
        Link link = Catalogue.get().named(getName().getCode()).orElseThrow();
        return geographic(
                values, installation, installation.install(link).overlay().step());
    }

    public static final class Ostn15 extends NamedLinkProvider {
        public Ostn15() {
            super("OSTN15");
        }
    }

    public static final class RdNapTrans extends NamedLinkProvider {
        public RdNapTrans() {
            super("RDNAPTRANS2018");
        }
    }

    public static final class RdNapTransVariant2 extends NamedLinkProvider {
        public RdNapTransVariant2() {
            super("RDNAPTRANS2018 variant 2");
        }
    }

    public static final class Beta2007 extends NamedLinkProvider {
        public Beta2007() {
            super("BeTA2007");
        }
    }

    public static final class IrishPolynomial extends NamedLinkProvider {
        public IrishPolynomial() {
            super("OSi/LPS polynomial");
        }
    }

    public static final class IrishLevel1 extends NamedLinkProvider {
        public IrishLevel1() {
            super("OSi Level 1");
        }
    }

    public static final class IrishLevel2 extends NamedLinkProvider {
        public IrishLevel2() {
            super("OSi Level 2");
        }
    }

    public static final class SJtsk extends NamedLinkProvider {
        public SJtsk() {
            super("S-JTSK to ETRS89");
        }
    }

    public static final class SJtsk05 extends NamedLinkProvider {
        public SJtsk05() {
            super("S-JTSK/05 to ETRS89");
        }
    }

    public static final class Jtsk03 extends NamedLinkProvider {
        public Jtsk03() {
            super("JTSK03 to ETRS89");
        }
    }
}
