package org.equicone.scne.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.equicone.scne.Firm;
import org.equicone.scne.Link;
import org.equicone.scne.Models;
import org.equicone.scne.SupplyChain;
import org.equicone.scne.vi.NetworkReformulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonotonicityTest {
    private static List<String> warnings(SupplyChain model) {
        NetworkReformulation form = Models.form(Models.instance(model));
        return Monotonicity.warnings(form, form.start());
    }

    /** The cases lie just on either side of the boundary, and most have no dominant diagonal. */
    @ParameterizedTest
    @CsvSource({
        "q^2 + 4*q*q[N],    0,                  9 - p,             ",
        "q^2 + 4.01*q*q[N], 0,                  9 - p,             marginal costs",
        "50*q - 0.1*q^2,    0,                  9 - p,             the flow M -> R",
        "q^0.8,             0,                  9 - p,             marginal costs",
        "5*q,               3,                  9,                 ",
        "q^2,               w[R],               9 - p,             ",
        "q^2,               w - 0.5*w[R],       9 - p,             ",
        "q^2,               w - 0.51*w[R],      9 - p,             unit costs",
        "q^2,               0,                  9 - 4*p - 4*p[L],  ",
        "q^2,               0,                  9 - p - 2.01*p[L], demand rises",
        "q^2,               0,                  9 + 0.001*p,       the price in K"
    })
    void warnsExactlyWhenTheModelIsNotMonotone(String cost, String unitCost, String demand, String warning) {
        List<String> found = warnings(Models.chain(cost, demand)
                .manufacturer(Firm.named("N").withCost("q^2"))
                .market("L", "9 - p")
                .salesLink(Link.between("*", "*").withCost(unitCost))
                .build());

        if (warning == null) {
            assertThat(found).isEmpty();
        } else {
            assertThat(found).singleElement().asString().contains("not monotone", "may not be unique", warning);
        }
    }

    @Test
    void findsOneConcaveLinkAmongThousands() {
        SupplyChain model = Models.generated(20, 40, 50, 2);
        String concave = Models.text(model).replaceFirst("(\"from\": \"M7\", \"to\": \"R13\", \"cost\": \")", "$1-");

        assertThat(warnings(model)).isEmpty();
        assertThat(warnings(Models.parse(concave))).singleElement().asString().contains("M7 -> R13");
    }

    @Test
    void aConcaveTotalThatItsLinksOutweighIsNoAlarm() {
        assertThat(warnings(Models.chain("-0.4*q^2", "9 - p")
                        .retailer(Firm.named("S"))
                        .supplyLink(Link.between("*", "*").withCost("q^2"))
                        .build()))
                .isEmpty();
    }
}
