package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** Shapefiles whose ESRI .prj has no code, published with "keep native". */
public class KeepNativeLive {
    private static final String BRITISH =
            """
            PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",\
            SPHEROID["Airy_1830",6377563.396,299.3249646]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],\
            PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],\
            PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],\
            PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]""";

    private static final String KROVAK_EAST_NORTH =
            """
            PROJCS["S-JTSK_Krovak_East_North",GEOGCS["GCS_S_JTSK",DATUM["D_S_JTSK",\
            SPHEROID["Bessel_1841",6377397.155,299.1528128]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],\
            PROJECTION["Krovak"],PARAMETER["False_Easting",0.0],PARAMETER["False_Northing",0.0],\
            PARAMETER["Pseudo_Standard_Parallel_1",78.5],PARAMETER["Scale_Factor",0.9999],\
            PARAMETER["Azimuth",30.28813975277778],PARAMETER["Longitude_Of_Center",24.83333333333333],\
            PARAMETER["Latitude_Of_Center",49.5],PARAMETER["X_Scale",-1.0],PARAMETER["Y_Scale",1.0],\
            PARAMETER["XY_Plane_Rotation",90.0],UNIT["Meter",1.0]]""";

    static final String BELGIAN =
            """
            PROJCS["Belge_Lambert_1972",GEOGCS["GCS_Belge_1972",DATUM["D_Belge_1972",\
            SPHEROID["International_1924",6378388.0,297.0]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],\
            PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",150000.013],\
            PARAMETER["False_Northing",5400088.438],PARAMETER["Central_Meridian",4.36748666666667],\
            PARAMETER["Standard_Parallel_1",51.1666672333333],PARAMETER["Standard_Parallel_2",49.8333339],\
            PARAMETER["Latitude_Of_Origin",90.0],UNIT["Meter",1.0]]""";

    @Rule
    public final Workspace workspace = new Workspace();

    @Test
    public void british() throws Exception {
        check(Place.GB, BRITISH);
    }

    @Test
    public void krovakEastNorth() throws Exception {
        check(Place.CZ, KROVAK_EAST_NORTH);
    }

    @Test
    public void belgian() throws Exception {
        check(Place.BE, BELGIAN);
    }

    private void check(Place place, String prj) throws Exception {
        workspace.needGrids(place, 1);
        String layer = workspace.keptNative(prj, place.code, place.in(place.code));
        checkAll(place, layer);
        // The native CRS now comes from the WKT that GeoServer wrote to its catalog.
        workspace.sendXml("POST", "rest/reload", "");
        checkAll(place, layer);
    }

    private void checkAll(Place place, String layer) throws Exception {
        for (int crs : List.of(4326, 3857, place.code)) {
            place.assertAt("WFS", crs, workspace.position(layer, crs));
            String box = "&bbox=" + Workspace.join(",", place.box(crs, 0.02, 0)) + ",EPSG:" + crs;
            assertEquals(
                    box,
                    1,
                    workspace.features(layer, crs, box).json().get("features").size());
            for (double side : new double[] {2, 2_000_000}) {
                new MapView(workspace, layer, crs, place.box(crs, side, 0)).assertRedAt(place.in(crs), 2);
            }
        }
    }
}
