package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuilderTest {
    @Test
    void buildsTheModelOfAFile() throws IOException {
        double[][] matrix = {{0.5, 0.1}, {0, 0.7}};
        SupplyChain.Builder builder = SupplyChain.builder()
                .parameter("alpha", 0.5)
                .parameter("elasticity", 1.3)
                .manufacturer(Firm.named("大阪工場").withCost("0.4*q^2.5 + 6*q").withCapacity(18))
                .manufacturer(Firm.named("São Paulo")
                        .withCost("30*exp(q/25) + q^2")
                        .withInteraction(Interaction.of("大阪工場", matrix)
                                .withUncertainty(4)
                                .withScale("alpha")))
                .retailer(Firm.named("North hub").withCost("0.2*q^2 + q"))
                .retailer(Firm.named("South hub").withCost("0.01*q^3 + 2*q").withCapacity(25))
                .market("City", "30000*p^(-elasticity)")
                .market("Coast", "90*exp(-p/120) + 0.02*p[City]")
                .market("Village", "20 - p")
                .supplyLink(Link.between("*", "*").withCost("0.3*q^2 + 2*q"))
                .salesLink(
                        Link.between("North hub", "City").withCost("2 + 0.5*w").withCapacity(20))
                .salesLink(Link.between("South hub", "*").withCost("4 + 0.3*w + 0.1*w[South hub]"))
                .salesLink(Link.between("North hub", "Coast").withCost("9 + sqrt(1 + w^2)"));
        SupplyChain model = builder.build();
        matrix[0][0] = 99;
        builder.market("Later", "1");

        assertThat(Models.text(model)).isEqualTo(Models.text(SupplyChain.read(Models.example("nonlinear"))));
        assertThat(model.linkCount()).isEqualTo(9);
    }

    @Test
    void whatIsWrittenReadsBack(@TempDir Path folder) throws IOException {
        SupplyChain model = Models.chain("q^2\t+ 1", "1e-3")
                .market("\"quoted\" \\ \n 😀", ".5")
                .parameter("third", 1.0 / 3)
                .parameter("huge", 1e300)
                .manufacturer(Firm.named("N")
                        .withInteraction(Interaction.of("M", 1e-7)
                                .withUncertainty(new double[][] {{0.1}})
                                .withScale(2)))
                .build();
        for (String name : List.of("model.json", "model.json.gz")) {
            model.write(folder.resolve(name));
            SupplyChain read = SupplyChain.read(folder.resolve(name));

            assertThat(Models.text(read)).isEqualTo(Models.text(model)).doesNotContain("supplyLinks");
            assertThat(read.parameters()).containsEntry("third", 1.0 / 3).containsEntry("huge", 1e300);
        }
    }

    @Test
    void anEmptyListOfLinksIsNotAnAbsentOne() {
        SupplyChain model = Models.parse("""
                {'format': 'scne/1', 'manufacturers': [{'name': 'M'}], 'retailers': [{'name': 'R'}],
                 'markets': [{'name': 'K', 'demand': 1}, {'name': 'L', 'demand': 1}], 'supplyLinks': []}""");

        assertThat(model.linkCount()).isEqualTo(2);
        assertThat(Models.parse(Models.text(model)).linkCount()).isEqualTo(2);
    }

    @Test
    void aLaterLinkReplacesAnEarlierOne() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            SupplyChain.Builder builder = SupplyChain.builder().market("K", "1");
            for (int k = 0; k < 4; k++) {
                builder.manufacturer(Firm.named("M" + k)).retailer(Firm.named("R" + k));
            }
            Map<String, Double> expected = new TreeMap<>();
            for (int entry = 0; entry <= trial % 9; entry++) {
                int from = random.nextInt(5);
                int to = random.nextInt(5);
                builder.supplyLink(Link.between(from == 4 ? "*" : "M" + from, to == 4 ? "*" : "R" + to)
                        .withCapacity(entry));
                for (int k = 0; k < 16; k++) {
                    if ((from == 4 || from == k / 4) && (to == 4 || to == k % 4)) {
                        expected.put("M" + k / 4 + " -> R" + k % 4, (double) entry);
                    }
                }
            }
            Instance instance = Models.instance(builder.build());
            Economy economy = instance.economy;
            List<Map.Entry<String, Double>> found = new ArrayList<>();
            for (int link = 0; economy.activities.buyer[link] >= 0; link++) {
                found.add(Map.entry(economy.source.activityName(link), instance.capacity(link)));
            }
            assertThat(found).containsExactlyElementsOf(expected.entrySet());
        }
    }

    @Test
    void refusesWhatAFileCouldNotHold() {
        assertThatThrownBy(
                        () -> Models.chain("q", "1").parameter("a", Double.NaN).build())
                .hasMessageContaining("parameters.a: the value is NaN");
        assertThatThrownBy(() -> Models.chain("q", "1")
                        .retailer(Firm.named("S").withInteraction(Interaction.of("R", Double.POSITIVE_INFINITY)))
                        .build())
                .hasMessageContaining("retailers[1].interactions[0].matrix (\"S\"): the matrix holds Infinity");
        assertThatThrownBy(() -> Models.chain("q", "1")
                        .retailer(Firm.named("S").withCapacity(Double.NaN))
                        .build())
                .hasMessageContaining("retailers[1].capacity (\"S\")");
    }
}
