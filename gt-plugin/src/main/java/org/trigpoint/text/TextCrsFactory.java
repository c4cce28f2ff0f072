package org.trigpoint.text;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.factory.ReferencingObjectFactory;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.trigpoint.text.AxisBuilder.AxisOrder;
import org.trigpoint.text.syntax.RawText;
import org.trigpoint.text.syntax.WktScanner;
import org.trigpoint.text.wkt1.EsriWkt;
import org.trigpoint.text.wkt1.Misreadings;
import org.trigpoint.text.wkt1.WktElement;

/**
 * The factory that {@code CRS.parseWKT} and the reader of a shapefile's {@code .prj} ask. It is GeoTools' own, except
 * for a text that that one refuses or misreads. It is registered as a {@code CRSFactory} alone.
 */
public final class TextCrsFactory extends ReferencingObjectFactory {
    private static final Pattern ALL_DISABLED = Pattern.compile("(?i)\\ball\\b");

    public TextCrsFactory() {}

    public TextCrsFactory(@Nullable Hints hints) {
        super(hints);
    }

    /** Just ahead of GeoTools' own, so that one which an application has put first stays first. */
    @Override
    public int getPriority() {
        return NORMAL_PRIORITY + 1;
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // Only GeoTools' parser needs the lock, and takes it.
    public CoordinateReferenceSystem createFromWKT(String text) throws FactoryException {
        if (Wkt2Reader.starts(WktScanner.firstKeyword(text))) {
            return CrsText.wkt2(RawText.tidy(text), callersOrder());
        }
        Optional<CoordinateReferenceSystem> corrected = corrected(text);
        if (corrected.isPresent()) {
            return corrected.get();
        }
        try {
            return super.createFromWKT(text);
        } catch (FactoryException refusal) {
            return secondAttempt(text).orElseThrow(() -> refusal);
        } catch (IllegalArgumentException refusal) {
            return secondAttempt(text).orElseThrow(() -> refusal);
        }
    }

    /**
     * A shapefile or world file has x first, whatever its {@code .prj} says, and WKT 2 always states EPSG's order. Taken
     * at its word, every geographic one would be transposed. GeoTools' reader passes no hint by which to know it.
     */
    private static AxisOrder callersOrder() {
        boolean prjFile = StackWalker.getInstance().walk(frames -> frames.map(StackWalker.StackFrame::getClassName)
                .dropWhile(TextCrsFactory.class.getName()::equals)
                .limit(1)
                .anyMatch(caller -> caller.endsWith(".data.PrjFileReader")));
        return prjFile ? AxisOrder.EAST_FIRST : AxisOrder.AS_STATED;
    }

    /** Empty unless GeoTools would pass over something that the text says. */
    private Optional<CoordinateReferenceSystem> corrected(String text) throws FactoryException {
        String upper = text.toUpperCase(Locale.ROOT);
        if (!(upper.contains("EXTENSION") || Misreadings.mayBeIn(upper))
                || ALL_DISABLED
                        .matcher(System.getProperty("trigpoint.disable", ""))
                        .find()) {
            return Optional.empty();
        }
        WktElement crs;
        try {
            crs = WktElement.parse(text).get(0);
        } catch (FactoryException e) {
            return Optional.empty(); // GeoTools may still read it, since it stops after the CRS.
        }
        String written = crs.toString();
        for (WktElement element : crs.all()) {
            Misreadings.correct(element);
        }
        if (GdalExtensions.areIn(crs)) {
            return Optional.of(new GdalExtensions(this).read(crs));
        }
        return crs.toString().equals(written) ? Optional.empty() : Optional.of(createFromWKT(crs.toString()));
    }

    /** Empty if GeoTools' refusal stands. */
    private Optional<CoordinateReferenceSystem> secondAttempt(String refused) throws FactoryException {
        if (refused.length() > RawText.LONGEST) {
            return Optional.empty();
        }
        String text = RawText.tidy(refused);
        if (Wkt2Reader.starts(WktScanner.firstKeyword(text))) {
            return Optional.of(CrsText.wkt2(text, callersOrder()));
        }
        // A shapefile cannot be in a vertical CRS, and GeoTools reads on without one that is refused.
        if (WktScanner.firstKeyword(text).equalsIgnoreCase("VERTCS")
                && EsriWkt.hasVertcs(text)
                && callersOrder() == AxisOrder.AS_STATED) {
            return Optional.of(CrsText.parse(text));
        }
        Optional<CoordinateReferenceSystem> tidied = text.equals(refused) ? Optional.empty() : attempt(text);
        return tidied.isPresent() ? tidied : EsriWkt.mend(text).flatMap(this::attempt);
    }

    private Optional<CoordinateReferenceSystem> attempt(String text) {
        try {
            return Optional.of(super.createFromWKT(text));
        } catch (FactoryException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
