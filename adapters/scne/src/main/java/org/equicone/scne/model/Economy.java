package org.equicone.scne.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.model.expr.Expr;
import org.equicone.scne.document.NetworkDocument;
import org.equicone.scne.formula.FormulaParser;

/**
 * All of a model that no parameter changes. A translation fills it and {@linkplain #close closes} it, and after that
 * nothing changes it.
 *
 * <p><b>Slots</b> number all that a formula can refer to: the activities' levels, the markets' prices, and totals, which
 * are weighted sums of levels. <b>Entries</b> number all that has formulas: the activities, the limits and the firms.
 */
public final class Economy {
    public final NetworkDocument document;
    public final Source source;
    public final NameTable parameters = new NameTable("parameter");
    public final Activities activities;
    public final Markets markets;
    public final NameTable limits;
    public final NameTable firms;
    public final Formulas formulas;
    public final List<FirmProfile> profiles = new ArrayList<>();
    public final List<Rivalry> rivalries = new ArrayList<>();

    /** For each limit, the firm that keeps what is paid for it, or −1. */
    public final IntArrayList limitOwners = new IntArrayList();

    /** The demands whose levels occur in other entries' formulas. */
    public final BitSet citedDemands = new BitSet();

    /** The activities whose cost is part of their owner's, and so is differentiated in all of the owner's levels. */
    public final BitSet ownersCosts = new BitSet();

    /** The demands whose curves count below zero too, so that no price lies beyond the end of one. */
    public final BitSet signedDemands = new BitSet();

    /** So many firms, the first ones, make goods with no activity of their own: each one's total is a supply. */
    public int producers;

    /** The markets whose prices formulas name. */
    public final BitSet citedPrices = new BitSet();

    /** What is allowed but probably not meant. */
    public final List<String> warnings = new ArrayList<>();

    private final IntArrayList totalOwners = new IntArrayList();
    private final List<String> totalNames = new ArrayList<>();

    /** How the entries are named in messages and in results. */
    public interface Source {
        /** Where a key of an entry was written, with the entry's name. */
        String place(int entry, String key);

        String activityName(int activity);

        /** The activity of a name, which must exist. */
        int activity(String name);

        /** A mistake in a key of an entry. */
        default InvalidInputException fault(int entry, String key, String cause) {
            return new InvalidInputException(place(entry, key) + ": " + cause);
        }

        default InvalidInputException fault(int entry, String key, InvalidInputException cause) {
            return new InvalidInputException(place(entry, key) + ": " + cause.getMessage(), cause);
        }
    }

    /** The limits, firms and owners must be complete, and the markets must be so before a slot is numbered. */
    public Economy(
            NetworkDocument document,
            Source source,
            Activities activities,
            Markets markets,
            NameTable limits,
            NameTable firms) {
        this.document = document;
        this.source = source;
        warnings.addAll(document.warnings);
        this.activities = activities;
        this.markets = markets;
        this.limits = limits;
        this.firms = firms;
        for (String name : document.parameters.keySet()) {
            if (!FormulaParser.isWord(name) || FormulaParser.RESERVED.contains(name)) {
                throw new InvalidInputException("parameters: " + Messages.quote(name)
                        + " cannot name a parameter; use a letter followed by letters, digits or _, and none of "
                        + String.join(", ", FormulaParser.RESERVED));
            }
            parameters.add(name);
        }
        formulas = new Formulas(entries(), parameters.size());
        for (int firm = 0; firm < firms.size(); firm++) {
            profiles.add(new FirmProfile());
        }
        for (int a = 0; a < activities.size; a++) {
            if (activities.owner[a] >= 0) {
                profiles.get(activities.owner[a]).activities.add(a);
            }
            if (activities.buyer[a] >= 0) {
                profiles.get(activities.buyer[a]).activities.add(a);
            }
        }
    }

    /** The variable for a formula that names a market's price. */
    public Expr citePrice(int market) {
        citedPrices.set(market);
        return Expr.variable(priceSlot(market));
    }

    /** Ends the adding of markets and legs. */
    public void closeMarkets() {
        activities.legs.close(activities.size, markets.size());
    }

    /** Adds a total, and returns its slot. The owner is the firm that chooses all of its members, or −1. */
    public int addTotal(String name, int owner) {
        totalNames.add(name);
        totalOwners.add(owner);
        return slots() - 1;
    }

    public void addMember(int totalSlot, int activity, Incidence.Amount amount) {
        activities.memberships.add(activity, totalSlot - firstTotal(), amount);
    }

    /** Adds a rivalry whose x has so many entries, each for the thing named; a refusal names the place. */
    public void addRivalry(Rivalry rivalry, int rows, String perRow, String perColumn) {
        String key = ".matrix";
        try {
            rivalry.matrix().requireSize(rows, perRow, rivalry.size(), perColumn);
            key = ".uncertainty";
            if (rivalry.uncertainty() != null) {
                rivalry.uncertainty().requireSize(rivalry.size(), perColumn, rivalry.size(), perColumn);
                rivalry.uncertainty().requirePositiveDefinite();
            }
        } catch (InvalidInputException mistake) {
            throw source.fault(firmEntry(rivalry.firm()), rivalry.key() + key, mistake);
        }
        profiles.get(rivalry.firm()).rivalries.add(rivalries.size());
        rivalries.add(rivalry);
    }

    public void close() {
        activities.uses.close(activities.size, limits.size());
        activities.memberships.close(activities.size, totalNames.size());
    }

    public int priceSlot(int market) {
        return activities.size + market;
    }

    public int firstTotal() {
        return priceSlot(markets.size());
    }

    public int slots() {
        return firstTotal() + totalNames.size();
    }

    public boolean isPrice(int slot) {
        return slot >= activities.size && slot < firstTotal();
    }

    public int totalOwner(int slot) {
        return totalOwners.get(slot - firstTotal());
    }

    /** A slot as a noun phrase. */
    public String slotName(int slot) {
        if (slot < activities.size) {
            return "the flow " + source.activityName(slot);
        }
        return isPrice(slot)
                ? "the price in " + markets.name(slot - activities.size)
                : totalNames.get(slot - firstTotal());
    }

    public int limitEntry(int limit) {
        return activities.size + limit;
    }

    public int firmEntry(int firm) {
        return limitEntry(limits.size()) + firm;
    }

    public int entries() {
        return firmEntry(firms.size());
    }

    /** The number of norms in the firms' costs: one for each rivalry, and then one for each firm. Some are empty. */
    public int norms() {
        return rivalries.size() + firms.size();
    }

    /** The slots that a norm's vector depends on; none if it needs no cone. */
    public int[] normSlots(int norm) {
        IntArrayList slots = new IntArrayList();
        if (norm >= rivalries.size()) {
            FirmProfile profile = profiles.get(norm - rivalries.size());
            for (int exposure : profile.exposures.toArray()) {
                slots.add(profile.exposedSlot(exposure));
            }
        } else if (rivalries.get(norm).hasCone()) {
            slots.addAll(rivalries.get(norm).own());
            slots.removeAll(-1);
        }
        return slots.toArray();
    }

    /** The index of a limit among the {@link Sizes}. */
    public int limitPlace(int limit) {
        return slots() + limit;
    }

    public int normPlace(int norm) {
        return limitPlace(limits.size()) + norm;
    }

    /** The length of the vector in a norm; 0 if it needs no cone. */
    public int normSize(int norm) {
        if (norm < rivalries.size()) {
            return rivalries.get(norm).hasCone() ? rivalries.get(norm).size() : 0;
        }
        return profiles.get(norm - rivalries.size()).exposures.size();
    }

    /** A norm as a noun phrase. */
    public String normName(int norm) {
        if (norm < rivalries.size()) {
            Rivalry rivalry = rivalries.get(norm);
            return "the worst case of " + firms.name(rivalry.firm()) + " in its " + rivalry.key();
        }
        return "the worst case of the costs and prices of " + firms.name(norm - rivalries.size());
    }
}
