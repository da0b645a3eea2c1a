package org.equicone.docs;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.stream.JsonParser;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.InputSource;

/** What can be held true without running anything. */
class PagesTest {
    static List<Page> pages() {
        return Page.all();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFilesAndHeadings(Page page) {
        for (String link : page.links()) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty()
                    ? page.file()
                    : page.file().resolveSibling(parts[0]).normalize();
            assertThat(target).as("%s links to %s", page, link).exists().startsWith(Checkout.ROOT);
            if (parts.length == 2) {
                assertThat(Page.of(target).anchors())
                        .as("%s links to %s", page, link)
                        .contains(parts[1]);
            }
        }
    }

    /** A block under another name, such as bash, would escape the tests. */
    @ParameterizedTest
    @MethodSource("pages")
    void everyBlockNamesAKnownLanguage(Page page) {
        assertThat(page.languages()).as("%s", page).isSubsetOf("java", "sh", "json", "xml", "mermaid", "text");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void jsonBlocksParse(Page page) {
        for (String block : page.blocks("json")) {
            try (JsonParser parser = Json.createParser(new StringReader(block))) {
                parser.next();
                assertThat(parser.getValue()).isNotNull();
                assertThat(parser.hasNext()).as("%s: %s", page, block).isFalse();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void mavenSnippetsAreWellFormedAndNameThisBuildsArtifacts(Page page) throws Exception {
        List<String> coordinates = Checkout.mavenModules().stream()
                .map(module -> Checkout.artifact(Checkout.ROOT.resolve(module)))
                .toList();
        for (String block : page.blocks("xml")) {
            String xml = "<snippet>" + block.replaceFirst("<\\?xml.*\\?>", "") + "</snippet>";
            DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
            assertThat(Checkout.matches("<artifactId>(equicone-[^<]*)<", block)).isSubsetOf(coordinates);
            assertThat(Checkout.matches("equicone-[^<]*</artifactId>\\s*<version>([^<]*)<", block))
                    .isSubsetOf(Checkout.VERSION);
        }
    }
}
