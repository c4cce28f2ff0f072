package org.trigpoint.geotools.correction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.trigpoint.geotools.correction.ProjectionFlaws.value;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.TransverseMercator;

/** What WKT 1 cannot say of an EPSG CRS: how far its area reaches, and that its method is a spherical one. */
public final class KnownCrss {
    private KnownCrss() {}

    public static boolean isOnAuthalicSphere(ProjectedCRS crs) {
        return is("authalic", crs);
    }

    static boolean isWide(ProjectedCRS crs) {
        return is("wide", crs);
    }

    /** Whether a text has the origin of a grid over whose area GeoTools' transverse Mercator or Cassini is right. */
    static boolean isNarrow(ProjectedCRS crs, MapProjection projection) {
        return isZone(crs, projection) || Narrow.ORIGINS.contains(origin(projection));
    }

    /** A zone of UTM, of Gauss and Krueger, or of southern Africa. These are too many to list. */
    static boolean isZone(ProjectedCRS crs, MapProjection projection) {
        double scale = value(projection, "scale_factor");
        return projection instanceof TransverseMercator
                && (scale == 0.9996 || scale == 1)
                && (crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.WEST)
                        || (value(projection, "latitude_of_origin") == 0
                                && value(projection, "central_meridian") % 3 == 0
                                && Math.round(value(projection, "false_easting")) % 1_000_000 == 500_000));
    }

    /** A row of {@code narrow-grids.tsv}. */
    static String origin(MapProjection projection) {
        return Math.round(3600 * value(projection, "central_meridian")) + "\t"
                + Math.round(3600 * value(projection, "latitude_of_origin")) + "\t"
                + Math.round(value(projection, "false_easting"));
    }

    private static boolean is(String kind, ProjectedCRS crs) {
        boolean listed = kind.equals(Named.KINDS.get(key(crs.getName().getCode())));
        for (ReferenceIdentifier identifier : crs.getIdentifiers()) {
            listed |= kind.equals(Named.KINDS.get(key(identifier.toString())));
        }
        return listed;
    }

    /** Its plain letters and digits, in lower case. */
    private static String key(String name) {
        char[] key = name.toCharArray();
        int length = 0;
        for (char letter : key) {
            if (letter >= 'A' && letter <= 'Z') {
                key[length++] = (char) (letter - 'A' + 'a');
            } else if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9')) {
                key[length++] = letter;
            }
        }
        return new String(key, 0, length);
    }

    private static List<String> rows(String file) {
        try (InputStream in = Objects.requireNonNull(KnownCrss.class.getResourceAsStream(file))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Narrow {
        static final Set<String> ORIGINS = Set.copyOf(rows("narrow-grids.tsv"));
    }

    private static final class Named {
        static final Map<String, String> KINDS = new HashMap<>();

        static {
            for (String row : rows("corrected-crss.tsv")) {
                List<String> cells = List.of(row.split("\t", -1));
                cells.stream().skip(1).forEach(name -> KINDS.put(key(name), cells.get(0)));
            }
        }
    }
}
