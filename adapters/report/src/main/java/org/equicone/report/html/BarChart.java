package org.equicone.report.html;

import java.io.IOException;
import java.util.Map;
import org.equicone.report.table.Dimension;

/** Named amounts as horizontal bars, with losses to the left of zero. It is HTML, so names wrap on a phone. */
public record BarChart(Map<String, Double> amounts, Dimension dimension, boolean ofChanges) {
    public void writeTo(HtmlPage page) throws IOException {
        double low = 0;
        double high = 0;
        for (double amount : amounts.values()) {
            low = Math.min(low, amount);
            high = Math.max(high, amount);
        }
        double percent = high > low ? 100 / (high - low) : 0;
        double[] values =
                amounts.values().stream().mapToDouble(amount -> amount).toArray();
        int decimals =
                Math.min(dimension.decimalsFor(values), Math.max(0, dimension.decimals(Math.max(high, -low)) - 2));
        page.html("<div class=\"bars\">\n");
        for (Map.Entry<String, Double> bar : amounts.entrySet()) {
            double amount = bar.getValue();
            String colour = amount < 0 ? "down" : ofChanges ? "up" : "c0";
            page.html(Markup.element("span", "", bar.getKey()) + "<span><i class=\"" + colour + "\" style=\"left:"
                    + Markup.at(percent * (Math.min(amount, 0) - low)) + "%;width:"
                    + Markup.at(percent * Math.abs(amount)) + "%\"></i></span>"
                    + Markup.element(
                            "strong", "", (ofChanges && amount > 0 ? "+" : "") + dimension.text(amount, decimals))
                    + "\n");
        }
        page.html("</div>\n");
    }
}
