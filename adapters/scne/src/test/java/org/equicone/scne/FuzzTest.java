package org.equicone.scne;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.equicone.api.InvalidInputException;
import org.equicone.scne.vi.NetworkReformulation;
import org.junit.jupiter.api.Test;

/** Seeded mutations of good input: each is refused in one line, or is a model that reformulates and writes back. */
class FuzzTest {
    private static final List<String> PIECES = List.of(
            "\"", "{", "}", "[", "]", ",", ":", "(", ")", "^", "*", "-", "/", ".", "e", "0", "9", "1e308", "1e999",
            "1e-320", "null", "true", "\\", "\\u0000", "\\ud800", "\n", " ", "q", "w", "p", "q[", "ln(", "exp(",
            "sqrt(", "alpha", "😀", "[]", "{}");

    @Test
    void ofModels() {
        fuzz(
                List.of(Models.MIXED.replace('\'', '"'), Models.exampleText("nonlinear"), Models.exampleText("robust")),
                Models::parseNetwork);
    }

    @Test
    void ofNetworks() {
        fuzz(
                List.of(Models.exampleText("batteries"), Models.exampleText("brands"), Models.exampleText("two-goods")),
                Models::parseNetwork);
    }

    @Test
    void ofFormulas() {
        fuzz(
                List.of("0.4*q^2.5 + alpha*q[R]", "-30*exp(q/25)/sqrt(1 + q[M,R]^2)", "2^-q*ln(2e1 + q[M])"),
                cost -> Models.chain(cost, "9 - p")
                        .parameter("alpha", 0)
                        .build()
                        .network());
    }

    private static void fuzz(List<String> seeds, Function<String, Network> reader) {
        Random random = new Random(7);
        int accepted = 0;
        for (int trial = 0; trial < 3000; trial++) {
            String text = mutated(seeds.get(trial % seeds.size()), random);
            try {
                Network model = reader.apply(text);
                assertThat(Models.text(Models.parseNetwork(Models.text(model))))
                        .as(text)
                        .isEqualTo(Models.text(model));
                NetworkReformulation form = Models.form(Models.instance(model));
                assertThat(form.problem().function().apply(form.start().x())).isNotEmpty();
                accepted++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal.getMessage()).as(text).hasLineCount(1).doesNotContain("Exception", "token=");
            }
        }
        assertThat(accepted).isBetween(50, 2500);
    }

    private static String mutated(String seed, Random random) {
        StringBuilder text = new StringBuilder(seed);
        for (int change = random.nextInt(2); change >= 0 && !text.isEmpty(); change--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 2 : 40));
            switch (random.nextInt(4)) {
                case 0 -> text.delete(at, end);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 2 -> text.replace(at, at + 1, PIECES.get(random.nextInt(PIECES.size())));
                default -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString();
    }
}
