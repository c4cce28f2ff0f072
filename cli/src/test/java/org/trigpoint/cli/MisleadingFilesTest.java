package org.trigpoint.cli;

import static org.trigpoint.cli.Run.UNCHANGED_GRID;

import org.junit.Test;

/** Files whose numbers alone would give a plausible wrong place. */
public class MisleadingFilesTest {
    private static final String DEGREES = "transform --from 4326 --to 4326 --decimals 1";
    private static final String UTM = "transform --from 32633 --to 4326 --decimals 2";
    private static final String IN_ZONE = ",368014.67,5807299.51\n";

    @Test
    public void aRowThatAddsUpIsNoPointEvenInTheArea() {
        String rows = "name,easting,northing\nA,151409,213177\nB,251409,313177\n";
        for (String label : new String[] {"Total", "Yhteensä:", "合計", ""}) {
            Run.of(rows + label + ",402818,526354\n", UNCHANGED_GRID).exits(1).says("line 4: it is a row of totals");
        }
        Run.of(rows + "C,402818,526354\nTotal,402000,526000\n", UNCHANGED_GRID).quietly();
        Run.of("name,lat,lon\na,1,2\nb,2,3\nSubtotal,3,5\nc,4,4\nd,5,5\nSubtotal,9,9\nTotal,12,14\n", DEGREES)
                .says("left out 3 of 7");
    }

    @Test
    public void aHeadersHemispheresSignNumbersThatHaveNone() {
        Run.of("lat (S),lon (W)\n33.4,70.6\n", DEGREES).prints("-33.4,-70.6").says("signs reversed");
        Run.of("Latitud Sur;Longitud Oeste\n33,4;70,6\n", DEGREES).prints("-33,4;-70,6");
        Run.of("nom;lat (N);lon (O)\na;48,4;4,5\n", DEGREES).prints("a;48,4;-4,5");
        Run.of("lat_S,lon_E\n33.9,151.2\n", DEGREES).prints("-33.9,151.2");
        Run.of("Latitude (°N),Longitude (°W)\n45.5,-73.6\n", DEGREES).prints("45.5,-73.6");
        for (String names : new String[] {
            "lat_west,lon_west",
            "south_lat,west_lon",
            "lat (N/S),lon (E/W)",
            "lat (-S),lon (-W)",
            "lat (south negative),lon (west negative)"
        }) {
            Run.of(names + "\n45.5,73.6\n", DEGREES).gives("latitude,longitude", "45.5,73.6");
        }
        Run.of("šířka (S);délka (V)\n50,1;14,3\n", DEGREES).gives("latitude;longitude", "50,1;14,3");
        Run.of("lat (N),lon (W)\n45.5,73.6\n", DEGREES + " --north 1 --east 2").prints("45.5,73.6");
    }

    @Test
    public void minutesAndGradsAreNotTakenForDegrees() {
        Run.of("lat (DD.MMSS),lon (DD.MMSS)\n52.3015,5.1230\n", DEGREES).refuses("minutes among");
        Run.of("lat_dms,lon_dms\n52 30 00,5 12 00\n", DEGREES).prints("52.5,5.2");
        Run.of("Breite,Minuten,Länge,Minuten\n52,30,4,54\n", DEGREES).refuses("minutes of the latitude");
        Run.of("lon,lat,Minuten\n4.5,52.5,30\n", DEGREES).prints("52.5,4.5,30");
        Run.of("latitude (grades);longitude (grades)\n52,3;5,1\n", DEGREES).refuses("in grades");
    }

    @Test
    public void aLetterOWhoseEvidenceDisagreesStaysEastWithAWarning() {
        Run.of("Breite;Länge\n50.4 N;8.7 O\n50.5 N;8.6 E\n", DEGREES)
                .prints("50.4;8.7")
                .says("--letter-o");
        Run.of("nombre;lat;lon\na;40.4 N;3.7 O\nb;40.5 N;3.6 W\n", DEGREES).says("warning", "--letter-o");
    }

    @Test
    public void aColumnThatContradictsTheReadingIsNamed() {
        Run.of("lat,lon,ns,ew\n33.9,70.2,S,W\n", DEGREES).says("\"S\" in column 3", "\"W\" in column 4");
        Run.of("lat,lon,ns,ew\n-33.9,-70.2,S,W\n", DEGREES).quietly();
        Run.of("epsg,easting,northing\n32632" + IN_ZONE, UTM).says("\"32632\" in column 1");
        Run.of("epsg,easting,northing\n32633" + IN_ZONE, UTM).quietly();
        Run.of("zone,hemisphere,easting,northing\n33,S" + IN_ZONE, UTM).says("\"S\" in column 2");
        Run.of("utm zone,easting,northing\n-33" + IN_ZONE, UTM).says("\"-33\" in column 1");
        Run.of("lat,lon,height,unit\n50,5,100,ft\n", "transform --from 4979 --to 4979")
                .says("--height-unit");
    }

    @Test
    public void zonesAreFoundWithoutTheWord() {
        Run.of("utm,easting,northing\n32U" + IN_ZONE, UTM).prints("52.40,7.06");
        Run.of("utm zone,easting,northing\n32 Nord" + IN_ZONE, UTM).prints("52.40,7.06");
        Run.of("32U" + IN_ZONE, UTM).prints("52.40,13.06").says("--zone 1");
        Run.of("utm,easting,northing\n1" + IN_ZONE, UTM).quietly();
        Run.of("flat,easting,northing\n12C" + IN_ZONE, UTM).quietly();
    }

    @Test
    public void cellsAndHeadersAreNotMadeOfOtherThings() {
        Run.of("id;coord\nA;52,3 4,9\n", DEGREES).prints("A;52,3;4,9");
        Run.of("id,lat,lon\nA,52N30,4E1\n", DEGREES).exits(1).says("line 2");
        Run.of("l,b,latitud,longitud\n12,5,40.4,-3.7\n", DEGREES).says("reading \"b\" as latitude");
        Run.of("lat,lon,altura (pés)\n50,5,100\n", "transform --from 4979 --to 4979")
                .prints("30.48");
    }
}
