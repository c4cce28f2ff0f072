package org.trigpoint.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/** One of EPSG's geodetic or vertical datums. It is a row of {@link DatumTable}, whose fields are read when asked for. */
public final class KnownDatum {
    // The table's columns. The code is the first.
    private static final int TITLE = 1;
    private static final int CRS = 2;
    private static final int OTHER_CRSS = 3;
    private static final int GREENWICH_DATUM = 4;
    private static final int SEMI_MAJOR = 5;
    private static final int SEMI_MINOR = 6;
    private static final int MERIDIAN = 7;
    private static final int NAMES = 8;
    private static final int SHIFTS = 9;

    private final int code;
    private final String row;

    KnownDatum(String row) {
        this.code = Integer.parseInt(row, 0, row.indexOf('\t'), 10);
        this.row = row;
    }

    public static Optional<KnownDatum> of(int datumCode) {
        return DatumTable.coded(datumCode);
    }

    /** The datum of a geographic, geocentric or vertical CRS. */
    public static Optional<KnownDatum> ofCrs(int crsCode) {
        return DatumTable.ofCrs(crsCode);
    }

    /** Its {@link #title}, or its code if it is not in the table. */
    public static String titleOf(int datumCode) {
        return of(datumCode).map(KnownDatum::title).orElse("EPSG:" + datumCode);
    }

    public int code() {
        return code;
    }

    /** A geodetic datum's short name, such as "OSGB36", or a vertical one's full name. */
    public String title() {
        return field(TITLE);
    }

    /** Of its two-dimensional geographic CRS, or of its heights in metres. Empty if it has none that we know. */
    public OptionalInt crsCode() {
        String crs = field(CRS);
        return crs.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(crs));
    }

    /** The datum that differs from this one only by counting from Greenwich, else this one's own code. */
    public int greenwichCode() {
        String other = field(GREENWICH_DATUM);
        return other.isEmpty() ? code : Integer.parseInt(other);
    }

    /** Itself first, and then the datums that differ from it only by their prime meridian. */
    public List<KnownDatum> onAnyMeridian() {
        return DatumTable.onAnyMeridian(this);
    }

    public boolean isVertical() {
        return field(SEMI_MAJOR).isEmpty();
    }

    /** In metres; 0 for a vertical datum. */
    public double semiMajor() {
        return number(SEMI_MAJOR);
    }

    public double semiMinor() {
        return number(SEMI_MINOR);
    }

    /** In degrees east of Greenwich. */
    public double primeMeridian() {
        return number(MERIDIAN);
    }

    /** With {@link #crsCode} first. */
    List<Integer> crsCodes() {
        List<Integer> codes = new ArrayList<>();
        crsCode().ifPresent(codes::add);
        for (String other : list(OTHER_CRSS, " ")) {
            codes.add(Integer.valueOf(other));
        }
        return codes;
    }

    /** EPSG's own comes first. */
    public List<String> names() {
        return list(NAMES, ";");
    }

    List<PublishedShift> shifts() {
        return list(SHIFTS, ";").stream().map(PublishedShift::parse).toList();
    }

    private double number(int column) {
        String text = field(column);
        return text.isEmpty() ? 0 : Double.parseDouble(text);
    }

    private List<String> list(int column, String separator) {
        String text = field(column);
        return text.isEmpty() ? List.of() : List.of(text.split(separator, -1));
    }

    private String field(int column) {
        return Rows.field(row, column);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KnownDatum that && code == that.code;
    }

    @Override
    public int hashCode() {
        return code;
    }

    @Override
    public String toString() {
        return title();
    }
}
