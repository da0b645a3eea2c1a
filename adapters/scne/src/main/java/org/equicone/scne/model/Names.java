package org.equicone.scne.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.InvalidInputException;
import org.equicone.scne.formula.Spelling;

/** The nodes of a network, numbered through the tiers: manufacturers, then retailers, then markets. */
public final class Names {
    public static final int MANUFACTURERS = 0;
    public static final int RETAILERS = 1;
    public static final int MARKETS = 2;

    private static final List<String> MEMBERS = List.of("manufacturer", "retailer", "market");

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> nodes = new HashMap<>();

    /** The nodes by the looks of their names; −1 where two look alike. */
    private final Map<String, Integer> looks = new HashMap<>();

    private final int[] starts = new int[4];

    Names(Description model) {
        starts[1] = model.manufacturers().size();
        starts[2] = starts[1] + model.retailers().size();
        starts[3] = starts[2] + model.markets().size();
        for (int tier = 0; tier < 3; tier++) {
            if (size(tier) == 0) {
                throw new InvalidInputException(member(tier) + "s: a model needs at least one " + member(tier));
            }
        }
        for (Description.FirmEntry firm : model.manufacturers()) {
            add(firm.name());
        }
        for (Description.FirmEntry firm : model.retailers()) {
            add(firm.name());
        }
        for (Description.MarketEntry market : model.markets()) {
            add(market.name());
        }
    }

    private void add(String name) {
        int node = names.size();
        names.add(name);
        Integer earlier = nodes.put(name, node);
        looks.put(look(name), looks.containsKey(look(name)) ? -1 : node);
        String fault = earlier == null ? fault(name) : "the name is already that of " + path(earlier);
        if (!fault.isEmpty()) {
            throw new InvalidInputException(place(node, "name") + ": " + fault);
        }
    }

    private static String fault(String name) {
        if (name.isBlank() || name.equals(Description.EVERY)) {
            return "a name must not be blank, nor \"*\", which stands for a whole tier";
        }
        for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
            int c = name.codePointAt(at);
            if (c == 0xFFFD || Character.getType(c) == Character.SURROGATE) {
                return "the name has a character that was not decoded; save the file as UTF-8";
            }
        }
        return "";
    }

    /** The number of nodes. */
    public int size() {
        return starts[3];
    }

    public int size(int tier) {
        return starts[tier + 1] - starts[tier];
    }

    /** The first node of a tier. */
    public int start(int tier) {
        return starts[tier];
    }

    public int tier(int node) {
        return node < starts[1] ? MANUFACTURERS : node < starts[2] ? RETAILERS : MARKETS;
    }

    public String name(int node) {
        return names.get(node);
    }

    /** The node of a name, or of the one name that looks the same, or −1. */
    int find(String name) {
        Integer node = nodes.get(name);
        return node != null ? node : looks.getOrDefault(look(name), -1);
    }

    /** A name without the differences that nobody can see: outer or unbreakable spaces, and how accents are encoded. */
    private static String look(String name) {
        for (int at = 0; at < name.length(); at++) {
            if (name.charAt(at) > 127) {
                return Normalizer.normalize(name, Normalizer.Form.NFC)
                        .replace('\u00a0', ' ')
                        .strip();
            }
        }
        return name.strip();
    }

    /** The node of a name that must belong to one of a run of tiers. */
    public int require(String name, int firstTier, int lastTier) {
        int node = find(name);
        if (node >= starts[firstTier] && node < starts[lastTier + 1]) {
            return node;
        }
        String wanted = member(firstTier) + (firstTier == lastTier ? "" : " or " + member(lastTier));
        if (node >= 0) {
            throw new InvalidInputException(Spelling.quote(name) + " is a " + member(tier(node)) + ", not a " + wanted);
        }
        throw new InvalidInputException("unknown " + wanted + " " + Spelling.quote(name.strip())
                + Spelling.suggestion(name, names.subList(starts[firstTier], starts[lastTier + 1])));
    }

    /** The JSON path of one of a node's keys, with the node's name. */
    String place(int node, String key) {
        return path(node) + "." + key + " (" + Spelling.quote(name(node)) + ")";
    }

    static String member(int tier) {
        return MEMBERS.get(tier);
    }

    private String path(int node) {
        return member(tier(node)) + "s[" + (node - starts[tier(node)]) + "]";
    }
}
