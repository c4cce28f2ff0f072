package org.trigpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.cli.Run.UNCHANGED_DEGREES;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.Test;

/** Point files as other countries write them. Transformed values are those of PROJ 9.5.1. */
public class ForeignFilesTest {
    private static final String DEGREES = "transform --from 4326 --to 4326 --decimals 2";
    private static final String UTM = "transform --from 32633 --to 4326 --decimals 6";

    @Test
    public void reportedFilesGiveTheirRightValues() throws IOException {
        List<String> rows = Files.readAllLines(Run.report("files.tsv"));
        assertEquals(15, rows.size());
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t", -1);
            Run run = Run.of("", "transform --from", cells[1], "--to", cells[2], Run.report(cells[0]));
            String all = run.exits(cells[0].endsWith(".csv") ? 0 : 2).out() + run.err();
            assertTrue(
                    cells[0] + ": " + all,
                    all.lines().anyMatch(Pattern.compile(cells[4]).asPredicate()));
        }
    }

    @Test
    public void theLetterOIsSettledByLettersLanguageOrArea() {
        Run.of("lat;lon\n48N;4.5O\n48N;2E\n", DEGREES).prints("48.00;-4.50").says("read as west");
        Run.of("lat;lon\n48N;4.5O\n48N;2W\n", DEGREES).prints("48.00;4.50").quietly();
        Run.of("Breite;Länge\n48N;4.5O\n", DEGREES).prints("48.00;4.50").quietly();
        Run.of("punto lat lon\nA 40.5° N 3.5° O\n", DEGREES).prints("A 40.50 -3.50");
        Run.of("lat;lon\n19N;99O\n", "transform --from 6365 --to 6365").prints(";-99.0");
        Run.of("lat;lon\n20S;40L\n", DEGREES).prints("-20.00;40.00");
    }

    @Test
    public void anUnsettledLetterOStaysEastWithAWarning() {
        String file = "lat;lon\n48N;4.5O\n";
        Run.of(file, DEGREES).prints("48.00;4.50").says("warning", "longitude 4.50000", "-4.50000", "--letter-o");
        Run.of(file, DEGREES + " --letter-o west").prints("48.00;-4.50").quietly();
        Run.of("nom;lat;h1;lon;h2\nA;48;N;4.5;O\n", DEGREES).refuses("columns of their own");
        Run.of("lat;h1;lon;h2\n48;N;4.5;O\n", DEGREES).exits(0).says("warning: the column of O");
    }

    @Test
    public void aListThatFitsEitherWayGetsBothPositions() {
        String command = "transform --from 2236 --to 4269 --decimals 5";
        Object file = Run.report("points/pnezd-florida-east.csv");
        Run.of("", command, file).says("warning", "26.26906, longitude -80.36052", "26.71535, longitude -80.85346");
        Run told = Run.of("", command + " --order north-east", file).prints("101,26.71535,-80.85346,11.42");
        assertFalse(told.err(), told.err().contains("warning: nothing shows"));
    }

    @Test
    public void eachRowIsReadInItsOwnZone() {
        Run.of("utm zone,x,y\n32U,611407.44,5776908.52\n33S,368014.67,5807299.51\n33S,368014.67,3807299.51\n", UTM)
                .prints("32U,52.131455,10.627645", "33S,-37.872234,13.499347", "33S,34.398705,13.564092");
        Run.of("zone,x,y\n56,334000,6252000\n55,320000,5812000\n", "transform --from 28356 --to 4283 --decimals 6")
                .prints("55,-37.821673,144.954875");
        Run.of("huso,x,y\n32,611407.44,5776908.52\n", "transform --from 32633 --to 32633 --decimals 2")
                .prints("33,200787.01,5784679.52");
        Run.of("utm zone,x,y\n33,368014,5807299\n33,368014,5807299\n61,368014,5807299\n", UTM)
                .exits(1)
                .says("line 4: the zone \"61\"");
    }

    @Test
    public void aZoneThatMayBeAnotherThingGetsAWarning() {
        String file = "zone,easting,northing\n32,611407.44,5776908.52\n";
        Run.of(file, UTM).prints(",16.62764").says("warning", "longitude 16.62764", "longitude 10.62764", "--zone 1");
        Run.of(file, UTM + " --zone 1").prints(",10.62764");
        Run.of(file, UTM + " --zone none").prints(",16.62764").quietly();
        Run.of(file.replace("32,", "north field,"), UTM).prints(",16.62764").quietly();
    }

    @Test
    public void headersAreReadInTheirOwnCodePages() {
        Map.of(
                        "Nord;Øst", "windows-1252",
                        "Norður;Austur", "windows-1252",
                        "Szerokość;Długość", "windows-1250",
                        "Ziemeļi;Austrumi", "windows-1257",
                        "Szélesség;Hosszúság", "windows-1250",
                        "緯度;経度", "windows-31j")
                .forEach((header, page) -> List.of(UTF_8, Charset.forName(page))
                        .forEach(charset -> Run.of((header + "\n50;10\n").getBytes(charset), UNCHANGED_DEGREES)
                                .endsAt(50, 10, 0)));
    }

    @Test
    public void aWordWithAnotherMeaningDoesNotDisplaceAPlainOne() {
        Run.of("start lat,start lon,longitud,latitud\n50,10,7,8\n", DEGREES).prints("50.00,10.00,7,8");
    }

    @Test
    public void bothCoordinatesMayShareACell() {
        for (String cell : List.of(
                "51.5, -0.25",
                "51.5,-0.25",
                "(51.5 -0.25)",
                "[-0.25, 51.5]",
                "51,5 -0,25",
                "51,5; -0,25",
                "0°15'W 51°30'N",
                "N 51 30 W 0 15",
                "geo:51.5,-0.25",
                "51.5N/0.25W")) {
            Run run = Run.of("name\tplace\nA b\t\"" + cell + "\"\n", DEGREES).exits(0);
            assertEquals(cell, "A b\t51.50\t-0.25", run.lines().get(1).replace(',', '.'));
        }
        Run.of("id,lonlat\n1,\"10.5, 50.5\"\n", DEGREES).prints("1,50.50,10.50");
        Run.of("id,p\n1,\"10.5, 50.5\"\n", DEGREES + " --order east-north").prints("1,50.50,10.50");
        Run.of("a,b\n\"1.5 2.5\",\"3.5 4.5\"\n", DEGREES).refuses("--point");
        Run.of("a,b\n\"1.5 2.5\",\"3.5 4.5\"\n", DEGREES + " --point b").prints("\"1.5 2.5\",3.50,4.50");
        Run.of("a,b\n1.5,2.5\n", DEGREES).refuses("does not name");
    }

    @Test
    public void heightsAreBroughtToTheUnitOfTheSource() {
        String command = "transform --from 4979 --to 4979";
        Run.of("lat,lon,height (ft)\n40,-105,5000\n", command).prints(",1524.0000");
        Run.of("lat,lon,elev_ftUS\n40,-105,3937\n", command).prints(",1200.0000");
        Run.of("lat,lon,h\ndeg,deg,cm\n40,-105,150\n", command).prints(",1.5000");
        Run.of("lat,lon,h\n40,-105,5000 ft\n40,-105,7 m\n", command).prints(",1524.0000", ",7.0000");
        Run.of("a,b,c (ft)\n40,-105,5000\n", command + " --lat a --lon b --height 3")
                .prints(",1524.0000");
        Run.of("lat,lon,h\n40,-105,5000\n", command + " --height-unit ft").prints(",1524.0000");
        Run.of("lat,lon,h\n40,-105,5000\n", command + " --height-unit ells").refuses("--height-unit");
    }

    @Test
    public void theAreaShowsWhatPartsThousands() {
        Run.of("x;y\n155.000;463.000\n", "transform --from 28992 --to 28992 --decimals 0")
                .gives("easting;northing", "155000;463000")
                .says("parting thousands");
    }

    @Test
    public void aGeometryKeepsItsShape() {
        String command = "transform --from 4326 --to 32631 --decimals 1";
        String shapes =
                """
                MULTIPOINT ((@1), (@2))
                GEOMETRYCOLLECTION(POINT(@1),POLYGON EMPTY,MULTIPOLYGON(((@1,@2,@1))))
                LINESTRING ZM (@1 35.5 7, @2 36 8)
                compoundcurve(circularstring(@1, @2, @1), (@1, @2))
                POINT EMPTY
                """;
        assertEquals(
                shapes.replace("@1", "452325.2 5411329.4")
                        .replace("@2", "452482.5 5411717.2")
                        .lines()
                        .toList(),
                Run.of(shapes.replace("@1", "2.3501 48.8531").replace("@2", "2.3522 48.8566"), command)
                        .exits(0)
                        .lines());
        Run.of("g\nSRID=4326;POINT(2.3501 48.8531)\n", command + " --wkt g")
                .gives("g", "SRID=32631;POINT(452325.2 5411329.4)");
    }

    @Test
    public void aDamagedGeometryIsABadRow() {
        String good = "LINESTRING (1 2, 3 4)\n".repeat(7);
        for (String bad : List.of("(1 2, 3 4", "(1 2, 3)", "(1 2,, 3 4)", "(1 2, 3 x)", "(1 2) 3", "(1 2, 3 94)")) {
            Run run =
                    Run.of(good + "LINESTRING " + bad + "\n", DEGREES).exits(1).says("line 8");
            assertEquals(bad, 7, run.lines().size());
        }
        Run.of("id,wkt\n1,LINESTRING (1 2, 3 4)\n", DEGREES).refuses("the WKT on line 2", "needs quotes");
        Run.of("LINESTRING\u00A0(1\u00A02, 3 4)\n", DEGREES).gives("LINESTRING (1.00 2.00, 3.00 4.00)");
        Run.of(good, "transform --from 4979 --to 4978").refuses("heights of their own");
    }

    @Test
    public void otherFormatsAreNamed() throws IOException {
        Run.of("", DEGREES, Run.report("points/wells.dbf")).refuses("dBASE", "ogr2ogr");
        Run.of("{\n \"type\": \"FeatureCollection\", \"features\": [\n1,\n2]}", DEGREES)
                .refuses("GeoJSON");
        Run.of("<?xml version=\"1.0\"?>\n<gpx>", DEGREES).refuses("GPX");
        Run.of(zip("[Content_Types].xml"), DEGREES).refuses("Excel", "as CSV");
        Run.of(zip("points.csv"), DEGREES).refuses("ZIP", "unpack");
    }

    private static byte[] zip(String entry) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(entry));
        }
        return bytes.toByteArray();
    }
}
