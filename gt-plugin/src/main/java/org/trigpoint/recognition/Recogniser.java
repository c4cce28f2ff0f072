package org.trigpoint.recognition;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.Datum;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.jspecify.annotations.Nullable;
import org.trigpoint.recognition.Recognition.Basis;

/**
 * Weighs what one CRS says of its datum: the datum's code, else the CRS's code, else a name. The ellipsoid and prime
 * meridian must then agree, but never decide alone.
 */
final class Recogniser {
    private static final int DVR90 = 1371;
    private static final int DVR90_2000 = 5206;
    private static final int DVR90_HEIGHT = 5799;

    private final SingleCRS crs;
    private final Datum datum;

    /** Null for a vertical datum. */
    private final @Nullable Figure figure;

    Recogniser(SingleCRS crs) {
        this.crs = crs;
        this.datum = crs.getDatum();
        this.figure = datum instanceof GeodeticDatum geodetic ? Figure.of(geodetic) : null;
    }

    /** Where the base CRS says nothing of its datum and has no shift, the projected CRS may: by code, name or grid. */
    static Recognition ofWhole(ProjectedCRS crs) {
        Recogniser base = new Recogniser(crs.getBaseCRS());
        Recognition ofBase = base.recognise();
        if (ofBase.basis() != Basis.UNKNOWN
                || ofBase.towgs84().kind() != Towgs84.Kind.ABSENT
                || crs.getDatum().getDomainOfValidity() != null) {
            return ofBase;
        }
        String name = crs.getName().getCode();
        return Stream.<Supplier<Optional<Recognition>>>of(
                        () -> CodedMethod.withSameProjection(crs)
                                .flatMap(coded ->
                                        Recognition.of(coded.getBaseCRS()).recognised())
                                .map(known ->
                                        base.choose(List.of(known), Basis.WHOLE, "the code of its projected CRS")),
                        () -> Optional.of(name.indexOf(" / "))
                                .filter(slash -> slash > 0 && Names.isPlaceholder(base.nameOfDatum()))
                                .map(slash -> base.exactlyNamed(name.substring(0, slash)))
                                .map(named -> base.choose(named, Basis.WHOLE, "the name \"" + name + "\"")),
                        () -> NationalGrids.datumOf(crs)
                                .map(known -> base.choose(List.of(known), Basis.GRID, "its projection and ellipsoid")))
                .flatMap(attempt -> attempt.get().stream())
                .filter(whole -> whole.recognised().isPresent())
                .findFirst()
                .orElse(ofBase);
    }

    Recognition recognise() {
        String datumName = datum.getName().getCode();
        Optional<Integer> code = Recognition.codeOf(datum)
                .map(this::ensembleIfMeant)
                .or(() -> VendorNames.statedCode(datumName).filter(stated -> !Recognition.isUnspecified(stated)));
        if (code.isPresent()) {
            KnownDatum known = KnownDatum.of(code.get()).orElseGet(() -> ofLaterEpsgVersion(code.get()));
            if (Recognition.isFromDatabase(datum)) {
                return new Recognition(Basis.DATABASE, known, "on " + known.title(), Towgs84.ABSENT);
            }
            return choose(List.of(known), Basis.CODE, "the code EPSG:" + code.get());
        }
        Optional<Recognition> byCrsCode = EpsgCodes.of(crs).flatMap(crsCode -> KnownDatum.ofCrs(crsCode)
                .map(known -> choose(List.of(known), Basis.CODE, "the code EPSG:" + crsCode)));
        if (byCrsCode.flatMap(Recognition::recognised).isPresent()) {
            return byCrsCode.get();
        }
        String name = nameOfDatum();
        Recognition byName = choose(named(name), Basis.NAME, "the name \"" + name + "\"");
        return byName.basis() == Basis.UNKNOWN ? byCrsCode.orElse(byName) : byName;
    }

    /** GeoTools gives EPSG:5799, on the ensemble DVR90, the code of the datum that it was on before. */
    private int ensembleIfMeant(int datumCode) {
        return datumCode == DVR90_2000 && EpsgCodes.of(crs).equals(Optional.of(DVR90_HEIGHT)) ? DVR90 : datumCode;
    }

    /** A writer that had no name for the datum may still have named the CRS after it. Old GDAL dropped a plus sign. */
    private String nameOfDatum() {
        String name = datum.getName().getCode();
        String crsName = crs.getName().getCode();
        // PROJ's Hermannskogel is Austria's MGI. ESRI's, by its area and its shift, is MGI 1901, which is 300 m away.
        if (Names.key(name).equals("hermannskogel") && (name.startsWith("D_") || crsName.startsWith("GCS_"))) {
            return "MGI 1901";
        }
        return Names.isPlaceholder(name) || Names.key(crsName).equals(Names.key(name) + "+") ? crsName : name;
    }

    private List<KnownDatum> named(String name) {
        if (Names.isPlaceholder(name)) {
            return List.of();
        }
        List<KnownDatum> exact = exactlyNamed(name);
        return exact.isEmpty() ? VendorNames.datums(name, figure == null) : exact;
    }

    private List<KnownDatum> exactlyNamed(String name) {
        return DatumTable.named(figure == null ? Names.withoutAxis(name) : name, figure == null);
    }

    private Recognition choose(List<KnownDatum> claimed, Basis basis, String evidence) {
        List<KnownDatum> candidates = claimed.stream()
                .filter(known -> known.isVertical() == (figure == null))
                .toList();
        if (candidates.isEmpty()) {
            return unknown("the datum \"" + datum.getName().getCode() + "\" has no code or name of an EPSG datum");
        }
        List<KnownDatum> fitting = candidates.stream()
                .flatMap(known -> fitted(known).stream())
                .distinct()
                .toList();
        if (fitting.isEmpty()) {
            return lookAlike(candidates);
        }
        List<KnownDatum> chosen = fitting.size() == 1
                ? fitting
                : fitting.stream()
                        .filter(exactlyNamed(crs.getName().getCode())::contains)
                        .toList();
        if (chosen.size() != 1) {
            return unknown(evidence + " fits several datums ("
                    + fitting.stream()
                            .map(known -> known + ", EPSG:" + known.code())
                            .collect(Collectors.joining("; "))
                    + "), and none is guessed");
        }
        KnownDatum known = chosen.get(0);
        Towgs84 shift = Towgs84.of(datum, known);
        String phrase = "recognised as " + known.title() + " by " + evidence;
        return new Recognition(basis, known, shift.phrase().isEmpty() ? phrase : phrase + "; " + shift.phrase(), shift);
    }

    /** ESRI has one name for NTF, say, whether longitudes count from Greenwich or Paris. */
    private Optional<KnownDatum> fitted(KnownDatum known) {
        Figure own = figure;
        if (own == null || (own.hasEllipsoidOf(known) && own.hasMeridianOf(known))) {
            return Optional.of(known);
        }
        return DatumTable.onAnyMeridian(known).stream()
                .filter(variant -> own.hasEllipsoidOf(variant) && own.hasMeridianOf(variant))
                .findFirst();
    }

    private Recognition lookAlike(List<KnownDatum> candidates) {
        Optional<KnownDatum> onEllipsoid = candidates.stream()
                .filter(known -> figure != null && figure.hasEllipsoidOf(known))
                .findFirst();
        KnownDatum claimed = onEllipsoid.orElse(candidates.get(0));
        String other = onEllipsoid.isPresent() ? "prime meridian" : "ellipsoid";
        return new Recognition(
                Basis.LOOK_ALIKE, claimed, "it names " + claimed + " but has another " + other, Towgs84.of(datum));
    }

    private Recognition unknown(String reason) {
        return new Recognition(Basis.UNKNOWN, null, reason, Towgs84.of(datum));
    }

    /** There is nothing to check it against, so it is as the CRS describes it. */
    private KnownDatum ofLaterEpsgVersion(int code) {
        boolean plain = figure == null
                || (crs instanceof GeographicCRS && crs.getCoordinateSystem().getDimension() == 2);
        return new KnownDatum(String.join(
                "\t",
                Integer.toString(code),
                datum.getName().getCode().replace('\t', ' '),
                EpsgCodes.of(crs).filter(any -> plain).map(String::valueOf).orElse(""),
                "",
                "",
                figure == null ? "" : figure.semiMajor() + "\t" + figure.semiMinor() + "\t" + figure.meridian()));
    }
}
