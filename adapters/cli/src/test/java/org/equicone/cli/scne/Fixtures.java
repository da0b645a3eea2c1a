package org.equicone.cli.scne;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.equicone.scne.Firm;
import org.equicone.scne.Link;
import org.equicone.scne.SupplyChain;

/** The models that the tests of the supply chain commands share. */
final class Fixtures {
    static final Path EXAMPLES = Path.of(System.getProperty("test.root"), "examples");
    static final Path ROBUST = EXAMPLES.resolve("robust.json");
    static final Path BATTERIES = EXAMPLES.resolve("batteries.json");

    private Fixtures() {}

    static Path file(Path folder, SupplyChain model) throws IOException {
        model.write(folder.resolve("model.json"));
        return folder.resolve("model.json");
    }

    /** A fixed demand of 50 behind a capacity. */
    static Path awkward(Path folder) throws IOException {
        return file(
                folder,
                SupplyChain.builder()
                        .parameter("limit", 60)
                        .manufacturer(Firm.named("=1+1").withCost("q^2"))
                        .retailer(Firm.named("<b>\"大阪\", & co"))
                        .market("007", "50")
                        .supplyLink(Link.between("*", "*").withCapacity("limit"))
                        .build());
    }

    static long count(String text, String part) {
        return Pattern.compile(part, Pattern.LITERAL).matcher(text).results().count();
    }
}
