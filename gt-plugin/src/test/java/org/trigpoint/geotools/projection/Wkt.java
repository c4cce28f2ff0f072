package org.trigpoint.geotools.projection;

/** Projected CRSs as a .prj file spells them. */
public final class Wkt {
    private Wkt() {}

    /** The parameters alternate between a name and its value. */
    public static String onWgs84(String method, Object... parameters) {
        StringBuilder wkt = new StringBuilder("PROJCS[\"Test\",GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\","
                + "SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],"
                + "UNIT[\"Degree\",0.017453292519943295]],PROJECTION[\"" + method + "\"]");
        for (int i = 0; i < parameters.length; i += 2) {
            wkt.append(",PARAMETER[\"")
                    .append(parameters[i])
                    .append("\",")
                    .append(parameters[i + 1])
                    .append(']');
        }
        return wkt.append(",UNIT[\"Meter\",1.0]]").toString();
    }
}
