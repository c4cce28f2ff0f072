package org.trigpoint.geotools;

import java.util.Map;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.national.Installation;
import org.trigpoint.national.Procedure;

/**
 * A {@link Procedure} by name, with no parameters: from the national longitude and latitude to those of ETRS89. GeoTools
 * wants a class for each method that it loads.
 */
@SuppressWarnings("serial")
public class RouteProvider extends Provider {
    private final Procedure procedure;

    RouteProvider(Procedure procedure) {
        super(2, 2, ownMethod(procedure.title()));
        this.procedure = procedure;
    }

    static TrigpointTransform create(Procedure procedure, Installation installation) throws FactoryException {
        return new RouteProvider(procedure).create(Map.of(), installation);
    }

    @Override
    TrigpointTransform build(ParameterValueGroup values, Installation installation) throws DamagedGridException {
        return geographic(
                values, installation, installation.route(procedure).route().step());
    }

    public static final class Ostn15 extends RouteProvider {
        public Ostn15() {
            super(Procedure.OSTN15);
        }
    }

    public static final class RdNapTrans extends RouteProvider {
        public RdNapTrans() {
            super(Procedure.RDNAPTRANS2018);
        }
    }

    public static final class RdNapTransVariant2 extends RouteProvider {
        public RdNapTransVariant2() {
            super(Procedure.RDNAPTRANS2018_VARIANT_2);
        }
    }

    public static final class Beta2007 extends RouteProvider {
        public Beta2007() {
            super(Procedure.BETA2007);
        }
    }

    public static final class IrishPolynomial extends RouteProvider {
        public IrishPolynomial() {
            super(Procedure.IRISH_POLYNOMIAL);
        }
    }

    public static final class IrishLevel1 extends RouteProvider {
        public IrishLevel1() {
            super(Procedure.IRISH_LEVEL_1);
        }
    }

    public static final class IrishLevel2 extends RouteProvider {
        public IrishLevel2() {
            super(Procedure.IRISH_LEVEL_2);
        }
    }

    public static final class SJtsk extends RouteProvider {
        public SJtsk() {
            super(Procedure.S_JTSK);
        }
    }

    public static final class SJtsk05 extends RouteProvider {
        public SJtsk05() {
            super(Procedure.S_JTSK_05);
        }
    }

    public static final class Jtsk03 extends RouteProvider {
        public Jtsk03() {
            super(Procedure.JTSK03);
        }
    }
}
