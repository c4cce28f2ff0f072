package org.trigpoint.grid.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import mil.nga.tiff.FieldTagType;
import org.trigpoint.grid.Grid;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.Interpolation;
import org.trigpoint.grid.format.TiffRaster.Band;

/** PROJ's Geodetic TIFF profile: a directory for each sub-grid, with the meaning of the bands in GDAL's metadata. */
final class GeodeticTiffReader {
    static final String HORIZONTAL = "HORIZONTAL_OFFSET";
    static final String VERTICAL = "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL";
    private static final String SHIFT_3D = "GEOGRAPHIC_3D_OFFSET";
    private static final String HEIGHT_SHIFT = "ELLIPSOIDAL_HEIGHT_OFFSET";
    private static final String GEOCENTRIC = "GEOCENTRIC_TRANSLATION";
    private static final String VERTICAL_OFFSET = "VERTICAL_OFFSET_VERTICAL_TO_VERTICAL";
    /** Our one addition to the profile: the second band of OS's geoid. */
    static final String FLAG_BAND = "height_datum_flag";

    static final int MODEL_TYPE_KEY = 1024;
    static final int PROJECTED = 1;
    static final int GEOGRAPHIC = 2;
    static final int RASTER_TYPE_KEY = 1025;
    static final int PIXEL_IS_POINT = 2;
    static final int ANGULAR_UNIT_KEY = 2054;
    static final int DEGREE = 9102;
    static final int LINEAR_UNIT_KEY = 3076;
    static final int METRE = 9001;
    private static final int DEGREE_IN_ANY_NOTATION = 9122;
    private static final int OVERVIEW_OR_MASK = 0b101;

    private GeodeticTiffReader() {}

    static GridSet read(ByteSource source) throws IOException {
        TiffFile file = new TiffFile(source);
        List<TiffTags> images = new ArrayList<>();
        for (TiffTags tags : file.directories) {
            if ((tags.integer(FieldTagType.NewSubfileType, 0) & OVERVIEW_OR_MASK) == 0) {
                images.add(tags);
            }
        }
        Limits limits = new Limits();
        List<Grid> grids = new ArrayList<>();
        List<Grid> heightShifts = new ArrayList<>();
        GridKind kind = null;
        for (TiffTags tags : images) {
            String type = tags.item("TYPE");
            TiffRaster raster = new TiffRaster(tags, file, limits);
            if (type.equals(HEIGHT_SHIFT) || type.equals(SHIFT_3D)) {
                int sample = find(tags, raster.samples, type.equals(SHIFT_3D) ? 2 : 0, "ellipsoidal_height_offset");
                heightShifts.add(grid(tags, raster, band(tags, sample, unit(tags, sample, false))));
            }
            if (!type.equals(HEIGHT_SHIFT)) {
                if (kind != null && kind(tags) != kind) {
                    throw new IOException("its sub-grids are of different kinds");
                }
                kind = kind(tags);
                grids.add(grid(tags, raster, bands(tags, kind, raster.samples)));
            }
        }
        if (kind == null) {
            throw new IOException("it holds no horizontal shift and no height model");
        }
        if (heightShifts.size() > 1 || (kind.hasVectors() && grids.size() > 1)) {
            throw new IOException("it has sub-grids, which are not supported for its kind");
        }
        return new GridSet(
                kind,
                GridReaders.finestFirst(grids),
                interpolation(images.get(0), kind),
                heightShifts.isEmpty() ? null : heightShifts.get(0),
                null);
    }

    private static Interpolation interpolation(TiffTags tags, GridKind kind) throws IOException {
        String method = tags.item("interpolation_method");
        if (method.isEmpty() || method.equals("bilinear")) {
            return Interpolation.BILINEAR;
        }
        if (method.equals("biquadratic") && kind.isShift()) {
            return Interpolation.BIQUADRATIC;
        }
        throw new IOException("its interpolation, " + TextScanner.quote(method) + ", is not supported for its kind");
    }

    private static GridKind kind(TiffTags tags) throws IOException {
        int model = tags.geoKey(MODEL_TYPE_KEY, 0);
        if (model != GEOGRAPHIC && model != PROJECTED) {
            throw new IOException("it has no GeoTIFF keys for a geographic or projected CRS");
        }
        boolean projected = model == PROJECTED;
        int unit = projected ? tags.geoKey(LINEAR_UNIT_KEY, METRE) : tags.geoKey(ANGULAR_UNIT_KEY, DEGREE);
        if (projected ? unit != METRE : unit != DEGREE && unit != DEGREE_IN_ANY_NOTATION) {
            throw new IOException("its axes are in the unit EPSG:" + unit + ", not in metres or degrees");
        }
        String type = tags.item("TYPE");
        if (type.isEmpty()) {
            type = tags.integer(FieldTagType.SamplesPerPixel, 1) == 1 ? VERTICAL : HORIZONTAL;
        }
        if (type.equals(GEOCENTRIC) && !projected) {
            return GridKind.GEOCENTRIC_SHIFT;
        }
        if (type.equals("VELOCITY") && !projected) {
            return GridKind.VELOCITY;
        }
        if (type.equals("DEFORMATION_MODEL") && !projected) {
            return GridKind.DISPLACEMENT;
        }
        if (type.equals(HORIZONTAL) || type.equals(SHIFT_3D)) {
            return projected ? GridKind.PROJECTED_SHIFT : GridKind.GEOGRAPHIC_SHIFT;
        }
        if (type.equals(VERTICAL) || type.equals(VERTICAL_OFFSET)) {
            return projected ? GridKind.PROJECTED_HEIGHT : GridKind.GEOGRAPHIC_HEIGHT;
        }
        throw new IOException("its TYPE, " + TextScanner.quote(type) + ", is neither a shift nor a height model");
    }

    private static Grid grid(TiffTags tags, TiffRaster raster, Band... bands) throws IOException {
        double[] spacing = tags.numbers(FieldTagType.ModelPixelScale);
        double[] tie = tags.numbers(FieldTagType.ModelTiepoint);
        if (spacing.length < 2 || tie.length != 6) {
            throw new IOException("it lacks a pixel scale and a single tie point");
        }
        double centre = tags.geoKey(RASTER_TYPE_KEY, 0) == PIXEL_IS_POINT ? 0 : 0.5;
        double west = tie[3] + (centre - tie[0]) * spacing[0];
        double south = tie[4] - (raster.rows - 1 + centre - tie[1]) * spacing[1];
        return new Grid(
                west, south, spacing[0], spacing[1], raster.columns, raster.rows, bands.length, raster.blocks(bands));
    }

    /** Bands without descriptions stand in the profile's default order. */
    private static Band[] bands(TiffTags tags, GridKind kind, int samples) throws IOException {
        if (kind == GridKind.GEOGRAPHIC_SHIFT || kind == GridKind.PROJECTED_SHIFT) {
            boolean angular = kind == GridKind.GEOGRAPHIC_SHIFT;
            int east = angular ? find(tags, samples, 1, "longitude_offset") : find(tags, samples, 0, "easting_offset");
            int north = angular ? find(tags, samples, 0, "latitude_offset") : find(tags, samples, 1, "northing_offset");
            if (east == north) {
                throw new IOException("it describes only one of its shifts");
            }
            return new Band[] {
                band(tags, east, unit(tags, east, angular) * sign(tags, east, "east", "west")),
                band(tags, north, unit(tags, north, angular) * sign(tags, north, "north", "south"))
            };
        }
        if (kind == GridKind.GEOCENTRIC_SHIFT) {
            Band[] bands = new Band[3];
            for (int axis = 0; axis < bands.length; axis++) {
                int sample = find(tags, samples, axis, "xyz".charAt(axis) + "_translation");
                bands[axis] = band(tags, sample, unit(tags, sample, false));
            }
            return bands;
        }
        if (kind == GridKind.VELOCITY) {
            Band[] bands = new Band[3];
            for (int axis = 0; axis < bands.length; axis++) {
                int sample =
                        find(tags, samples, axis, List.of("east", "north", "up").get(axis) + "_velocity");
                if (!tags.item("UNITTYPE", sample).matches("|millimetres per year")) {
                    throw new IOException("its velocities are not in millimetres per year");
                }
                bands[axis] = band(tags, sample, 1);
            }
            return bands;
        }
        if (kind == GridKind.DISPLACEMENT) {
            return displacements(tags, samples);
        }
        int sample = find(tags, samples, 0, "geoid_undulation", "hydroid_height", "vertical_offset");
        Band height = band(tags, sample, unit(tags, sample, false));
        return kind == GridKind.GEOGRAPHIC_HEIGHT
                ? new Band[] {height}
                : new Band[] {height, band(tags, find(tags, samples, samples, FLAG_BAND), 1)};
    }

    /** A patch may be only horizontal or only vertical, and the bands that it lacks are 0. */
    private static Band[] displacements(TiffTags tags, int samples) throws IOException {
        String type = tags.item("DISPLACEMENT_TYPE");
        Band[] bands = new Band[3];
        for (int axis = 0; axis < bands.length; axis++) {
            if (type.equals(axis == 2 ? "HORIZONTAL" : "VERTICAL")) {
                bands[axis] = new Band(0, 0, 0);
            } else {
                int sample = find(
                        tags,
                        samples,
                        samples,
                        List.of("east", "north", "vertical").get(axis) + "_offset");
                bands[axis] = band(tags, sample, unit(tags, sample, false));
            }
        }
        return bands;
    }

    private static int find(TiffTags tags, int samples, int usual, String... descriptions) throws IOException {
        for (int sample = 0; sample < samples; sample++) {
            if (List.of(descriptions).contains(tags.item("DESCRIPTION", sample))) {
                return sample;
            }
        }
        if (usual < samples && tags.item("DESCRIPTION", usual).isEmpty()) {
            return usual;
        }
        throw new IOException("it has no band described as " + descriptions[0]);
    }

    private static Band band(TiffTags tags, int sample, double factor) throws IOException {
        return new Band(sample, tags.number("SCALE", sample, 1) * factor, tags.number("OFFSET", sample, 0) * factor);
    }

    /** The band's unit in arc-seconds or metres. */
    private static double unit(TiffTags tags, int sample, boolean angular) throws IOException {
        String unit = tags.item("UNITTYPE", sample);
        if (unit.isEmpty() || unit.equals(angular ? "arc-second" : "metre")) {
            return 1;
        }
        if (angular && (unit.equals("degree") || unit.equals("radian"))) {
            return unit.equals("degree") ? 3600 : Math.toDegrees(3600);
        }
        throw new IOException("its unit, " + TextScanner.quote(unit) + ", is not supported for this kind of grid");
    }

    private static int sign(TiffTags tags, int sample, String positive, String negative) throws IOException {
        String direction = tags.item("positive_value", sample);
        if (direction.isEmpty() || direction.equals(positive)) {
            return 1;
        }
        if (direction.equals(negative)) {
            return -1;
        }
        throw new IOException("its " + positive + " shift is positive towards " + TextScanner.quote(direction));
    }
}
