package org.trigpoint.geotools.correction;

import static org.junit.Assert.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.projection.CassiniSoldner;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.TransverseMercator;
import org.junit.Test;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Truth;
import org.trigpoint.testing.Truth.Row;

/** Every projected CRS of EPSG's, from its own datum and back, against PROJ. */
public class ConversionsTest {
    /** PROJ's Laborde is a series, where section 3.5.4.2 of Guidance Note 7-2 has closed formulas. */
    private static final double LABORDE = 0.002;

    /**
     * The reverse of Lambert Azimuthal Equal Area is a series, in section 3.6.2 as in PROJ and GeoTools, which does not
     * quite undo the forward formula that made the table. GeoTools is within 0.7 mm of the section's series.
     */
    private static final double AUTHALIC_SERIES = 0.0023;

    @Test
    public void everyCrsProjectsAsInProjAndComesBack() throws Exception {
        Truth.assertAll(Truth.read("conversions.tsv"), ConversionsTest::fault);
    }

    private static Optional<String> fault(Row row) {
        double there = row.note().startsWith("Laborde") ? LABORDE : row.tolerance();
        double back = row.note().equals("Lambert Azimuthal Equal Area") ? AUTHALIC_SERIES : there;
        try {
            CoordinateReferenceSystem source = row.sourceCrs();
            CoordinateReferenceSystem target = row.targetCrs();
            MathTransform transform = CRS.findMathTransform(source, target);
            double[] right = row.answers().get(0);
            double forward = Truth.metres(target, right, Crs.apply(transform, row.input()));
            double inverse = Truth.metres(source, row.input(), Crs.apply(transform.inverse(), right));
            return forward <= there && inverse <= back
                    ? Optional.empty()
                    : Optional.of(row + " is " + forward + " m off, and " + inverse + " m on the way back");
        } catch (Exception e) {
            return Optional.of(row + ": " + e);
        }
    }

    /** A failure leaves the new table in {@code target}. */
    @Test
    public void theListOfNarrowGridsIsCurrent() throws Exception {
        Set<String> origins = new TreeSet<>();
        for (Row row : Truth.read("conversions.tsv")) {
            ProjectedCRS crs = (ProjectedCRS) row.targetCrs();
            MapProjection projection = CRS.getMapProjection(crs);
            if (projection instanceof TransverseMercator || projection instanceof CassiniSoldner) {
                if (Corrections.of(crs).isPresent()) {
                    assertTrue(row.target() + " is not in corrected-crss.tsv", KnownCrss.isWide(crs));
                } else if (!KnownCrss.isZone(crs, projection)) {
                    origins.add(KnownCrss.origin(projection));
                }
            }
        }
        String table =
                "# The origins of EPSG's grids over whose areas GeoTools' series are right, written by ConversionsTest:\n"
                        + "# central meridian and latitude of origin in seconds of arc, and false easting in metres.\n"
                        + String.join("\n", origins) + "\n";
        try (InputStream in = KnownCrss.class.getResourceAsStream("narrow-grids.tsv")) {
            if (!table.equals(new String(in.readAllBytes(), StandardCharsets.UTF_8))) {
                throw new AssertionError(
                        "Replace it by " + Files.writeString(Path.of("target/narrow-grids.tsv"), table));
            }
        }
    }
}
