package org.equicone.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -0.00000005 | 0          | 0.0
            -1234567.89 | -1,234,568 | -1,234,567.9
            89.9999999  | 90         | 90.0
            0.00123     | 0.00123    | 0.00123
            999.96      | 1,000      | 1,000.0
            NaN         | -          | -
            """)
    void noiseIsZeroAndSmallNumbersAreNot(double value, String alone, String withOneDecimal) {
        Dimension money = new Dimension("EUR", 1e-6);
        assertThat(money.brief(value)).isEqualTo(alone);
        assertThat(money.text(value, 1)).isEqualTo(withOneDecimal);
    }

    @Test
    void rankingKeepsTiesInOrderAndPutsAbsentNumbersLast() {
        assertThat(Ranking.largest(List.of(1.0, Double.NaN, 3.0, 1 + 1e-12, -2.0), size -> size, 9))
                .containsExactly(3.0, 1.0, 1 + 1e-12, -2.0, Double.NaN);
        assertThat(Ranking.largest(List.of("a", "b", "ccc"), String::length, 2)).containsExactly("ccc", "a");
    }
}
