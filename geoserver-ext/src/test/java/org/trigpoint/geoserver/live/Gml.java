package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** WFS in XML. CRSs are named by URN, so they have EPSG's axis order. */
final class Gml {
    private static final Pattern POSITION = Pattern.compile("<gml:pos[^>]*>([^<]+)");

    private static final Pattern COORDINATES = Pattern.compile("<gml:Point[^>]*><gml:coordinates[^>]*>([^<]+)");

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

    /** WFS 1.0.0 puts east first. */
    static double[] positionInGml2(Server server, String layer, int crs) throws Exception {
        String gml = server.get(
                        "wfs?service=WFS&request=GetFeature&version=1.0.0&typeName=" + layer + "&srsName=EPSG:" + crs)
                .text();
        Matcher position = COORDINATES.matcher(gml);
        assertTrue(gml, position.find());
        return Arrays.stream(position.group(1).split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static void transact(Workspace workspace, String action) throws Exception {
        String answer = attempt(workspace, action);
        assertTrue(answer, answer.contains("TransactionSummary") && !answer.contains("<wfs:Action"));
    }

    /** In WFS 1.1.0. Returns the answer, which may be an exception. */
    static String attempt(Workspace workspace, String action) throws Exception {
        return workspace
                .sendXml(
                        "POST",
                        "wfs",
                        """
                        <Transaction service="WFS" version="1.1.0" xmlns="http://www.opengis.net/wfs" xmlns:%s="http://%1$s"
                        xmlns:gml="http://www.opengis.net/gml" xmlns:ogc="http://www.opengis.net/ogc">%s</Transaction>"""
                                .formatted(workspace.name, action))
                .text();
    }

    /** With east first. */
    static String point(int crs, double... ordinates) {
        return "<gml:Point srsName='EPSG:%d' srsDimension='%d'><gml:pos>%s</gml:pos></gml:Point>"
                .formatted(crs, ordinates.length, Workspace.join(" ", ordinates));
    }

    static String boxFilter(int crs, double[] box) {
        return """
                <ogc:Filter><ogc:BBOX><ogc:PropertyName>geom</ogc:PropertyName><gml:Envelope srsName="EPSG:%d">
                <gml:lowerCorner>%s</gml:lowerCorner><gml:upperCorner>%s</gml:upperCorner>
                </gml:Envelope></ogc:BBOX></ogc:Filter>"""
                .formatted(crs, Workspace.join(" ", box[0], box[1]), Workspace.join(" ", box[2], box[3]));
    }

    static String insert(String layer, String geometry) {
        return "<Insert><%s><%s:geom>%s</%2$s:geom></%1$s></Insert>".formatted(layer, layer.split(":")[0], geometry);
    }

    static String update(String layer, String geometry) {
        return "<Update typeName='%s'><Property><Name>geom</Name><Value>%s</Value></Property></Update>"
                .formatted(layer, geometry);
    }
}
