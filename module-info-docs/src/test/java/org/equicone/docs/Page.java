package org.equicone.docs;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The README, or a page of the manual. */
record Page(Path file, String text) {
    private static final Pattern FENCE = Pattern.compile("(?ms)^( *)```(\\w*)\\n(.*?)^ *```$");

    static List<Page> all() {
        return Checkout.files(Checkout.ROOT, ".md").stream().map(Page::of).toList();
    }

    static Page of(Path file) {
        return new Page(file, Checkout.read(file));
    }

    /** The fenced blocks in a language, without the indentation of their fence. */
    List<String> blocks(String language) {
        return FENCE.matcher(text)
                .results()
                .filter(block -> block.group(2).equals(language))
                .map(block -> block.group(3).replaceAll("(?m)^" + block.group(1), ""))
                .toList();
    }

    List<String> languages() {
        return FENCE.matcher(text).results().map(block -> block.group(2)).toList();
    }

    private String prose() {
        return FENCE.matcher(text).replaceAll("");
    }

    /** The targets of the links and pictures that stay inside the repository. */
    List<String> links() {
        return Checkout.matches("\\]\\(([^)\\s]+)\\)", prose().replaceAll("`[^`\\n]*`", "")).stream()
                .filter(link -> !link.contains("://"))
                .toList();
    }

    /** The headings, as GitHub makes anchors of them. */
    List<String> anchors() {
        return Checkout.matches("(?m)^#+ (.*)$", prose()).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Override
    public String toString() {
        return Checkout.ROOT.relativize(file).toString();
    }
}
