package org.equicone.scne.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;

/** Numbers names in the order of their arrival. A reference need only look like its name. */
public final class NameTable {
    /** Names may hold commas themselves; this many are tried as the end of one. */
    private static final int MAX_COMMAS = 100;

    private final String noun;
    private final List<String> names = new ArrayList<>();
    private final ObjectIntHashMap<String> exact = new ObjectIntHashMap<>();

    /** The names that differ from their normal form, by that form; −1 where two have the same. */
    private final ObjectIntHashMap<String> normalised = new ObjectIntHashMap<>();

    /** The noun says in messages what the names stand for. */
    public NameTable(String noun) {
        this.noun = noun;
    }

    /** Why a text cannot be a name; empty if it can. */
    public static String fault(String name) {
        if (name.isBlank()) {
            return "a name must not be blank";
        }
        for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
            int c = name.codePointAt(at);
            if (c >= Character.MIN_SURROGATE && (c == 0xFFFD || c <= Character.MAX_SURROGATE)) {
                return "the name has a character that was not decoded; save the file as UTF-8";
            }
        }
        return "";
    }

    /** Appends a name, and returns the index of an earlier equal one, or −1. */
    public int add(String name) {
        int index = names.size();
        names.add(name);
        int first = exact.getIfAbsentPut(name, index);
        String normal = normalForm(name);
        if (!normal.equals(name)) {
            normalised.put(normal, normalised.containsKey(normal) ? -1 : index);
        }
        return first == index ? -1 : first;
    }

    /** The index of a name, or of the one name that looks the same, or −1. */
    public int find(String name) {
        int index = exact.getIfAbsent(name, -1);
        if (index >= 0) {
            return index;
        }
        String normal = normalForm(name);
        return exact.getIfAbsent(normal, normalised.getIfAbsent(normal, -1));
    }

    /** The index of a name that must exist; a refusal suggests the nearest. */
    public int require(String name) {
        int index = find(name);
        if (index < 0) {
            throw new InvalidInputException(
                    "unknown " + noun + " " + Messages.quote(name.strip()) + Messages.suggestion(name, names));
        }
        return index;
    }

    /** The comma in a text that has one of these names before it and one of the others after it, or −1. */
    public int commaBefore(NameTable others, String text) {
        int comma = text.indexOf(',');
        for (int tried = 0; comma >= 0 && tried < MAX_COMMAS; tried++) {
            if (find(text.substring(0, comma)) >= 0 && others.find(text.substring(comma + 1)) >= 0) {
                return comma;
            }
            comma = text.indexOf(',', comma + 1);
        }
        return -1;
    }

    public String name(int index) {
        return names.get(index);
    }

    public List<String> all() {
        return Collections.unmodifiableList(names);
    }

    public int size() {
        return names.size();
    }

    /** A name without the differences that nobody can see: outer or unbreakable spaces, and how accents are encoded. */
    private static String normalForm(String name) {
        for (int at = 0; at < name.length(); at++) {
            if (name.charAt(at) > 127) {
                return Normalizer.normalize(name, Normalizer.Form.NFC)
                        .replace('\u00a0', ' ')
                        .strip();
            }
        }
        return name.strip();
    }
}
