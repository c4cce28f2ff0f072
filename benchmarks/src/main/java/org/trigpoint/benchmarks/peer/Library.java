package org.trigpoint.benchmarks.peer;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.trigpoint.Trigpoint;
import org.trigpoint.benchmarks.load.Epsg;
import org.trigpoint.benchmarks.load.Site;
import org.trigpoint.benchmarks.load.Workload;
import org.trigpoint.benchmarks.load.WorldPair;

/** What is measured. */
public enum Library {
    TRIGPOINT,
    /** Stock GeoTools' transform, in a JVM that has the plugin. */
    STOCK,
    /** Stock GeoTools in a JVM without the plugin. */
    BARE,
    /** A JVM with an earlier release's JAR in the place of this one's. */
    EARLIER,
    NTV2,
    SIS,
    PROJ4J,
    PROJ;

    public MathTransform mathTransform(Workload workload) throws FactoryException {
        return switch (this) {
            case TRIGPOINT, EARLIER, BARE -> Epsg.find(workload.source(), workload.target());
            case STOCK -> Epsg.stock(workload.source(), workload.target());
            case NTV2 -> GeoToolsPeer.open(workload);
            case SIS, PROJ4J, PROJ -> throw new IllegalStateException(this + " is not GeoTools");
        };
    }

    public Batch open(Workload workload) throws Exception {
        return switch (this) {
            case SIS -> SisPeer.open(workload);
            case PROJ4J -> Proj4jPeer.open(workload);
            case PROJ -> ProjPeer.open(workload);
            case TRIGPOINT, EARLIER, STOCK, BARE, NTV2 -> {
                MathTransform transform = mathTransform(workload);
                yield (source, offset, target, count) -> transform.transform(source, offset, target, 0, count);
            }
        };
    }

    /** For Trigpoint, stock GeoTools and PROJ. */
    public Batch open(WorldPair pair) throws Exception {
        if (this == PROJ) {
            String steps = pair.pipeline().replace("GRIDS", System.getProperty(WorldPair.GRIDS_PROPERTY, ""));
            return ProjPeer.open("+proj=pipeline +step " + steps, pair.dimension());
        }
        CoordinateReferenceSystem from = WorldPair.crs(pair.source());
        CoordinateReferenceSystem to = WorldPair.crs(pair.target());
        MathTransform transform =
                this == STOCK ? Trigpoint.stockTransform(from, to) : CRS.findMathTransform(from, to, true);
        return (source, offset, target, count) -> transform.transform(source, offset, target, 0, count);
    }

    public String title() {
        return switch (this) {
            case TRIGPOINT, EARLIER -> "Trigpoint";
            case STOCK, BARE -> "Stock GeoTools";
            case NTV2 -> "GeoTools with NTv2";
            case SIS -> "Apache SIS";
            case PROJ4J -> "Proj4J";
            case PROJ -> "PROJ";
        };
    }

    /** PROJ is whichever is installed. The others' versions are in their JARs' names. */
    public static String projRelease() {
        return ProjPeer.release();
    }

    public String route(Site site) {
        return switch (this) {
            case TRIGPOINT, EARLIER -> "official";
            case STOCK, BARE -> "its own choice of Helmert";
            case NTV2, SIS -> DatumShift.best(site).title();
            case PROJ4J -> Proj4jPeer.shift(site).title();
            case PROJ ->
                site == Site.IE
                        ? "the polynomial, as `horner`"
                        : DatumShift.best(site).title();
        };
    }
}
