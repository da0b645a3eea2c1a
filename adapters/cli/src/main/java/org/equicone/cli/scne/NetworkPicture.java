package org.equicone.cli.scne;

import static org.equicone.cli.scne.Page.at;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.equicone.report.text.Numbers;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.FirmResult;
import org.equicone.scne.LinkResult;
import org.equicone.scne.MarketResult;

/**
 * The network in three tiers. Links are bands as wide as their flows, stacked where they meet a node, so the picture
 * holds the same ink however many links share the trade. The smallest nodes of a long tier are drawn as one.
 */
final class NetworkPicture {
    private static final int MAX_NODES = 60;
    private static final int MAX_IDLE = 8;
    private static final int MAX_LINKS_WITH_UNUSED = 80;
    private static final double WIDTH = 1120;
    private static final double BOX = 160;
    private static final double PITCH = (WIDTH - 2 - BOX) / 2;
    private static final double TOP = 28;
    private static final double ROW = 17;
    private static final double GAP = 3;
    private static final double THINNEST = 0.3;

    private final Map<String, Node> byName = new HashMap<>();
    private final List<List<Node>> tiers = new ArrayList<>();
    private final boolean showsUnused;
    private final double pixelsPerUnit;
    private final double height;
    private boolean grouped;

    private static final class Node {
        final String name;
        final Map<Node, Double> flows = new HashMap<>();
        String id = "";
        String colour = "plain";
        double inflow;
        double outflow;
        double x;
        double y;
        double height;

        /** Where the next band arrives. */
        double entry;

        Node(String name) {
            this.name = name;
        }

        double total() {
            return Math.max(inflow, outflow);
        }
    }

    NetworkPicture(Equilibrium e) {
        Map<String, Double> volumes = new HashMap<>();
        List<List<LinkResult>> links = List.of(e.supplyLinks(), e.salesLinks());
        e.manufacturers().forEach(firm -> volumes.put(firm.name(), firm.total()));
        links.forEach(list -> list.forEach(link -> volumes.merge(link.to(), link.flow(), Double::sum)));
        addTier(e.manufacturers().stream().map(FirmResult::name).toList(), volumes);
        addTier(e.retailers().stream().map(FirmResult::name).toList(), volumes);
        addTier(e.markets().stream().map(MarketResult::name).toList(), volumes);
        links.forEach(list -> list.forEach(this::addLink));
        showsUnused = e.supplyLinks().size() + e.salesLinks().size() <= MAX_LINKS_WITH_UNUSED;
        int longest = tiers.stream().mapToInt(List::size).max().orElse(1);
        double volume = tiers.stream()
                .mapToDouble(tier -> tier.stream().mapToDouble(Node::total).sum())
                .max()
                .orElse(0);
        pixelsPerUnit = volume > 0 ? (150 + 9 * longest) / volume : 0;
        double room = 300;
        for (List<Node> tier : tiers) {
            tier.forEach(node -> node.height = Math.max(ROW, pixelsPerUnit * node.total()));
            room = Math.max(
                    room, tier.stream().mapToDouble(node -> node.height + GAP).sum());
        }
        height = TOP + room;
        for (List<Node> tier : tiers) {
            place(tier, room);
        }
    }

    private void addTier(List<String> names, Map<String, Double> volumes) {
        int active = (int) names.stream()
                .filter(name -> volumes.getOrDefault(name, 0.0) > 0)
                .count();
        int wanted = names.size() - active > MAX_IDLE ? active : names.size();
        int kept = wanted == names.size() && wanted <= MAX_NODES ? wanted : Math.min(wanted, MAX_NODES - 1);
        Set<String> shown = names.stream()
                .sorted(Comparator.comparingDouble(name -> -volumes.getOrDefault(name, 0.0)))
                .limit(kept)
                .collect(Collectors.toSet());
        Node rest = new Node((names.size() - kept) + (kept >= active ? " without trade" : " others"));
        List<Node> tier = new ArrayList<>();
        for (String name : names) {
            Node node = rest;
            if (shown.contains(name)) {
                node = new Node(name);
                node.colour = tiers.size() == 2 ? "plain" : "c" + (tier.size() + 2 * tiers.size()) % Page.COLOURS;
                tier.add(node);
            }
            byName.put(name, node);
        }
        if (kept < names.size()) {
            tier.add(rest);
            grouped |= kept < active;
        }
        for (int k = 0; k < tier.size(); k++) {
            tier.get(k).id = "n" + (tiers.size() * MAX_NODES + k);
            tier.get(k).x = 1 + tiers.size() * PITCH;
        }
        tiers.add(tier);
    }

    private void addLink(LinkResult link) {
        Node from = Objects.requireNonNull(byName.get(link.from()));
        Node to = Objects.requireNonNull(byName.get(link.to()));
        from.flows.merge(to, link.flow(), Double::sum);
        from.outflow += link.flow();
        to.inflow += link.flow();
    }

    private void place(List<Node> tier, double room) {
        double gap = (room - tier.stream().mapToDouble(node -> node.height).sum()) / tier.size();
        double y = TOP + gap / 2;
        for (Node node : tier) {
            node.y = y;
            node.entry = y + (node.height - pixelsPerUnit * node.inflow) / 2;
            y += node.height + gap;
        }
    }

    void writeTo(Page page) throws IOException {
        page.element(
                "p",
                "note",
                "The width of a link is its flow. Point at a node to see its links alone."
                        + (showsUnused ? " A dashed link carries nothing." : " Links that carry nothing are left out.")
                        + (grouped ? " The smallest nodes of a long tier are drawn as one." : ""));
        StringBuilder svg = new StringBuilder("<style>");
        tiers.forEach(tier -> tier.forEach(
                node -> svg.append(".network:has(#" + node.id + ":hover) ." + node.id + "{stroke-opacity:.85}")));
        svg.append("</style>\n<svg class=\"network\" role=\"img\" aria-label=\"The network\" viewBox=\"0 0 ");
        svg.append(at(WIDTH)).append(' ').append(at(height)).append("\">\n");
        List<String> titles = List.of("Manufacturers", "Retailers", "Markets");
        for (int t = 0; t < 3; t++) {
            svg.append(Page.label("tier mid", 1 + t * PITCH + BOX / 2, TOP / 2, titles.get(t)));
            for (Node from : t < 2 ? tiers.get(t) : List.<Node>of()) {
                drawLinks(svg, from, tiers.get(t + 1));
            }
        }
        tiers.forEach(tier -> tier.forEach(node -> drawNode(svg, node)));
        page.html(svg.append("</svg>\n"));
    }

    private void drawLinks(StringBuilder svg, Node from, List<Node> ends) {
        double exit = from.y + (from.height - pixelsPerUnit * from.outflow) / 2;
        for (Node to : ends) {
            Double flow = from.flows.get(to);
            if (flow == null || (flow <= 0 && !showsUnused)) {
                continue;
            }
            double width = pixelsPerUnit * flow;
            String middle = at((from.x + BOX + to.x) / 2);
            String start = at(exit + width / 2);
            String end = at(to.entry + width / 2);
            svg.append(
                    flow <= 0
                            ? "<path class=\"unused\""
                            : "<path class=\"link " + from.colour + " " + from.id + " " + to.id + "\" stroke-width=\""
                                    + Numbers.significant(Math.max(THINNEST, width), 4) + "\"");
            svg.append(" d=\"M" + at(from.x + BOX) + " " + start + "C" + middle + " " + start + " " + middle + " " + end
                    + " " + at(to.x) + " " + end + "\">");
            svg.append(Page.tooltip(from.name + " → " + to.name + ": " + Numbers.significant(flow, 6)))
                    .append("</path>\n");
            exit += width;
            to.entry += width;
        }
    }

    private static void drawNode(StringBuilder svg, Node node) {
        String frame = " y=\"" + at(node.y) + "\" height=\"" + at(node.height) + "\"/>";
        String total = Numbers.significant(node.total(), 4);
        double middle = node.y + node.height / 2;
        svg.append("<g id=\"" + node.id + "\" class=\"node " + (node.total() > 0 ? node.colour : "plain idle") + "\">")
                .append(Page.tooltip(node.name + ": " + Numbers.significant(node.total(), 6)))
                .append("<rect x=\"" + at(node.x) + "\" width=\"" + at(BOX) + "\"" + frame)
                .append("<rect class=\"edge\" x=\"" + at(node.x + BOX - 4) + "\" width=\"4\"" + frame)
                .append(Page.label("name", node.x + 6, middle, Page.shorten(node.name, 19 - total.length())))
                .append(Page.label("end soft", node.x + BOX - 9, middle, total))
                .append("</g>\n");
    }
}
