package org.equicone.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    private final StringWriter text = new StringWriter();

    @Test
    void jsonStaysValidAndOnOneLine() {
        new JsonOutput(text)
                .beginObject()
                .put("a\"", "é\\\n\u2028\ud800")
                .put("b", new double[] {1e-9, Double.NaN, Double.NEGATIVE_INFINITY})
                .put("c", OptionalDouble.empty())
                .beginArray("d")
                .beginObject()
                .endObject()
                .value("x")
                .endArray()
                .put("e", 1)
                .endObject()
                .endLine();
        assertThat(text)
                .hasToString("{\"a\\\"\":\"é\\\\\\n\\u2028\\ud800\",\"b\":[1.0E-9,null,null],\"c\":null,"
                        + "\"d\":[{},\"x\"],\"e\":1}\n");
    }

    @Test
    void tablesAlignWideLettersAndDropEscapes() {
        new TextTable(1, "name", "n")
                .row("東京都", "1")
                .row("e\u0301\u001b[m", "20")
                .print(new PrintWriter(text));
        assertThat(text.toString().lines()).containsExactly("name     n", "東京都   1", "e\u0301 [m    20");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0.00, 0, 0",
        "-1e-9, 0.00, -1.0e-9, -1e-9",
        "9.996, 10.00, 1.0e1, 9.996",
        "1234567, 1234567.00, 1.2e6, 1235000",
        "-2.5e15, -2500000000000000.00, -2.5e15, -2.5e15",
        "Infinity, Infinity, Infinity, Infinity"
    })
    void numbersForPeople(double value, String fixed, String scientific, String significant) {
        assertThat(Numbers.fixed(value, 2)).isEqualTo(fixed);
        assertThat(Numbers.scientific(value)).isEqualTo(scientific);
        assertThat(Numbers.significant(value, 4)).isEqualTo(significant);
    }
}
