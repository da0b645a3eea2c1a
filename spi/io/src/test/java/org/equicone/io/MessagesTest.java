package org.equicone.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MessagesTest {
    @Test
    void aQuotationIsOneShortLineThatHidesNothing() {
        assertThat(Messages.quote("São\u00a0Paulo\n")).isEqualTo("\"São<U+00a0>Paulo<U+000a>\"");
        assertThat(Messages.quote("x".repeat(500))).hasSize(85).endsWith("...\"");
    }

    @Test
    void aSlipGetsASuggestionAndAnotherWordGetsNone() {
        List<String> nodes = List.of("Chicago", "Seattle", "A");
        assertThat(Messages.suggestion("chicgao", nodes)).isEqualTo("; did you mean \"Chicago\"?");
        assertThat(Messages.suggestion("Topeka", nodes)).isEmpty();
        assertThat(Messages.suggestion("B", nodes)).isEmpty();
    }
}
