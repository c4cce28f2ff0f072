package org.trigpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.cli.Run.UNCHANGED_DEGREES;
import static org.trigpoint.cli.Run.UNCHANGED_GRID;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Other columns pass through unchanged, and a file appears whole or not at all. */
public class OutputTest {
    private static final String WHOLE_METRES = UNCHANGED_GRID + " --decimals 0";
    private static final Charset CZECH = Charset.forName("windows-1250");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path file(String name, byte[] content) throws IOException {
        return Files.write(folder.getRoot().toPath().resolve(name), content);
    }

    @Test
    public void textPassesThroughAsItWas() {
        String file = "id,easting,note,northing,more\n007,1,\"007\",2,1E5\n=1+1,3, padded ,4,\"a \"\"b\"\",\r\nc\"\n"
                + "é😀\0,5,\"\",6,\n";
        assertEquals(file, Run.of(file, WHOLE_METRES).quietly().out());
    }

    @Test
    public void aCodePageIsCopiedByteForByteOrConvertedWhenNamed() {
        String text = "easting;northing;obec\n1;2;Žďár nad Sázavou, Plzeň";
        Run copied = Run.of(text.getBytes(CZECH), WHOLE_METRES).exits(0).says("--encoding");
        assertArrayEquals((text + "\n").getBytes(CZECH), copied.bytes());
        Run.of(text.getBytes(CZECH), WHOLE_METRES + " --encoding windows-1250")
                .quietly()
                .prints(text);
    }

    @Test
    public void charactersSurviveEveryBufferBoundary() {
        String file = "easting,northing,name\n" + "1,2,é€😀\n".repeat(70_001);
        assertEquals(file, Run.of(file, WHOLE_METRES).quietly().out());
    }

    @Test
    public void rowsOfEveryLengthAroundTheParsersBufferStayApart() {
        StringBuilder file = new StringBuilder("easting,northing,name\n");
        for (int length = 8180; length < 8200; length++) {
            file.append("1,2,").append("n".repeat(length)).append("\n3,4,\"\"\n");
        }
        assertEquals(
                file.toString(), Run.of(file.toString(), WHOLE_METRES).quietly().out());
    }

    @Test
    public void aFileKeepsItsEncodingLineEndsTitleAndPermissionsWhenReplaced() throws IOException {
        Path file = file("points é.txt", "\uFEFFJob 7\r\nx\ty\r\n1,5\t2\r\n# end\r\n".getBytes(UTF_16LE));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(file.resolveSibling("link"), file);
        Run.of("", UNCHANGED_GRID + " -o", link, file).exits(0).gives();
        assertEquals(
                "\uFEFFJob 7\r\neasting\tnorthing\r\n1,5000\t2,0000\r\n# end\r\n", Files.readString(file, UTF_16LE));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals(2, folder.getRoot().list().length);
    }

    @Test
    public void theInputIsNotReplacedWhenThatWouldLoseRows() throws IOException {
        String content = "easting,northing\n1,2\n?,3\n";
        Path file = file("in.csv", content.getBytes(UTF_8));
        Run.of("", WHOLE_METRES + " -o", file, file).exits(1).says("is unchanged");
        assertEquals(content, Files.readString(file));
        Path other = file.resolveSibling("out.csv");
        Run.of("", WHOLE_METRES + " -o", other, file).exits(1);
        assertEquals("easting,northing\n1,2\n", Files.readString(other));
    }

    @Test
    public void aFailureHalfWayLeavesTheOldOutputAndNothingElse() throws IOException {
        Path output = file("out.csv", "old".getBytes(UTF_8));
        String input = "easting,northing\n" + "1,2\n".repeat(50_000) + "9".repeat(1_000_001);
        Run.of(input, UNCHANGED_GRID + " -o", output).refuses("line 50002 is longer");
        assertEquals("old", Files.readString(output));
        assertEquals(1, folder.getRoot().list().length);
    }

    @Test
    public void aMissingFolderIsNamed() {
        Run.of("x,y\n1,2\n", UNCHANGED_GRID + " -o", folder.getRoot() + "/none/out.csv")
                .refuses("no folder");
    }

    @Test
    public void aNewColumnDoesNotTakeAnOldOnesName() {
        Run.of("easting,northing,Latitude\n651409.804,313177.450,old\n", Run.BRITISH)
                .prints("latitude_2,longitude,Latitude\n", ",old");
    }

    @Test
    public void anglesAreWrittenAsInTheNsgiDocument() {
        String file = "lat;lon\n52.0916305;5.1217059\n";
        Run.of(file, UNCHANGED_DEGREES + " --notation dms --decimals 3").prints("52° 05′ 29.870″ N;5° 07′ 18.141″ E");
        Run.of(file, UNCHANGED_DEGREES + " --notation dm --decimals 5 --dutch")
                .prints("52° 05,49783′ NB;5° 07,30235′ OL");
        Run.of(file, UNCHANGED_DEGREES + " --notation dd --decimals 7 --dutch").prints("52,0916305° NB;5,1217059° OL");
        Run.of(file, Run.TO_BRITISH + " --notation dms").refuses("needs a CRS in degrees");
    }

    @Test
    public void anglesAreReadAmongSpacesAndInACodePage() {
        String shorter = UNCHANGED_DEGREES + " --decimals 6";
        Run.of("P1 52° 5′ 29.870″ N 5° 7′ 18.141″ W\n", shorter).gives("P1 52.091631 -5.121706");
        Run.of("N 52° 5.49783' W 5° 7.30235'\n", shorter).gives("52.091631 -5.121706");
        Run.of("5°7'18.141\"E,52°5'29.870\"N\n", shorter).gives("52.091631,5.121706");
        Run.of("šířka;délka\n52° 5’ 29,870”;5° 7’ 18,141”\n".getBytes(CZECH), shorter)
                .gives("latitude;longitude", "52,091631;5,121706");
    }

    @Test
    public void gridReferencesGoInAndOut() {
        Run.of("id,easting,northing,z\nTP01,651409.804,313177.450,5\n", UNCHANGED_GRID + " --notation gridref")
                .gives("id,gridref,z", "TP01,TG 51409 13177,5");
        Run.of("id,NGR,z\nTP01,TG 51409 13177,5\n", WHOLE_METRES)
                .gives("id,easting,northing,z", "TP01,651409,313177,5");
        Run.of("TG 51409 13177\nTG 514 131\n", WHOLE_METRES).gives("651409,313177", "651400,313100");
        Run.of("TP01,91492,11318\n", WHOLE_METRES).gives("TP01,91492,11318");
        Run.of("O 15904 34671\n", "transform --from 29903 --to 29903 --decimals 0")
                .gives("315904,234671");
        Run.of("x,y\n1,2\n", Run.BRITISH + " --notation gridref").refuses("British or the Irish grid");
    }

    @Test
    public void progressAppearsOnlyForLongWorkAndIsWipedAtTheEnd() throws IOException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), new ByteArrayOutputStream(), err, "2");
        AtomicLong nanos = new AtomicLong();
        try (InputStream in = new ProgressStream(new ByteArrayInputStream(new byte[400]), 400, terminal, nanos::get)) {
            in.read(new byte[100]);
            assertEquals(0, err.size());
            nanos.set(3_000_000_000L);
            in.read(new byte[100]);
            assertEquals("\r[###############---------------]  50% of 0.0 MB, 3 s left", err.toString(UTF_8));
        }
        assertTrue(err.toString(UTF_8).endsWith("left\r" + " ".repeat(57) + "\r"));
    }
}
