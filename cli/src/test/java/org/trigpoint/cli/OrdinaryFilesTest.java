package org.trigpoint.cli;

import static org.junit.Assert.assertEquals;
import static org.trigpoint.cli.Run.MILLIMETRE_IN_DEGREES;
import static org.trigpoint.cli.Run.UNCHANGED_DEGREES;
import static org.trigpoint.cli.Run.UNCHANGED_GRID;
import static org.trigpoint.cli.Run.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Postcode lists, exported geometries, ruled tables, and rows that have no position. */
public class OrdinaryFilesTest {
    private static final String WHOLE = UNCHANGED_GRID + " --decimals 0";
    private static final String HEIGHTS = "transform --from 4937 --to 4937 --decimals 0";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void theReportedFilesAreInNorwich() {
        for (String file :
                List.of("postcodes-no-header.csv", "postcodes-oseast.csv", "point-as-wkt.csv", "blank-position.csv")) {
            Run.of("", "transform --from 27700 --to 4326", report(file))
                    .endsAt(52.627607302, 1.310733806, MILLIMETRE_IN_DEGREES);
        }
    }

    @Test
    public void codePointsZerosAreNoPosition() {
        String rows = "\"ZZ1 1AA\",90,0,0,\"E92000001\",\"\"\n\"ZZ1 1AB\",10,87915,8134,\"E92000001\",\"\"\n"
                + "\"ZZ1 1AD\",50,90250,10510,\"E92000001\",\"\"\n";
        for (String header : List.of("", "PC,PQ,EA,NO,CY,RH\n", "Postcode,Quality,Eastings,Northings,Country,NHS\n")) {
            Run.of(header + rows, WHOLE).exits(0).prints("\"ZZ1 1AA\",90,,,\"E92000001\",\"\"\n", ",10,87915,8134,");
        }
        Run.of("A,10.0,6.24161e5,308460.0\nB,90.0,0.0,0.0\nC,1e1,624161.0,308460.0\n", WHOLE)
                .gives("A,10.0,624161,308460", "B,90.0,,", "C,1e1,624161,308460");
        Run.of("A,10.5,424161,308460\n", WHOLE).refuses("does not show which columns");
        Run.of("id,easting,northing\nA,0,0\n", WHOLE).prints("A,0,0");
    }

    @Test
    public void thePostcodeDirectoryIsReadByEitherPairOfColumns() {
        for (String names : List.of("oseast1m,osnrth1m", "east1m,north1m")) {
            String file = "pcd,dointr," + names
                    + ",osgrdind,lat,long\n\"ZZ1 1AA\",\"198001\",\"\",\"\",\"9\",99.999999,0.000000\n"
                    + "\"ZZ1 1AB\",\"198001\",\"624161\",\"0308460\",\"1\",52.627607,1.310734\n";
            Run.of(file, WHOLE).exits(0).prints("\"198001\",,,\"9\",99.999999", ",624161,308460,");
            Run.of(file, UNCHANGED_DEGREES).exits(0).prints("\"9\",,\n", "52.627607000,1.310734000");
        }
    }

    @Test
    public void aPointIsReadHoweverItIsExported() {
        for (String point : List.of(
                "POINT (624161 308460)",
                "\"Point(624161.0  308460)\"",
                "SRID=27700;POINT(6.24161e5 308460)",
                "\"MULTIPOINT ((624161 308460))\"")) {
            Run.of("id,geom\nA," + point + "\nB,POINT EMPTY\nC,\n", WHOLE)
                    .exits(0)
                    .gives("id,easting,northing", "A,624161,308460", "B,,", "C,,");
            Run.of("7," + point + "\n", WHOLE).exits(0).gives("7,624161,308460");
        }
        Run.of("geom\nPOINT (1.5 52.5)\n", UNCHANGED_DEGREES + " --decimals 1").gives("latitude,longitude", "52.5,1.5");
        Run.of("id;geom\nA;POINT (155.000 463.000)\n", WHOLE).gives("id;easting;northing", "A;155;463");
    }

    @Test
    public void aPointsOtherOrdinatesAreConvertedOrKept() {
        String file = "geom,id\nPOINT ZM (1 52 45.5 7),A\nPOINT (2 53),B\n";
        Run.of(file, HEIGHTS).gives("latitude,longitude,height,m,id", "52,1,45.5000,7,A", "53,2,NaN,,B");
        Run.of(file, UNCHANGED_DEGREES + " --decimals 0")
                .gives("latitude,longitude,z,m,id", "52,1,45.5,7,A", "53,2,,,B");
        Run.of("geom;h\nPOINT (1.0 52.0);4,5\n", HEIGHTS).gives("latitude;longitude;height", "52;1;4,5000");
    }

    @Test
    public void whatIsNotOnePointOfTheSourceIsABadRow() {
        Run.of("g\n" + "POINT (1 2)\n".repeat(100) + "\"LINESTRING (1 2,3 4)\"\nSRID=4326;POINT(1 52)\n", WHOLE)
                .exits(1)
                .says(
                        "line 102: \"LINESTRING (1 2,3 4)\" is not one point",
                        "--wkt",
                        "line 103: the point's SRID is 4326");
    }

    @Test
    public void namedColumnsComeBeforeAPointUnlessItIsChosen() {
        String file = "WKT,x,y\nPOINT (1 2),3,4\n";
        Run.of(file, WHOLE).gives("WKT,easting,northing", "POINT (1 2),3,4").says("\"WKT\" are left as they are");
        Run.of(file, WHOLE + " --point wkt").gives("easting,northing,x,y", "1,2,3,4");
        Run.of("a,b\nPOINT (1 2),POINT (3 4)\n", WHOLE).refuses("--point");
    }

    @Test
    public void rulesAreNoRows() {
        for (String table : List.of(
                "id,x,y\n========\nA,1,2\n========\n",
                "id,x,y\n--,-----,-----\nA,1,2\n\n(1 rows affected)\n",
                "-------\nid x y\n-- --- ---\nA 1 2\n",
                " id | x | y\n----+---+---\n A | 1 | 2\n(1 row)\n",
                "```csv\nid,x,y\nA,1,2\n```\n",
                "| id | x | y |\n|:---|---:|---:|\n| A | 1 | 2 |\n",
                "id\tx\ty\n\u2500\u2500\u2500\nA\t1\t2\n")) {
            assertEquals(table, 2, Run.of(table, WHOLE).endsAt(1, 2, 0).lines().size());
        }
        Run.of("id,a,b\n---\nA,1,2\n", WHOLE + " --east a --north b").quietly().prints("A,1,2");
    }

    @Test
    public void aRowWithNoPositionIsKept() {
        Run.of("", WHOLE + " --route", report("blank-position.csv"))
                .exits(0)
                .gives("id,easting,northing,route", "A,,,", "B,624161,308460,geotools")
                .says("line 2: no position");
        Run.of("A,,,x\nB,NULL,NULL,y\nC,624161,308460,z\n", WHOLE)
                .exits(0)
                .gives("A,,,x", "B,,,y", "C,624161,308460,z");
        Run.of("id,gridref\nA,\nB,TG 51409 13177\n", WHOLE)
                .exits(0)
                .gives("id,easting,northing", "A,,", "B,651409,313177");
        Run.of("id,x,y\nA,,\n", "transform --from 31467 --to 4258").exits(0).gives("id,latitude,longitude", "A,,");
    }

    @Test
    public void aHeightWithNoPositionIsNeitherPassedOnNorLostInPlace() throws IOException {
        String text = "id,lat,lon,h\nA,,,5\nB,52,1,5\n";
        Run.of(text, HEIGHTS).exits(0).prints("A,,,\n").says("without its height");
        Path file = Files.writeString(folder.newFile().toPath(), text);
        Run.of("", HEIGHTS, file, "-o", file).exits(1).says("is unchanged");
        assertEquals(text, Files.readString(file));
    }
}
