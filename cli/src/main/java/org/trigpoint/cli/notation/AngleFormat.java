package org.trigpoint.cli.notation;

import java.util.List;

/**
 * Writes degrees, minutes and seconds with a hemisphere. It rounds before it splits, so that 60 seconds never appear
 * (NSGI's RDNAPTRANS 2018 document, section 3.4).
 *
 * @param parts 1 for degrees, 2 with minutes, 3 with seconds
 * @param signs the signs of degrees, minutes and seconds
 * @param gap what stands between the parts
 */
public record AngleFormat(int parts, int decimals, char decimalMark, String signs, String gap, boolean dutch) {
    private static final List<String> ENGLISH = List.of("N", "S", "E", "W");
    private static final List<String> DUTCH = List.of("NB", "ZB", "OL", "WL");

    public String format(double degrees, boolean latitude) {
        long perPart = Decimals.powerOfTen(decimals) * (parts == 3 ? 3600 : parts == 2 ? 60 : 1);
        long units = Math.round(Math.abs(degrees) * perPart);
        boolean negative = degrees < 0 && units > 0;
        StringBuilder text = new StringBuilder();
        for (int part = 0; part < parts; part++) {
            int digits = part == 0 ? 1 : 2;
            if (part == parts - 1) {
                text.append(Decimals.fixed(units, decimals, digits, decimalMark));
            } else {
                text.append(Decimals.fixed(units / perPart, 0, digits, decimalMark));
                units %= perPart;
                perPart /= 60;
            }
            text.append(signs.charAt(part)).append(gap);
        }
        return text.append((dutch ? DUTCH : ENGLISH).get((latitude ? 0 : 2) + (negative ? 1 : 0)))
                .toString();
    }
}
