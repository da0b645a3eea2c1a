package org.equicone.scne.translate;

import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.scne.document.EntryList;
import org.equicone.scne.document.EntryList.Cells;
import org.equicone.scne.document.Section;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Incidence.Amount;
import org.equicone.scne.model.Markets;
import org.equicone.scne.model.NameTable;

/** The first pass over a document: names every entry, node, good and owner, and opens the markets. */
final class NameResolution {
    final Markets markets = new Markets(new NameTable("node"));
    final NameTable limits = new NameTable("limit");
    final NameTable firms = new NameTable("firm");
    final Activities activities;

    private final DocumentEntries model;

    NameResolution(DocumentEntries model) {
        this.model = model;
        for (String good : model.document.goods) {
            String fault = markets.goods.add(good) < 0 ? NameTable.fault(good) : "it is listed twice";
            if (!fault.isEmpty()) {
                throw new InvalidInputException("goods (" + Messages.quote(good) + "): " + fault);
            }
        }
        declare(Section.NODES, markets.nodes);
        declare(Section.LIMITS, limits);
        declare(Section.FIRMS, firms);
        markets.nodesAreListed = markets.nodes.size() > 0;
        activities = new Activities(
                size(Section.SUPPLIES), size(Section.LINKS), size(Section.PROCESSES), size(Section.DEMANDS));
        if (activities.firstDemand == 0 || size(Section.DEMANDS) == 0) {
            throw new InvalidInputException(
                    activities.firstDemand == 0
                            ? "supplies: a model needs at least one supply"
                            : "demands: a model needs at least one demand");
        }
        for (Section section : DocumentEntries.ENTRIES.subList(0, DocumentEntries.ENTRIES.indexOf(Section.LIMITS))) {
            resolve(model.list(section));
        }
    }

    /** The index of what follows the dot in a column such as uses.CO2; a header need only resemble its name. */
    static int member(NameTable table, String column) {
        String name = column.substring(column.indexOf('.') + 1);
        for (int index = 0; table.find(name) < 0 && index < table.size(); index++) {
            if (EntryList.isHeaderOf(name, table.name(index))) {
                return index;
            }
        }
        return table.require(name);
    }

    private int size(Section section) {
        return model.list(section).size;
    }

    private void declare(Section section, NameTable table) {
        EntryList list = model.list(section);
        Cells names = list.cells("name");
        for (int row = 0; row < list.size; row++) {
            String name = names.requireText(row);
            int earlier = table.add(name);
            String fault =
                    earlier < 0 ? NameTable.fault(name) : "the name is already that of " + list.place(earlier, "");
            if (!fault.isEmpty()) {
                throw new InvalidInputException(list.place(row, "name") + " (" + Messages.quote(name) + "): " + fault);
            }
        }
    }

    private void resolve(EntryList list) {
        boolean isLink = list.section == Section.LINKS;
        Cells names = list.cells("name");
        Cells from = list.cells(isLink ? "from" : "at");
        Cells to = list.cells(isLink ? "to" : "at");
        Cells goods = list.cells("good");
        Cells owners = list.cells("owner");
        int first = model.firstEntry(list.section);
        for (int row = 0, a = first; row < list.size; row++, a++) {
            activities.from[a] = node(a, from, row);
            activities.to[a] = isLink ? node(a, to, row) : activities.from[a];
            if (list.section == Section.PROCESSES) {
                name(a, names.requireText(row), true);
            } else {
                activities.good[a] = good(a, goods, row);
                String given = names.text(row);
                name(a, given == null ? defaultName(a) : given, given != null);
                addLegs(a);
            }
            String owner = list.section == Section.DEMANDS ? null : owners.text(row);
            if (owner != null) {
                activities.owner[a] = findOrAdd(firms, owner, a, "owner");
            }
        }
    }

    private void addLegs(int a) {
        int market = markets.open(activities.from[a], activities.good[a]);
        activities.market[a] = market;
        activities.legs.add(a, market, a < activities.firstLink ? Amount.ONE : Amount.TAKEN);
        if (activities.isLink(a)) {
            if (activities.from[a] == activities.to[a]) {
                throw model.fault(a, "to", "a link must end at another node than it starts at");
            }
            activities.legs.add(a, markets.open(activities.to[a], activities.good[a]), Amount.DELIVERED);
        } else if (activities.isDemand(a)) {
            if (markets.demand(market) >= 0) {
                throw model.fault(
                        a,
                        "at",
                        "a node has at most one demand for each good, and " + model.place(markets.demand(market), "")
                                + " is there already; add the two up, or give one a node and a link of its own");
            }
            markets.setDemand(market, a);
        }
    }

    private String defaultName(int a) {
        String node = markets.nodes.name(activities.from[a]);
        String rest = activities.isLink(a)
                ? " -> " + markets.nodes.name(activities.to[a])
                : activities.isDemand(a) ? " demand" : " supply";
        return node + rest + markets.suffix(activities.good[a]);
    }

    private void name(int a, String name, boolean given) {
        int earlier = model.activityNames.add(name);
        if (earlier >= 0) {
            String remedy = activities.isDemand(a)
                    ? "; a node has at most one demand for each good"
                    : "; parallel links, and several supplies at one node, need a \"name\" each";
            throw model.fault(
                    a,
                    given ? "name" : "",
                    "the name is already that of " + model.place(earlier, "") + (given ? "" : remedy));
        } else if (given && !NameTable.fault(name).isEmpty()) {
            throw model.fault(a, "name", NameTable.fault(name));
        }
    }

    private int node(int a, Cells cells, int row) {
        String name = cells.requireText(row);
        if (name.equals("*") && markets.nodes.find(name) < 0) {
            throw model.fault(a, cells.key, "scne/2 has no wildcards; list each entry, and share keys by \"defaults\"");
        }
        return markets.nodesAreListed
                ? require(markets.nodes, name, a, cells.key)
                : findOrAdd(markets.nodes, name, a, cells.key);
    }

    private int good(int a, Cells cells, int row) {
        if (markets.goods.size() > 0) {
            return require(markets.goods, cells.requireText(row), a, "good");
        } else if (cells.isFilled(row)) {
            throw model.fault(a, "good", "the model has no list of \"goods\"; add one");
        }
        return -1;
    }

    private int require(NameTable table, String name, int a, String key) {
        try {
            return table.require(name);
        } catch (InvalidInputException unknown) {
            throw model.fault(a, key, unknown);
        }
    }

    private int findOrAdd(NameTable table, String name, int a, String key) {
        int index = table.find(name);
        if (index >= 0) {
            return index;
        } else if (!NameTable.fault(name).isEmpty()) {
            throw model.fault(a, key, NameTable.fault(name));
        }
        table.add(name);
        return table.size() - 1;
    }

    /** An owner that is not listed takes prices, which is seldom meant if a listed firm owns nothing. */
    void warnOfIdleFirms(List<String> warnings) {
        int listed = size(Section.FIRMS);
        boolean[] owns = new boolean[firms.size()];
        for (int owner : activities.owner) {
            if (owner >= 0) {
                owns[owner] = true;
            }
        }
        WarningGroup group = new WarningGroup(warnings, "firms are in doubt");
        List<String> listedNames = firms.all().subList(0, listed);
        for (int firm = 0; firm < owns.length; firm++) {
            String name = firms.name(firm);
            String suggestion = firm < listed || listed == 0 ? "" : Pitfalls.misspelling(name, listedNames);
            if (!owns[firm] && group.admits()) {
                group.add(model.place(model.firstEntry(Section.FIRMS) + firm, "") + " is the owner of nothing.");
            } else if (!suggestion.isEmpty() && group.admits()) {
                group.add("The owner " + Messages.quote(name) + " is not among the firms, so it takes prices as given"
                        + suggestion);
            }
        }
        group.close();
    }
}
