package org.equicone.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.equicone.report.html.Markup;
import org.equicone.report.table.Dimension;

/** A node as a drawing sees it, or several that are drawn as one. */
final class Place {
    final int id;
    final String name;
    final List<Route> in = new ArrayList<>();
    final List<Route> out = new ArrayList<>();

    /** Coordinates: the model's, which may be NaN, until a layout turns them into pixels. */
    double x = Double.NaN;

    double y = Double.NaN;

    /** The amount of all goods that is supplied, made or delivered here. */
    double volume;

    /** A second line for the label, such as the price. */
    String detail = "";

    boolean supplies;
    boolean demands;

    /** Whether a capacity here earns a rent. */
    boolean full;

    /** Whether this is no node, but a point at which a long link crosses a layer. */
    boolean bend;

    int layer;

    /** The place in the layer's order, from 0 to 1. */
    double rank;

    Place(int id, String name) {
        this.id = id;
        this.name = name;
    }

    boolean isIdle() {
        return volume == 0 && !bend;
    }

    /** The start of the group that draws this place, with its tooltip. */
    String open(Dimension flow) {
        String tooltip = name + ": volume " + flow.amount(volume) + (detail.isEmpty() ? "" : "; " + detail);
        return "<g class=\"node" + (full ? " full" : isIdle() ? " idle" : "") + "\" data-node=\"" + id + "\">"
                + Markup.tooltip(tooltip);
    }
}
