package org.trigpoint.cli.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.trigpoint.cli.map.Land.Outline;

/** The offsets over a country's land, sampled at every pixel of an equirectangular map. */
public final class OffsetMap {
    private static final int LONGER_SIDE = 760;
    private static final int LEAST_WIDTH = 480;
    private static final int MARGIN = 20;
    private static final int TITLE_HEIGHT = 84;
    private static final int LEGEND_WIDTH = 120;
    private static final int BAND_HEIGHT = 26;
    private static final Color SEA = new Color(0xEAF1F6);
    private static final Color OTHER_LAND = new Color(0xDCDCD8);
    private static final Color INK = new Color(0x24292F);

    private final List<Outline> outlines;
    private final boolean heights;
    private final Rectangle frame;
    private final AffineTransform toPixels = new AffineTransform();
    private final double[] metres;
    private final DoubleSummaryStatistics statistics;

    /** The area is where the pair of CRSs applies, in longitude and latitude, or null if that is unknown. */
    public OffsetMap(Offsets offsets, @Nullable Envelope area) throws IOException {
        Rectangle2D box = area == null
                ? new Rectangle2D.Double(-180, -90, 360, 180)
                : new Rectangle2D.Double(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
        heights = offsets.areHeights();
        Land land = new Land();
        Scene scene = Scene.of(land, offsets, box);
        Rectangle2D shown = scene.shown();
        double squeeze = Math.cos(Math.toRadians(shown.getCenterY()));
        double scale = (LONGER_SIDE - 2 * MARGIN) / Math.max(shown.getWidth() * squeeze, shown.getHeight());
        frame = new Rectangle(
                Math.max(LEAST_WIDTH, (int) (shown.getWidth() * squeeze * scale) + 2 * MARGIN),
                Math.max(12 * BAND_HEIGHT, (int) (shown.getHeight() * scale) + 2 * MARGIN));
        toPixels.translate(frame.getCenterX(), frame.getCenterY());
        toPixels.scale(scale * squeeze, -scale);
        toPixels.translate(-shown.getCenterX(), -shown.getCenterY());
        double width = frame.width / (scale * squeeze);
        double height = frame.height / scale;
        outlines = land.in(
                new Rectangle2D.Double(shown.getCenterX() - width / 2, shown.getCenterY() - height / 2, width, height));
        metres = sample(offsets, scene);
        statistics = Arrays.stream(metres).filter(Double::isFinite).summaryStatistics();
        if (statistics.getCount() == 0) {
            throw Scene.nothingToShow();
        }
    }

    private double[] sample(Offsets offsets, Scene scene) {
        BufferedImage mask = new BufferedImage(frame.width, frame.height, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = mask.createGraphics();
        pen.clip(toPixels.createTransformedShape(scene.shown()));
        for (Outline outline : outlines) {
            pen.setColor(scene.countries().contains(outline.country()) ? Color.WHITE : Color.BLACK);
            pen.fill(toPixels.createTransformedShape(outline.shape()));
        }
        pen.dispose();
        double[] values = new double[frame.width * frame.height];
        Arrays.parallelSetAll(values, pixel -> {
            int x = pixel % frame.width;
            int y = pixel / frame.width;
            return mask.getRaster().getSample(x, y, 0) == 0
                    ? Double.NaN
                    : offsets.at(
                            (x + 0.5 - toPixels.getTranslateX()) / toPixels.getScaleX(),
                            (y + 0.5 - toPixels.getTranslateY()) / toPixels.getScaleY());
        });
        return values;
    }

    public String summary() {
        if (heights) {
            return String.format(
                    Locale.ROOT, "On land: from %.2f m to %.2f m", statistics.getMin(), statistics.getMax());
        }
        String format = statistics.getMax() < 0.1 ? "%.3f" : "%.2f";
        return String.format(
                Locale.ROOT,
                "On land: " + format + " m on average, " + format + " m at most",
                statistics.getAverage(),
                statistics.getMax());
    }

    public BufferedImage draw(String subtitle) {
        BufferedImage image = new BufferedImage(
                frame.width + LEGEND_WIDTH + MARGIN, frame.height + TITLE_HEIGHT + 28, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
        pen.setColor(INK);
        pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 18));
        pen.drawString(
                heights
                        ? "What the official model adds to a height"
                        : "How far stock GeoTools is from the official result",
                MARGIN,
                30);
        Font plain = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
        double room =
                (image.getWidth() - 2.0 * MARGIN) / pen.getFontMetrics(plain).stringWidth(subtitle);
        pen.setFont(plain.deriveFont((float) Math.floor(plain.getSize() * Math.min(1, room))));
        pen.drawString(subtitle, MARGIN, 52);
        pen.setFont(plain);
        pen.drawString(summary(), MARGIN, 71);
        Bands bands = Bands.between(heights ? statistics.getMin() : 0, statistics.getMax());
        pen.translate(MARGIN, TITLE_HEIGHT);
        drawLegend(pen, bands);
        pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
        pen.drawString("Outlines: Natural Earth", 0, frame.height + 17);
        drawLand(pen, bands);
        pen.dispose();
        return image;
    }

    private void drawLand(Graphics2D pen, Bands bands) {
        List<Shape> shapes = outlines.stream()
                .map(outline -> toPixels.createTransformedShape(outline.shape()))
                .toList();
        pen.clip(frame);
        pen.setColor(SEA);
        pen.fill(frame);
        pen.setColor(OTHER_LAND);
        shapes.forEach(pen::fill);
        BufferedImage field = new BufferedImage(frame.width, frame.height, BufferedImage.TYPE_INT_ARGB);
        for (int pixel = 0; pixel < metres.length; pixel++) {
            if (Double.isFinite(metres[pixel])) {
                field.setRGB(
                        pixel % frame.width,
                        pixel / frame.width,
                        bands.colour(bands.of(metres[pixel])).getRGB());
            }
        }
        pen.drawImage(field, 0, 0, null);
        pen.setColor(Color.GRAY.darker());
        pen.setStroke(new BasicStroke(0.7f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        shapes.forEach(pen::draw);
    }

    private void drawLegend(Graphics2D pen, Bands bands) {
        int left = frame.width + 16;
        for (int band = 0; band <= bands.count(); band++) {
            int bottom = 8 + (bands.count() - band) * BAND_HEIGHT;
            if (band < bands.count()) {
                pen.setColor(bands.colour(band));
                pen.fillRect(left, bottom - BAND_HEIGHT, 22, BAND_HEIGHT);
            }
            pen.setColor(INK);
            pen.drawString(bands.lowerLimit(band), left + 28, bottom + 5);
        }
    }
}
