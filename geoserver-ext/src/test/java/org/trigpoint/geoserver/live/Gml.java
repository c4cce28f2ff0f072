package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** WFS in XML. CRSs are named by URN, so they have EPSG's axis order. */
final class Gml {
    private static final Pattern POSITION = Pattern.compile("<gml:pos[^>]*>([^<]+)");

    private Gml() {}

    static double[] position(Server server, String version, String layer, int crs) throws Exception {
        String gml = server.get("wfs?service=WFS&request=GetFeature&version=" + version + "&typeName=" + layer
                        + "&srsName=urn:ogc:def:crs:EPSG::" + crs)
                .ok()
                .text();
        Matcher position = POSITION.matcher(gml);
        assertTrue(gml, position.find());
        return Arrays.stream(position.group(1).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static void transact(Workspace workspace, String action) throws Exception {
        String answer = workspace
                .sendXml(
                        "POST",
                        "wfs",
                        """
                        <Transaction service="WFS" version="1.1.0" xmlns="http://www.opengis.net/wfs" xmlns:%s="http://%1$s"
                        xmlns:gml="http://www.opengis.net/gml" xmlns:ogc="http://www.opengis.net/ogc">%s</Transaction>"""
                                .formatted(workspace.name, action))
                .text();
        assertTrue(answer, answer.contains("TransactionSummary"));
    }
}
