package org.trigpoint.motion;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.trigpoint.catalogue.Motion;
import org.trigpoint.geodesy.Region;
import org.trigpoint.place.Territory;

/** The CRSs and places of the catalogue's motions. */
final class Frames {
    private static final Map<Integer, String> SOLID = Map.ofEntries(
            Map.entry(6167, "4959"),
            Map.entry(6258, "4937"),
            Map.entry(6180, "4935"),
            Map.entry(1391, "10689"),
            Map.entry(6126, "4951"),
            Map.entry(6661, "4949"),
            Map.entry(6619, "4977"),
            Map.entry(1193, "8235"),
            Map.entry(1194, "8239"),
            Map.entry(1195, "8244"),
            Map.entry(1196, "8248"),
            Map.entry(1197, "8251"),
            Map.entry(1198, "8254"),
            Map.entry(1365, "10413"));

    private Frames() {}

    /** The code of a datum's three-dimensional geographic CRS. */
    static String solid(int datum) {
        return SOLID.get(datum);
    }

    /** Seeded latitudes, longitudes and heights on the land of a row's country, clear of its neighbours' fades. */
    static List<double[]> onLand(Motion row, int count) {
        Random random = new Random(22);
        Region box = row.box();
        Territory land = Territory.land(List.of(row.country().toUpperCase(Locale.ROOT)), box);
        Territory sea = Territory.sea(box);
        List<Territory> others = Motion.all().stream()
                .filter(other -> !other.land().isEmpty() && !other.equals(row))
                .map(other -> Territory.land(other.land(), other.box()))
                .toList();
        return Stream.generate(() -> new double[] {
                    random.nextDouble(box.south(), box.north()),
                    Math.IEEEremainder(random.nextDouble(box.west(), box.east()), 360),
                    random.nextDouble(1000)
                })
                .filter(p -> sea.weight(p[1], p[0]) == 0 && land.weight(p[1], p[0]) == 1)
                .filter(p -> others.stream().allMatch(other -> other.weight(p[1], p[0]) == 0))
                .limit(count)
                .toList();
    }
}
