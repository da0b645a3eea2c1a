package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.equicone.api.InvalidInputException;
import org.equicone.scne.document.Key;
import org.equicone.scne.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    /** The manufacturer's cost with every quantity at 3, and the parameter α_1 at 2. */
    private static double value(String cost) {
        Instance instance =
                Models.instance(Models.chain(cost, "1").parameter("α_1", 2).build());
        double[] quantities = new double[instance.economy.slots()];
        Arrays.fill(quantities, 3);
        return firstCost(instance, quantities);
    }

    private static double firstCost(Instance instance, double[] slots) {
        int entry = instance.economy.firmEntry(0);
        return instance.binding(slots).at(entry).value(instance.economy.formulas.get(Key.COST, entry));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -q^2                 | -9
            (-q)^2               | 9
            2^3^2                | 512
            2^-q                 | 0.125
            q^-1*6               | 2
            12/q/2               | 2
            10 - q - 2 - -1      | 6
            1 + 2*q^α_1          | 19
            2e5 + 1.E-1 + .5e+1  | 200005.1
            exp(ln(q)) * sqrt(4) | 6
            q*q*q/q^2            | 3
            q^q                  | 27
            +q [ R ] * q[M , R]  | 9
            """)
    void followsTheRulesOfArithmetic(String formula, double expected) {
        assertThat(value(formula)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2*q $ 3     | at character 5 of "2*q $ 3": found "$" where an operator should be
            2q          | write products with *
            q**2        | write powers with ^
            q²          | (U+00B2)
            5 − q       | write minus as -
            0,5*q       | decimal point
            (q + 1      | the formula ends where an operator or ")" should follow
            q +         | the formula ends where a number
            ' '         | the formula ends
            q[M         | this "[" is never closed
            q[m]        | unknown manufacturer or retailer "m"; did you mean "M"?
            q[K]        | "K" is a market, not a manufacturer or retailer
            q[R,M]      | "R" is a retailer, not a manufacturer
            p           | p is not allowed here
            α_2*q       | unknown parameter "α_2"; did you mean "α_1"?
            Q           | did you mean "q"?
            log(q)      | unknown function "log"; there are exp, ln and sqrt
            sqrt q      | where "(" should be
            1e999*q     | the number is too large
            q/0         | is not a finite number
            (-2)^q      | is not a finite number
            q/(α_1 - 2) | with these values of the parameters
            """)
    void namesTheMistake(String formula, String message) {
        assertThatThrownBy(() -> value(formula))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("manufacturers[0].cost (\"M\"): ")
                .hasMessageContaining(message);
    }

    @Test
    void takesLongSumsButNotDeepNesting() {
        assertThat(value("q" + " + q".repeat(99_999))).isEqualTo(300_000);
        for (String deep :
                new String[] {"(".repeat(50_000), "-".repeat(50_000), "q^".repeat(50_000), "q[R]*q*".repeat(50_000)}) {
            assertThatThrownBy(() -> value(deep + "q")).hasMessageContaining("nested more than 100 levels");
        }
    }

    @Test
    void namesMayHoldCommasAndBrackets() {
        Instance instance =
                Models.instance(Models.chain("q[Acme, Inc.] + 10*q[Acme, Inc.,Hub [north]] + 100*q[Hub [north]]", "1")
                        .manufacturer(Firm.named("Acme, Inc."))
                        .retailer(Firm.named("Hub [north]"))
                        .build());
        double[] quantities = new double[instance.economy.slots()];
        quantities[instance.economy.profiles.get(1).total] = 1;
        quantities[instance.economy.source.activity("Acme, Inc. -> Hub [north]")] = 2;
        quantities[instance.economy.profiles.get(3).total] = 3;

        assertThat(firstCost(instance, quantities)).isEqualTo(321);
    }
}
