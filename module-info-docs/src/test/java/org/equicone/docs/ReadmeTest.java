package org.equicone.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReadmeTest {
    @Test
    void theReadmeListsEveryPageOfTheManual() {
        List<String> manual = Checkout.files(Checkout.ROOT.resolve("module-info-docs"), ".md").stream()
                .map(file -> "module-info-docs/" + file.getFileName())
                .toList();
        assertThat(Page.of(Checkout.ROOT.resolve("README.md")).links())
                .isNotEmpty()
                .containsAll(manual);
    }
}
