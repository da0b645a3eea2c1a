package org.equicone.api.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConflictSentenceTest {
    @Test
    void atMostTwentyNamesAreShown() {
        List<String> names = IntStream.range(0, 23).mapToObj(k -> "c" + k).toList();
        assertThat(ConflictSentence.of(false, names)).endsWith("c19; and 3 more.");
        assertThat(ConflictSentence.of(false, names.subList(0, 20))).endsWith("c18; c19.");
        assertThat(ConflictSentence.of(true, List.of("x", "y"))).isEqualTo("These variables run away: x; y.");
    }
}
