package org.trigpoint.geotools.projection;

import java.io.Serial;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.Projection;
import org.geotools.referencing.operation.projection.MapProjection;

/**
 * Offers a projection to GeoTools. Its registry holds one provider a class, so each method has a subclass that only
 * names it. Applications reach them by name, through a {@code MathTransformFactory}.
 */
@SuppressWarnings("serial") // The subclasses have no state.
public abstract class ProjectionProvider extends MapProjection.AbstractProvider {
    @Serial
    private static final long serialVersionUID = 1;

    private final ProjectionMethod method;

    private ProjectionProvider(ProjectionMethod method) {
        super(method.descriptors);
        this.method = method;
    }

    @Override
    public Class<? extends Projection> getOperationType() {
        return method.type;
    }

    @Override
    protected MathTransform createMathTransform(ParameterValueGroup values) throws FactoryException {
        try {
            return new PlaneMapProjection(method, method.read(ensureValidValues(values)));
        } catch (IllegalArgumentException e) {
            throw new FactoryException("Cannot create \"" + getName().getCode() + "\": " + e.getMessage(), e);
        }
    }

    public static final class Bonne extends ProjectionProvider {
        public Bonne() {
            super(ProjectionMethod.BONNE);
        }
    }

    public static final class BonneSouth extends ProjectionProvider {
        public BonneSouth() {
            super(ProjectionMethod.BONNE_SOUTH);
        }
    }

    public static final class Cassini extends ProjectionProvider {
        public Cassini() {
            super(ProjectionMethod.CASSINI);
        }
    }

    public static final class ColombiaUrban extends ProjectionProvider {
        public ColombiaUrban() {
            super(ProjectionMethod.COLOMBIA_URBAN);
        }
    }

    public static final class CylindricalEqualArea extends ProjectionProvider {
        public CylindricalEqualArea() {
            super(ProjectionMethod.CYLINDRICAL_EQUAL_AREA);
        }
    }

    public static final class EqualEarth extends ProjectionProvider {
        public EqualEarth() {
            super(ProjectionMethod.EQUAL_EARTH);
        }
    }

    public static final class Guam extends ProjectionProvider {
        public Guam() {
            super(ProjectionMethod.GUAM);
        }
    }

    public static final class Homolosine extends ProjectionProvider {
        public Homolosine() {
            super(ProjectionMethod.HOMOLOSINE);
        }
    }

    public static final class HyperbolicCassini extends ProjectionProvider {
        public HyperbolicCassini() {
            super(ProjectionMethod.HYPERBOLIC_CASSINI);
        }
    }

    public static final class KrovakModified extends ProjectionProvider {
        public KrovakModified() {
            super(ProjectionMethod.KROVAK_MODIFIED);
        }
    }

    public static final class KrovakModifiedNorth extends ProjectionProvider {
        public KrovakModifiedNorth() {
            super(ProjectionMethod.KROVAK_MODIFIED_NORTH);
        }
    }

    public static final class Laborde extends ProjectionProvider {
        public Laborde() {
            super(ProjectionMethod.LABORDE);
        }
    }

    public static final class Lambert1SpB extends ProjectionProvider {
        public Lambert1SpB() {
            super(ProjectionMethod.LAMBERT_1SP_B);
        }
    }

    public static final class LambertMichigan extends ProjectionProvider {
        public LambertMichigan() {
            super(ProjectionMethod.LAMBERT_MICHIGAN);
        }
    }

    public static final class LambertNearConformal extends ProjectionProvider {
        public LambertNearConformal() {
            super(ProjectionMethod.LAMBERT_NEAR_CONFORMAL);
        }
    }

    public static final class LambertWest extends ProjectionProvider {
        public LambertWest() {
            super(ProjectionMethod.LAMBERT_WEST);
        }
    }

    public static final class LocalOrthographic extends ProjectionProvider {
        public LocalOrthographic() {
            super(ProjectionMethod.LOCAL_ORTHOGRAPHIC);
        }
    }

    public static final class ModifiedAzimuthalEquidistant extends ProjectionProvider {
        public ModifiedAzimuthalEquidistant() {
            super(ProjectionMethod.MODIFIED_AZIMUTHAL_EQUIDISTANT);
        }
    }

    public static final class Mollweide extends ProjectionProvider {
        public Mollweide() {
            super(ProjectionMethod.MOLLWEIDE);
        }
    }

    public static final class PoderEngsager extends ProjectionProvider {
        public PoderEngsager() {
            super(ProjectionMethod.PODER_ENGSAGER);
        }
    }

    public static final class PolarStereographicC extends ProjectionProvider {
        public PolarStereographicC() {
            super(ProjectionMethod.POLAR_STEREOGRAPHIC_C);
        }
    }

    public static final class Polyconic extends ProjectionProvider {
        public Polyconic() {
            super(ProjectionMethod.POLYCONIC);
        }
    }

    public static final class Robinson extends ProjectionProvider {
        public Robinson() {
            super(ProjectionMethod.ROBINSON);
        }
    }

    public static final class SwissObliqueCylindrical extends ProjectionProvider {
        public SwissObliqueCylindrical() {
            super(ProjectionMethod.SWISS_OBLIQUE_CYLINDRICAL);
        }
    }

    public static final class TunisiaMiningGrid extends ProjectionProvider {
        public TunisiaMiningGrid() {
            super(ProjectionMethod.TUNISIA_MINING_GRID);
        }
    }

    public static final class ZonedTransverseMercator extends ProjectionProvider {
        public ZonedTransverseMercator() {
            super(ProjectionMethod.ZONED_TRANSVERSE_MERCATOR);
        }
    }
}
