package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import javax.imageio.ImageIO;

/** A WMS map of one layer, in which the sample data is red. */
record MapView(Server server, String layer, String crs, double[] box, String more) {
    static final int SIZE = 400;

    MapView(Server server, String layer, int crs, double[] box, String more) {
        this(server, layer, "EPSG:" + crs, box, more);
    }

    MapView(Server server, String layer, int crs, double[] box) {
        this(server, layer, crs, box, "");
    }

    private String request(String operation) {
        return "wms?service=WMS&version=1.1.1&format=image/png&styles=&width=" + SIZE + "&height=" + SIZE + "&layers="
                + layer + "&srs=" + crs + "&bbox=" + Workspace.join(",", box) + more + "&request=" + operation;
    }

    /** Asserts that the centre of what is red lies at the point, given in the map's CRS. */
    void assertRedAt(double[] point, double pixels) throws Exception {
        Server.Answer answer = server.get(request("GetMap")).ok();
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(answer.body()));
        assertNotNull(answer.request() + " gave " + answer.text(), image);
        double x = 0;
        double y = 0;
        int count = 0;
        for (int row = 0; row < SIZE; row++) {
            for (int column = 0; column < SIZE; column++) {
                Color colour = new Color(image.getRGB(column, row));
                if (colour.getRed() > 128 && colour.getGreen() < 128) {
                    x += column + 0.5;
                    y += row + 0.5;
                    count++;
                }
            }
        }
        assertTrue(answer.request() + " shows nothing", count > 0);
        double off = Math.hypot(
                x / count - SIZE * (point[0] - box[0]) / (box[2] - box[0]),
                y / count - SIZE * (box[3] - point[1]) / (box[3] - box[1]));
        assertEquals(answer.request() + ", pixels off", 0, off, pixels);
    }

    JsonNode featuresAtCentre() throws Exception {
        return server.get(request("GetFeatureInfo") + "&info_format=application/json&query_layers=" + layer + "&x="
                        + SIZE / 2 + "&y=" + SIZE / 2)
                .json();
    }
}
