package org.trigpoint.benchmarks.peer;

import java.io.IOException;
import java.util.stream.Collectors;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.trigpoint.benchmarks.load.Site;
import org.trigpoint.benchmarks.load.Workload;

/** Proj4J, a point at a time, as it has no call for more. */
final class Proj4jPeer {
    private Proj4jPeer() {}

    /** A CRS has a grid or a Helmert transformation, and Slovakia's route needs both. */
    static DatumShift shift(Site site) {
        return site == Site.SK ? DatumShift.SLOVAK_HELMERT : DatumShift.best(site);
    }

    static Batch open(Workload workload) throws IOException {
        DatumShift shift = shift(workload.site());
        PeerGrid grid = shift.grid();
        String datum = grid != null
                ? " +nadgrids=" + grid.ntv2()
                : " +towgs84=" + shift.helmert().stream().map(String::valueOf).collect(Collectors.joining(","));
        String hub = workload.target() == 3857 ? " +nadgrids=@null" : " +towgs84=0,0,0";
        CRSFactory factory = new CRSFactory();
        CoordinateTransform transform = new CoordinateTransformFactory()
                .createTransform(
                        factory.createFromParameters(
                                "source",
                                ProjStrings.of(workload.source()) + ProjStrings.ellipsoid(workload.site()) + datum),
                        factory.createFromParameters("target", ProjStrings.of(workload.target()) + hub));
        ProjCoordinate from = new ProjCoordinate();
        ProjCoordinate to = new ProjCoordinate();
        return (source, offset, target, count) -> {
            for (int i = 0; i < 2 * count; i += 2) {
                from.setValue(source[offset + i], source[offset + i + 1]);
                transform.transform(from, to);
                target[i] = to.x;
                target[i + 1] = to.y;
            }
        };
    }
}
