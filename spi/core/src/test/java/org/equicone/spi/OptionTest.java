package org.equicone.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.equicone.api.Settings;
import org.junit.jupiter.api.Test;

class OptionTest {
    private final Settings defaults = Settings.defaults();

    @Test
    void anUnsetOptionHasItsDefault() {
        assertThat(Option.choice("a", "d", "x", "y").valueIn(defaults)).isEqualTo("x");
        assertThat(Option.flag("a", "d", true).flagIn(defaults)).isTrue();
        assertThat(Option.number("a", "d", 0.25, 0, 1).numberIn(defaults)).isEqualTo(0.25);
    }

    @Test
    void aSetOptionHasItsValue() {
        assertThat(Option.flag("a", "d", true).flagIn(defaults.withOption("a", "false")))
                .isFalse();
        assertThat(Option.integer("a", "d", 1, 0, 9).numberIn(defaults.withOption("a", "7")))
                .isEqualTo(7);
    }

    @Test
    void rangesIncludeTheirEnds() {
        Option option = Option.integer("a", "d", 1, 0, 9);
        assertThat(List.of("0", "9", "3.0")).allMatch(option::accepts);
        assertThat(List.of("-1", "10", "3.5", "", "0x1", "three")).noneMatch(option::accepts);
    }

    @Test
    void validValuesReadAsEnglish() {
        double none = Double.POSITIVE_INFINITY;
        assertThat(Option.choice("a", "d", "x", "y", "z").validValues()).isEqualTo("x, y or z");
        assertThat(Option.choice("a", "d", "x").validValues()).isEqualTo("x");
        assertThat(Option.number("a", "d", 0, -none, none).validValues()).isEqualTo("a number");
        assertThat(Option.number("a", "d", 0, -none, 0.5).validValues()).isEqualTo("a number of at most 0.5");
        assertThat(Option.integer("a", "d", 1, 1, Integer.MAX_VALUE).validValues())
                .isEqualTo("a whole number of at least 1");
    }

    @Test
    void aFaultyDeclarationIsRefused() {
        assertThatThrownBy(() -> Option.choice("a", "d")).hasMessageContaining("at least one choice");
        assertThatThrownBy(() -> Option.flag("a b", "d", true)).hasMessageContaining("letters");
        assertThatThrownBy(() -> Option.number("a", "d", 2, 0, 1)).hasMessageContaining("the default of a is 2");
    }
}
