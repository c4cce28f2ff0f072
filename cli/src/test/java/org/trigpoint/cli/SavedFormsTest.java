package org.trigpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Each ordinary way of saving a file gives OS's published result, in each of its two rows. */
@RunWith(Parameterized.class)
public class SavedFormsTest {
    private static final String HEADER = "name,easting,northing\n";
    private static final String ROW = "Café,651409.804,313177.450\n";
    private static final String CLEAN = HEADER + ROW + ROW;
    private static final String CONTINENTAL = CLEAN.replace(',', ';').replace('.', ',');
    private static final List<Object[]> FORMS = new ArrayList<>();

    static {
        form("clean", CLEAN);
        form("UTF-8 with a byte-order mark", "\uFEFF" + "easting,northing\n" + "651409.804,313177.450\n".repeat(2));
        form("UTF-16LE", ("\uFEFF" + CLEAN).getBytes(UTF_16LE));
        form("UTF-16BE", ("\uFEFF" + CLEAN).getBytes(UTF_16BE));
        form("UTF-16LE without a mark", CLEAN.getBytes(UTF_16LE));
        form("UTF-16BE without a mark", CLEAN.getBytes(UTF_16BE));
        form("UTF-32", ("\uFEFF" + CLEAN).getBytes(Charset.forName("UTF-32LE")));
        form("Excel's Unicode text", ("\uFEFF" + CLEAN.replace(',', '\t').replace("\n", "\r\n")).getBytes(UTF_16LE));
        form("Windows-1252", CLEAN.getBytes(Charset.forName("windows-1252")));
        form("Windows-1250", CLEAN.replace("Café", "Plzeň").getBytes(Charset.forName("windows-1250")));
        form("CRLF", CLEAN.replace("\n", "\r\n"));
        form("CR", CLEAN.replace('\n', '\r'));
        form("mixed line ends", HEADER + ROW.replace("\n", "\r\n") + ROW);
        form("no final line end", CLEAN.strip());
        form("Ctrl-Z at the end", CLEAN + "\32");
        form("blank lines", "\n" + HEADER + "\n" + ROW + "  \n" + ROW + "\n\n");
        form("rows of separators", ",,\n" + HEADER + ROW + ",,\n" + ROW + ",,\n");
        form("comment lines", "# made in 2024\n" + HEADER + ROW + "# a remark, with a comma\n" + ROW);
        form("a title", "Survey of 12 May 2024\n\n" + CLEAN);
        form("a title that mentions the columns", "Stations by easting, and by northing\n" + CLEAN);
        form("metadata above the header", "Job,12,2024\nBy,AB,\n" + CLEAN);
        form("a title with a stray quote", "\"Draft\" survey\n" + CLEAN);
        form("Excel's sep line", "sep=;\n" + CONTINENTAL);
        form("a header of two rows", "Station,Position,Position\n" + CLEAN);
        form("a row of units", HEADER + ",m,m\n" + ROW + ROW);
        form("a row of units with dashes", HEADER + ",-,-\n" + ROW + ROW);
        form("a stray byte in UTF-8", CLEAN.replace("Café", "CafÃ© ë").getBytes(Charset.forName("ISO-8859-1")));
        form("Shift JIS", CLEAN.replace("Café", "表").getBytes(Charset.forName("Shift_JIS")));
        form("a cell longer than any buffer", CLEAN.replace("Café", "\"" + "é,".repeat(100_000) + "\""));
        form("semicolons", CLEAN.replace(',', ';'));
        form("tabs", CLEAN.replace(',', '\t'));
        form("pipes", CLEAN.replace(',', '|'));
        form("spaces", CLEAN.replace(',', ' '));
        form("aligned with spaces and tabs", "name easting northing\n" + (" " + ROW.replace(",", " \t\t")).repeat(2));
        form("aligned names with spaces", CLEAN.replace(",", "   ").replace("Café", "Water tower"));
        form("spaces after commas", CLEAN.replace(",", ", "));
        form("spaces around quotes", "id, " + HEADER + ("a, " + ROW.replace("Café", "\"b, c\" ")).repeat(2));
        form("trailing spaces", CLEAN.replace("\n", "  \n"));
        form("trailing separators", CLEAN.replace("\n", ",\n"));
        form(
                "trailing separators in the rows only",
                HEADER + ROW.replace("\n", ",\n").repeat(2));
        form("everything quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\""));
        form("a line break in a cell", CLEAN.replace("Café", "\"Water\ntower\""));
        form("decimal commas", CONTINENTAL);
        form("decimal commas between tabs", CONTINENTAL.replace(';', '\t'));
        form("decimal commas between spaces", CONTINENTAL.replace(';', ' '));
        form("decimal commas in quotes", HEADER + "a,\"651409,804\",\"313177,450\"\n".repeat(2));
        form("thousands with commas", HEADER + "a,\"651,409.804\",\"313,177.450\"\n".repeat(2));
        form("thousands with points", "x;y\n" + "651.409,804;313.177,450\n".repeat(2));
        form("thousands with spaces", "x;y\n" + "651 409,804;313\u00A0177,450\n".repeat(2));
        form("exponents", HEADER + "a,6.51409804E+05,3.1317745e5\n".repeat(2));
        form("units in the cells", HEADER + "a,651409.804 m,313177.450m\n".repeat(2));
        form("full-width digits", CLEAN.replace('6', '６'));
        form("a header in capitals", CLEAN.replace("easting,northing", " EASTING , NORTHING "));
        form("a header with units", CLEAN.replace("easting,northing", "Easting (m),Northing [m]"));
        form("a header in camel case", CLEAN.replace("easting,northing", "xCoord,yCoord"));
        form("a header of letters", CLEAN.replace("easting,northing", "E,N"));
        form("a German header", CLEAN.replace("easting,northing", "Rechtswert,Hochwert"));
        form("columns in another order", "northing,name,easting\n" + "313177.450,a,651409.804\n".repeat(2));
        form("no header", ROW + ROW);
        form("no header, and a title", "Stations\n" + ROW + ROW);
        form("no header, and numbered points", "1 651409.804 313177.450\n2 651409.804 313177.450\n");
        form("no header, and heights", "651409.804 313177.450 63.8\n".repeat(2));
        form("no header, numbered points and heights", "7,651409.804,313177.450,63.8\n".repeat(2));
        form("no header, and decimal commas", "651409,804;313177,450\n".repeat(2));
        form("no header, and decimal commas between spaces", "651409,804 313177,450\n".repeat(2));
    }

    @Parameterized.Parameter
    public String name;

    @Parameterized.Parameter(1)
    public byte[] file;

    private static void form(String name, String text) {
        form(name, text.getBytes(UTF_8));
    }

    private static void form(String name, byte[] bytes) {
        FORMS.add(new Object[] {name, bytes});
    }

    @Parameterized.Parameters(name = "{0}")
    public static List<Object[]> forms() {
        return FORMS;
    }

    @Test
    public void givesThePublishedResult() {
        Run run = Run.of(file, Run.BRITISH).exits(0);
        double[] degrees = Pattern.compile("\\d+[.,]\\d{9}")
                .matcher(run.out())
                .results()
                .map(MatchResult::group)
                .mapToDouble(text -> Double.parseDouble(text.replace(',', '.')))
                .toArray();
        assertEquals(run.out() + run.err(), 4, degrees.length);
        for (int i = 0; i < degrees.length; i += 2) {
            assertEquals(Run.CAISTER_LATITUDE, degrees[i], Run.MILLIMETRE_IN_DEGREES);
            assertEquals(Run.CAISTER_LONGITUDE, degrees[i + 1], Run.MILLIMETRE_IN_DEGREES * 1.6);
        }
    }
}
