package org.equicone.scne.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            12           | 12        | 12
            -0.125       | -0.125    | NaN
            0,125        | NaN       | 0.125
            .5           | 0.5       | NaN
            1.234        | 1.234     | 1234
            12,000       | 12000     | 12
            1234,567     | NaN       | 1234.567
            1,234,567    | 1234567   | NaN
            1.234.567,5  | NaN       | 1234567.5
            12,34,567.5  | 1234567.5 | NaN
            1 234,567    | NaN       | 1234.567
            12 000       | 12000     | 12000
            1'234.5      | 1234.5    | NaN
            1.234E+03    | 1234      | NaN
            2,5e-1       | NaN       | 0.25
            7%           | 0.07      | 0.07
            1,5 %        | NaN       | 0.015
            -$1,200.50   | -1200.5   | NaN
            $ -3         | -3        | -3
            12,50 €      | NaN       | 12.5
            −4           | -4        | -4
            １２．５     | 12.5      | NaN
            """)
    void readsUnderBothConventions(String text, double withPoint, double withComma) {
        Numeral numeral = Numeral.parse(text);
        assertThat(new double[] {numeral.withPoint(), numeral.withComma()}).containsExactly(withPoint, withComma);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                "%",
                "e5",
                "1e",
                "1e5.5",
                "10²",
                "1,23,4",
                "1,2345.6",
                "1.2.3",
                "1 2",
                "12 34",
                "0 123",
                "5-",
                "--5",
                "1,234 567.5",
                "5 t",
                "NaN",
                "Infinity",
                "0x10",
                "1d",
                "2*q",
                "$5%",
                "1e99999999999"
            })
    void refusesWhatIsNoNumber(String text) {
        assertThat(Numeral.parse(text)).isNull();
    }
}
