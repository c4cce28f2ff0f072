package org.trigpoint.national.agency;

import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Krovak;
import org.trigpoint.national.Border;
import org.trigpoint.national.Confined;

/**
 * The border between Czechia and Slovakia, which share S-JTSK but not its route or its geoid. ČÚZK's table cannot tell
 * them apart, since it has values up to 12 km into Slovakia.
 *
 * <p>As a mapping on longitude and latitude it moves nothing; its area is the Czech side.
 */
public final class CzechSlovakBorder implements BoundedMapping {
    /** To each side of the line. A wider fade would only blend more points that are clearly in one country. */
    private static final double FADE_METRES = 500;

    private static final Border LINE = Border.read("czechia.txt", FADE_METRES);

    /** 1 in Czechia and 0 in Slovakia, with a fade across the line. */
    public static double czechWeight(double longitude, double latitude) {
        return weight(LINE.metresNorth(longitude, latitude));
    }

    public static Cover czechCover(Region box) {
        return LINE.north(box);
    }

    private static double weight(double metresInside) {
        return BoundedMapping.fade(0.5 - metresInside / (2 * FADE_METRES));
    }

    /** A shift of S-JTSK eastings and northings, with its area cut off at the border. */
    static BoundedMapping czechPartOf(BoundedMapping table) {
        Mapping toEtrs89 = SJtsk.CZECH.onSourceEllipsoid();
        Border projected = LINE.projected((p, i) -> {
            toEtrs89.inverse(p, i);
            Krovak.S_JTSK.forward(p, i);
        });
        return new Confined(table, Confined.Area.of((x, y) -> weight(projected.metresNorth(x, y)), projected::north));
    }

    @Override
    public double weight(double[] p, int i) {
        return czechWeight(p[i], p[i + 1]);
    }

    @Override
    public Cover cover(Region box) {
        return czechCover(box);
    }

    @Override
    public void forward(double[] p, int i) {}

    @Override
    public void inverse(double[] p, int i) {}
}
