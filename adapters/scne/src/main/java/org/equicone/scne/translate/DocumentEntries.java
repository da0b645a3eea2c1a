package org.equicone.scne.translate;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equicone.io.Messages;
import org.equicone.scne.document.EntryList;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.document.Section;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.NameTable;

/** A scne/2 document, and where each of its entries stands in the {@link Economy}. */
final class DocumentEntries implements Economy.Source {
    /** The lists in the order of the economy's entries. */
    static final List<Section> ENTRIES =
            List.of(Section.SUPPLIES, Section.LINKS, Section.PROCESSES, Section.DEMANDS, Section.LIMITS, Section.FIRMS);

    final NameTable activityNames = new NameTable("activity or demand");

    final NetworkDocument document;
    private final Map<Section, EntryList> lists = new EnumMap<>(Section.class);

    DocumentEntries(NetworkDocument document) {
        this.document = document;
        for (Section section : Section.values()) {
            lists.put(section, new EntryList(document, section));
        }
    }

    EntryList list(Section section) {
        return Objects.requireNonNull(lists.get(section));
    }

    /** The economy's entry for a list's first row. */
    int firstEntry(Section section) {
        int entry = 0;
        for (Section earlier : ENTRIES.subList(0, ENTRIES.indexOf(section))) {
            entry += list(earlier).size;
        }
        return entry;
    }

    @Override
    public String place(int entry, String key) {
        int row = entry;
        for (Section section : ENTRIES) {
            if (row < list(section).size) {
                boolean isActivity = entry < firstEntry(Section.LIMITS);
                String name = isActivity
                        ? entry < activityNames.size() ? activityNames.name(entry) : null
                        : list(section).cells("name").text(row);
                return list(section).place(row, key) + (name == null ? "" : " (" + Messages.quote(name) + ")");
            }
            row -= list(section).size;
        }
        return "firms";
    }

    @Override
    public String activityName(int activity) {
        return activityNames.name(activity);
    }

    @Override
    public int activity(String name) {
        return activityNames.require(name);
    }
}
