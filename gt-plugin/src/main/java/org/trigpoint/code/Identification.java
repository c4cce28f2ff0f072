package org.trigpoint.code;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Towgs84;

/**
 * The search for a CRS's code. The index leaves a few candidates, by datum and by where one point goes. Each is then
 * decoded and compared, so a code that the application has redefined is judged as it is.
 */
public final class Identification {
    /** In the CRS's unit. It allows for a version of GeoTools whose formulas differ a little from the index's. */
    private static final double SAME_MARK = 50;

    /** How EPSG names the twin that has the other axis order. */
    private static final Pattern UNUSUAL_ORDER = Pattern.compile("\\((N-E|E-N|lon-lat)\\)");

    private final CoordinateReferenceSystem crs;
    private final Signature signature;
    private final String name;
    private final int dimension;
    private final boolean anyOrder;

    private Identification(CoordinateReferenceSystem crs, Signature signature, boolean anyOrder) {
        this.anyOrder = anyOrder;
        this.crs = crs;
        this.signature = signature;
        this.name = Signature.key(crs.getName().getCode());
        this.dimension = crs.getCoordinateSystem().getDimension();
    }

    /** Empty for a kind of CRS, such as an engineering one, that this cannot speak for. */
    public static Optional<Identification> of(CoordinateReferenceSystem crs) {
        return signature(crs).map(signature -> new Identification(crs, signature, false));
    }

    /**
     * Also finds, for a CRS that is east first, a compound code that decodes only north first. It is for a caller who tells
     * people of the other order.
     */
    public Identification inAnyOrder() {
        return new Identification(crs, signature, true);
    }

    /**
     * The best code with the CRS's coordinates. As in GeoTools, its axes may be in the authority's order or east first.
     *
     * @param authorities those to search, best first
     */
    public Optional<Match> find(List<String> authorities) {
        List<String> positions = namedPositions();
        List<CodeEntry> candidates = CodeIndex.onDatum(signature.datum()).stream()
                .filter(entry -> authorities.contains(entry.authority()) && isCandidate(entry))
                .sorted(Comparator.<CodeEntry>comparingInt(entry -> authorities.indexOf(entry.authority()))
                        .thenComparing(CodeEntry::isDeprecated)
                        .thenComparing(entry -> !isNamesake(entry))
                        .thenComparing(CodeEntry::isAdded)
                        .thenComparing(entry -> positions.stream().noneMatch(entry.name()::startsWith))
                        .thenComparing(
                                entry -> UNUSUAL_ORDER.matcher(entry.name()).find())
                        .thenComparingDouble(entry -> -entry.area().size()))
                .toList();
        for (CodeEntry entry : candidates) {
            Optional<Match> match = match(entry.code(), entry);
            // Who asks for EPSG's takes the bare number, to which a user may have given another meaning.
            boolean asEpsg = entry.authority().equals("ESRI") && authorities.contains("EPSG");
            if (match.isPresent()
                    && (!asEpsg
                            || match(entry.code().replace("ESRI", "EPSG"), entry)
                                    .isPresent())) {
                return match;
            }
        }
        return asGeoToolsFindsIt(authorities);
    }

    /** How EPSG starts the name of a compound CRS on the horizontal one that the text names. ESRI names only the parts. */
    private List<String> namedPositions() {
        if (!(crs instanceof CompoundCRS compound)) {
            return List.of();
        }
        String position = Signature.key(
                compound.getCoordinateReferenceSystems().get(0).getName().getCode());
        return CodeIndex.onDatum(signature.datum()).stream()
                .filter(entry -> isCalled(entry, position))
                .map(entry -> entry.name() + " + ")
                .toList();
    }

    /** The text of a deprecated code may be recognised as on its datum's successor, which has the same name. */
    private Optional<Match> asGeoToolsFindsIt(List<String> authorities) {
        return CodeIndex.named(crs.getName().getCode()).stream()
                .filter(entry -> entry.authority().equals("EPSG") && authorities.contains("EPSG"))
                .flatMap(entry -> match(entry.code(), entry).stream())
                .filter(match -> CRS.equalsIgnoreMetadata(match.crs, crs))
                .findFirst();
    }

    /** Whether a CRS is what its own code says. GeoTools' comparison alone overlooks a TOWGS84 of the user's. */
    public static boolean bearsOut(CoordinateReferenceSystem crs, CoordinateReferenceSystem coded) {
        if (!CRS.equalsIgnoreMetadata(coded, crs)) {
            return false;
        }
        SingleCRS own = DefaultCompoundCRS.getSingleCRS(crs).get(0);
        SingleCRS listed = DefaultCompoundCRS.getSingleCRS(coded).get(0);
        return Arrays.equals(
                        Towgs84.values(own.getDatum()).orElse(null),
                        Towgs84.values(listed.getDatum()).orElse(null))
                || !Signature.hasOwnShift(Recognition.of(own));
    }

    /** A code, and its CRS in the axis order that agrees. */
    public record Match(String code, CoordinateReferenceSystem crs) {}

    private boolean isCandidate(CodeEntry entry) {
        boolean possible =
                switch (entry.kind()) {
                    case VERTICAL -> dimension == 1;
                    case GEOGRAPHIC_2D -> dimension == 2;
                    case PROJECTED -> dimension >= 2;
                    default -> dimension == 3;
                };
        // Only its name ties a text on ETRS89 to a code that has since moved to, say, EUREF-FIN.
        // A projection that refuses the marked point can only be told by decoding it.
        return possible
                && (entry.datums().get(0).equals(signature.datum()) || isNamesake(entry))
                && (Double.isNaN(entry.mark()) || Math.abs(signature.mark(entry.area()) - entry.mark()) <= SAME_MARK);
    }

    private boolean isNamesake(CodeEntry entry) {
        return isCalled(entry, name);
    }

    private static boolean isCalled(CodeEntry entry, String name) {
        return Signature.key(entry.name()).equals(name)
                || entry.otherNames().stream().map(Signature::key).anyMatch(name::equals);
    }

    private Optional<Match> match(String code, CodeEntry entry) {
        if (entry.kind() != CodeEntry.Kind.COMPOUND || entry.isAdded() || CompoundOrder.isEast()) {
            return match(code, entry, () -> Host.decode(code, true))
                    .or(() -> match(code, entry, () -> Host.decode(code, false)));
        }
        // It decodes in one order only, and asking for the other logs a warning.
        Optional<Match> listed = match(code, entry, () -> Host.decode(code, false));
        return listed.isPresent() || !anyOrder
                ? listed
                : match(code, entry, () -> CompoundOrder.eastFirst((CompoundCRS) Host.decode(code, false)));
    }

    private interface Decoding {
        CoordinateReferenceSystem run() throws FactoryException;
    }

    private Optional<Match> match(String code, CodeEntry entry, Decoding decoding) {
        try {
            CoordinateReferenceSystem listed = decoding.run();
            return signature(listed)
                    .filter(other -> entry.datums().contains(other.datum())
                            && signature.agreesButForDatumWith(other, entry.area()))
                    .map(other -> new Match(code, listed));
        } catch (FactoryException | RuntimeException e) {
            return Optional.empty(); // A code that the application cannot decode is no answer.
        }
    }

    private static Optional<Signature> signature(CoordinateReferenceSystem crs) {
        return Signature.of(crs, CodeIndex::usualKey);
    }
}
