package org.trigpoint.cli.crs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.trigpoint.code.Area;
import org.trigpoint.code.CodeEntry;
import org.trigpoint.code.CodeIndex;
import org.trigpoint.code.Identification;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Twins;
import org.trigpoint.text.write.Axes;

/** What a CRS is, in words. */
public final class Description {
    private static final List<String> AUTHORITIES = List.of("EPSG", "ESRI", "IGNF", "OGC");

    private Description() {}

    /** Gives each label with its lines, which may be none. */
    public static void of(CoordinateReferenceSystem written, BiConsumer<String, List<String>> row)
            throws FactoryException {
        CoordinateReferenceSystem crs = Twins.asMeant(written);
        Optional<CodeEntry> entry = code(written).flatMap(CodeIndex::find);
        row.accept("Name", List.of(name(written)));
        row.accept("Code", List.of(entry.map(known -> code(known, written)).orElse("none matches it")));
        List<SingleCRS> parts = DefaultCompoundCRS.getSingleCRS(crs);
        List<String> axes = new ArrayList<>();
        for (SingleCRS part : parts) {
            row.accept(part.getDatum() instanceof GeodeticDatum ? "Datum" : "Vertical datum", List.of(datum(part)));
            if (part.getDatum() instanceof GeodeticDatum datum) {
                row.accept("Ellipsoid", List.of(name(datum.getEllipsoid())));
                boolean greenwich = datum.getPrimeMeridian().getGreenwichLongitude() == 0;
                row.accept("Prime meridian", greenwich ? List.of() : List.of(name(datum.getPrimeMeridian())));
            }
            if (part instanceof ProjectedCRS projected) {
                row.accept("Projection", projection(projected));
            }
            for (int k = 0; k < part.getCoordinateSystem().getDimension(); k++) {
                CoordinateSystemAxis axis = part.getCoordinateSystem().getAxis(k);
                axes.add((axes.size() + 1) + ". " + name(axis) + ": "
                        + axis.getDirection().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", in "
                        + Axes.nameOf(axis.getUnit()));
            }
        }
        row.accept("Axes", axes);
        row.accept("Area", area(crs, entry.map(CodeEntry::area)));
    }

    public static String kind(CodeEntry entry) {
        return entry.kind()
                .name()
                .toLowerCase(Locale.ROOT)
                .replace("_2d", " 2D")
                .replace("_3d", " 3D");
    }

    /** A text's own code counts only if its definition bears it out. */
    private static Optional<String> code(CoordinateReferenceSystem crs) {
        for (String own : crs.getIdentifiers().stream().map(Object::toString).toList()) {
            try {
                if (CodeIndex.find(own).isPresent() && Identification.bearsOut(crs, CRS.decode(own))) {
                    return Optional.of(own);
                }
            } catch (FactoryException e) {
                // Then only its definition can tell.
            }
        }
        return Identification.of(crs)
                .flatMap(search -> search.inAnyOrder().find(AUTHORITIES))
                .map(Identification.Match::code);
    }

    private static String code(CodeEntry entry, CoordinateReferenceSystem crs) {
        return entry.code()
                + (entry.name().equals(crs.getName().getCode()) ? "" : " (" + entry.name() + ")")
                + (entry.isDeprecated() ? ", which is deprecated" : "")
                + (hasOrderOf(entry, crs) ? "" : ", but with the axes in the other order");
    }

    private static boolean hasOrderOf(CodeEntry entry, CoordinateReferenceSystem crs) {
        try {
            return entry.kind() == CodeEntry.Kind.GEOCENTRIC
                    || isNorthFirst(CRS.decode(entry.code())) == isNorthFirst(crs);
        } catch (FactoryException e) {
            return true;
        }
    }

    private static boolean isNorthFirst(CoordinateReferenceSystem crs) {
        CoordinateSystemAxis first = crs.getCoordinateSystem().getAxis(0);
        return first.getDirection().name().equals("NORTH") || name(first).equalsIgnoreCase("Northing");
    }

    private static String datum(SingleCRS crs) {
        Recognition recognition = Recognition.of(crs);
        return name(crs.getDatum())
                + recognition
                        .recognised()
                        .map(known -> " (EPSG:" + known.code()
                                + (known.title().equals(name(crs.getDatum())) ? "" : ", " + known.title()) + ")")
                        .orElse(recognition.basis() == Recognition.Basis.DATABASE ? "" : ", which is not recognised");
    }

    private static List<String> projection(ProjectedCRS crs) {
        List<String> lines =
                new ArrayList<>(List.of(name(crs.getConversionFromBase().getMethod())));
        for (GeneralParameterValue any :
                crs.getConversionFromBase().getParameterValues().values()) {
            if (any instanceof ParameterValue<?> parameter
                    && parameter.getValue() instanceof Double value
                    && Double.isFinite(value)
                    && !name(any.getDescriptor()).startsWith("semi_")) {
                String unit =
                        parameter.getUnit() == null ? "" : parameter.getUnit().toString();
                lines.add("  " + name(any.getDescriptor()).replace('_', ' ') + " " + number(value)
                        + (unit.matches("one|1|") ? "" : " " + unit));
            }
        }
        return lines;
    }

    private static List<String> area(CoordinateReferenceSystem crs, Optional<Area> listed) {
        GeographicBoundingBox box = crs.getDomainOfValidity() == null ? null : CRS.getGeographicBoundingBox(crs);
        Optional<Area> stated = Optional.ofNullable(box)
                .map(own -> new Area(
                        "As its text states",
                        own.getWestBoundLongitude(),
                        own.getSouthBoundLatitude(),
                        own.getEastBoundLongitude(),
                        own.getNorthBoundLatitude()));
        return listed.or(() -> stated)
                .map(area -> List.of(
                        area.name(),
                        "latitude " + number(area.south()) + " to " + number(area.north()) + ", longitude "
                                + number(area.west()) + " to " + number(area.east())))
                .orElse(List.of("not stated"));
    }

    private static String number(double value) {
        return new BigDecimal(value)
                .round(new MathContext(13))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String name(IdentifiedObject object) {
        return object.getName().getCode().replaceAll("\\p{Cc}", "?");
    }
}
