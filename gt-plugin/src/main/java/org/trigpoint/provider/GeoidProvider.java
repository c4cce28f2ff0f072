package org.trigpoint.provider;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Link;
import org.trigpoint.chain.Step;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.LinearSteps;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.link.HeightShifts;
import org.trigpoint.national.Installation;

/**
 * EPSG's methods from longitude, latitude and ellipsoidal height: to a height or depth alone, or to the position
 * with one. They serve the models that Trigpoint knows, in whichever published form is installed.
 */
@SuppressWarnings("serial")
public class GeoidProvider extends Provider {
    private static final ParameterDescriptor<URI> FILE = file(epsgName(8666, "Geoid (height correction) model file"));

    /** Always the frame of the model itself. */
    private static final ParameterDescriptor<Double> INTERPOLATION_CRS =
            number(epsgName(1048, "EPSG code for Interpolation CRS"), null, false);

    private final boolean depth;

    GeoidProvider(int code, String name) {
        super(3, keepsPosition(name) ? 3 : 1, method(code, name));
        this.depth = name.contains("Depth");
    }

    private static boolean keepsPosition(String name) {
        return name.contains("Geog2D+");
    }

    private static ParameterDescriptorGroup method(int code, String name) {
        return keepsPosition(name) ? epsgMethod(code, name, FILE, INTERPOLATION_CRS) : epsgMethod(code, name, FILE);
    }

    @Override
    protected TrigpointTransform build(ParameterValueGroup values, Installation installation) throws FactoryException {
        String file = required(FILE, values);
        // OS's data file holds a shift grid too, and is known by that.
        Link link = KnownGrid.forCitedName(file)
                .map(grid -> grid.equals(KnownGrid.OSTN15) ? KnownGrid.OSGM15_GB : grid)
                .flatMap(grid -> Catalogue.get().links().stream()
                        .filter(known ->
                                known.kind() == Link.Kind.HEIGHT && known.grid().equals(grid))
                        .findFirst())
                .filter(installation::isEnabled)
                .orElseThrow(() -> notOffered("The height model " + file + " is unknown or switched off", file));
        if (!installation.store().has(link.grid())) {
            throw notOffered("Heights need a model that is not installed. " + installation.whyNot(link), file);
        }
        List<Step> steps = new ArrayList<>(
                List.of(HeightShifts.read(link.name(), link.source().code(), installation)));
        if (depth) {
            steps.add(LinearSteps.of(Axes.heightScale(-1)));
        }
        if (getTargetDimensions() == 1) {
            steps.add(LinearSteps.of(Axes.heightAlone()));
        }
        return geographic(values, installation, steps.toArray(new Step[0]));
    }

    public static final class BritishHeight extends GeoidProvider {
        public BritishHeight() {
            super(9663, "Geographic3D to GravityRelatedHeight (OSGM-GB)");
        }
    }

    public static final class BritishCompound extends GeoidProvider {
        public BritishCompound() {
            super(1097, "Geog3D to Geog2D+GravityRelatedHeight (OSGM-GB)");
        }
    }

    public static final class IrishHeight extends GeoidProvider {
        public IrishHeight() {
            super(1072, "Geographic3D to GravityRelatedHeight (OSGM15-Ire)");
        }
    }

    public static final class IrishCompound extends GeoidProvider {
        public IrishCompound() {
            super(1096, "Geog3D to Geog2D+GravityRelatedHeight (OSGM15-Ire)");
        }
    }

    public static final class GtxHeight extends GeoidProvider {
        public GtxHeight() {
            super(9665, "Geographic3D to GravityRelatedHeight (gtx)");
        }
    }

    public static final class GtxCompound extends GeoidProvider {
        public GtxCompound() {
            super(1088, "Geog3D to Geog2D+GravityRelatedHeight (gtx)");
        }
    }

    public static final class GtxDepth extends GeoidProvider {
        public GtxDepth() {
            super(1121, "Geographic3D to Depth (gtx)");
        }
    }

    public static final class GtxDepthCompound extends GeoidProvider {
        public GtxDepthCompound() {
            super(1122, "Geog3D to Geog2D+Depth (gtx)");
        }
    }
}
