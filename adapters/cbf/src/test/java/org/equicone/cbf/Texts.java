package org.equicone.cbf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.equicone.api.ConicProgram;

/** CBF texts for tests, in which a semicolon ends a line. */
final class Texts {
    /** Every keyword and every cone, in VAR and in CON, and three instances. */
    static final String FULL = "VER;3;OBJSENSE;MAX;VAR;9 6;F 1;L+ 1;L- 1;L= 1;Q 2;QR 3;INT;1;1;"
            + "CON;8 6;L- 1;F 1;L+ 1;L= 1;Q 2;QR 2;OBJACOORD;2;8 -1.5;0 2e-3;OBJBCOORD;7;"
            + "ACOORD;4;7 8 0.1;0 0 3;2 1 0;0 2 -4;BCOORD;2;0 5;4 6;"
            + "CHANGE;ACOORD;2;0 0 0;3 3 9;OBJBCOORD;8;CHANGE;BCOORD;1;0 -1;ACOORD;1;0 0 2";

    private Texts() {}

    static String lines(String text) {
        return text.replace(';', '\n');
    }

    static List<CbfInstance> read(String text) throws IOException {
        return read(lines(text).getBytes(UTF_8));
    }

    static List<CbfInstance> read(byte[] bytes) throws IOException {
        return CbfReader.create().withRelaxedIntegers(true).read(new ByteArrayInputStream(bytes), "t.cbf");
    }

    static String write(List<CbfInstance> instances) throws IOException {
        StringWriter text = new StringWriter();
        CbfWriter.write(instances, text);
        return text.toString();
    }

    static void assertSame(List<CbfInstance> actual, List<CbfInstance> expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int k = 0; k < actual.size(); k++) {
            assertThat(actual.get(k).structure).isEqualTo(expected.get(k).structure);
            assertSame(actual.get(k).program(), expected.get(k).program());
        }
    }

    static void assertSame(ConicProgram actual, ConicProgram expected) {
        assertThat(actual.maximizes()).isEqualTo(expected.maximizes());
        assertThat(actual.cones()).isEqualTo(expected.cones());
        assertThat(actual.c()).isEqualTo(expected.c());
        assertThat(actual.c0()).isEqualTo(expected.c0());
        assertThat(actual.a()).isEqualTo(expected.a());
        assertThat(actual.b()).isEqualTo(expected.b());
    }
}
