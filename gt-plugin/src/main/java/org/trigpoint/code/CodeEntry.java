package org.trigpoint.code;

import java.util.List;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.jspecify.annotations.Nullable;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.recognition.Rows;

/** One CRS of {@link CodeIndex}. It is a row of {@code index.tsv}, whose fields are read when asked for. */
public final class CodeEntry {
    public enum Kind {
        PROJECTED,
        GEOGRAPHIC_2D,
        GEOGRAPHIC_3D,
        GEOCENTRIC,
        VERTICAL,
        COMPOUND,
        /** Engineering and derived CRSs. */
        OTHER,
        /** It does not decode, or not always to the same CRS. */
        UNUSABLE;

        public boolean isHorizontal() {
            return this == PROJECTED || this == GEOGRAPHIC_2D;
        }
    }

    /** The table's letter for each kind, in their order. */
    static final String KIND_LETTERS = "p23gvcox";

    private static final int CODE = 0;
    private static final int DATUM = 1;
    private static final int FLAGS = 2;
    private static final int MARK = 3;
    private static final int AREA = 4;
    private static final int NAME = 5;
    private static final int OTHER_NAMES = 6;

    private final String row;
    private @Nullable Area area;

    CodeEntry(String row) {
        this.row = row;
    }

    /** With its authority, as in {@code ESRI:102003}. */
    public String code() {
        return field(CODE);
    }

    public String authority() {
        return row.substring(0, row.indexOf(':'));
    }

    public String name() {
        return field(NAME);
    }

    /** ESRI's, and a later EPSG dataset's. */
    public List<String> otherNames() {
        String names = field(OTHER_NAMES);
        return names.isEmpty() ? List.of() : List.of(names.split("\\|", -1));
    }

    public Kind kind() {
        return Kind.values()[KIND_LETTERS.indexOf(field(FLAGS).charAt(0))];
    }

    public boolean isDeprecated() {
        return field(FLAGS).contains("D");
    }

    public Area area() {
        Area known = area;
        if (known == null) {
            known = Area.numbered(Integer.parseInt(field(AREA)));
            area = known;
        }
        return known;
    }

    /** Whether its datum is on GRS 1980 or WGS 84, as those of the satellite age are. */
    public boolean isOnModernDatum() {
        String datum = datums().get(0);
        return !datum.isEmpty()
                && Character.isDigit(datum.charAt(0))
                && KnownDatum.of(Integer.parseInt(datum))
                        .filter(known -> known.semiMajor() == DefaultEllipsoid.WGS84.getSemiMajorAxis())
                        .isPresent();
    }

    /** Whether GeoTools' own database or list lacks it. */
    boolean isAdded() {
        return field(FLAGS).contains("A");
    }

    /** As {@link Signature#datum}: its own, and then the ensemble that it was on before EPSG moved it to a member. */
    List<String> datums() {
        return List.of(field(DATUM).split(" ", -1));
    }

    /** As {@link Signature#mark}, or NaN. */
    double mark() {
        String mark = field(MARK);
        return mark.isEmpty() ? Double.NaN : Long.parseLong(mark);
    }

    private String field(int column) {
        return Rows.field(row, column);
    }

    @Override
    public String toString() {
        return code() + " " + name();
    }
}
