package org.equicone.cli.scne;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.equicone.report.text.TextTable;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.FirmResult;
import org.equicone.scne.LinkResult;
import org.equicone.scne.MarketResult;

/** A titled table for the terminal or a page: columns of names, then columns of numbers, of which NaN is absent. */
final class Sheet {
    final String title;
    final int textColumns;
    final String[] headings;

    private final List<Row> rows = new ArrayList<>();

    private static final class Row {
        final String[] names;
        final double[] numbers;

        Row(String[] names, double[] numbers) {
            this.names = names;
            this.numbers = numbers;
        }
    }

    Sheet(String title, int textColumns, String... headings) {
        this.title = title;
        this.textColumns = textColumns;
        this.headings = headings;
    }

    /** The manufacturers, the retailers, the markets, the supply links and the sales links. */
    static List<Sheet> of(Equilibrium equilibrium) {
        Sheet makers = new Sheet("Manufacturers", 1, "name", "output", "profit", "worst-case profit");
        for (FirmResult firm : equilibrium.manufacturers()) {
            makers.add(firm.name(), firm.total(), firm.profit(), firm.worstCaseProfit());
        }
        Sheet sellers = new Sheet("Retailers", 1, "name", "intake", "retail price", "profit", "worst-case profit");
        for (FirmResult firm : equilibrium.retailers()) {
            sellers.add(firm.name(), firm.total(), number(firm.price()), firm.profit(), firm.worstCaseProfit());
        }
        Sheet markets = new Sheet("Markets", 1, "name", "demand", "price");
        for (MarketResult market : equilibrium.markets()) {
            markets.add(market.name(), market.demand(), number(market.price()));
        }
        Sheet supplies = new Sheet("Supply links", 2, "from", "to", "flow", "wholesale price");
        for (LinkResult link : equilibrium.supplyLinks()) {
            supplies.add(new String[] {link.from(), link.to()}, link.flow(), number(link.price()));
        }
        Sheet sales = new Sheet("Sales links", 2, "from", "to", "flow");
        for (LinkResult link : equilibrium.salesLinks()) {
            sales.add(new String[] {link.from(), link.to()}, link.flow());
        }
        return List.of(makers, sellers, markets, supplies, sales);
    }

    static double number(OptionalDouble price) {
        return price.orElse(Double.NaN);
    }

    void add(String name, double... numbers) {
        add(new String[] {name}, numbers);
    }

    void add(String[] names, double... numbers) {
        rows.add(new Row(names, numbers));
    }

    int size() {
        return rows.size();
    }

    /** The number of rows whose first number, a flow or a total, is positive. */
    int active() {
        int count = 0;
        for (Row row : rows) {
            count += row.numbers[0] > 0 ? 1 : 0;
        }
        return count;
    }

    /** At most so many rows, with the largest first numbers; the title says what is left out. */
    Sheet largest(int count) {
        if (size() <= count) {
            return this;
        }
        String note = textColumns == 2 ? ", of which " + active() + " are used" : "";
        Sheet top = new Sheet(title + ": the largest " + count + " of " + size() + note, textColumns, headings);
        rows.stream()
                .sorted(Comparator.comparingDouble(row -> -row.numbers[0]))
                .limit(count)
                .forEachOrdered(top.rows::add);
        return top;
    }

    /** The rows as text, with the same decimals down each column. */
    List<String[]> cells() {
        double[] largest = new double[headings.length - textColumns];
        for (Row row : rows) {
            for (int k = 0; k < largest.length; k++) {
                largest[k] =
                        Double.isFinite(row.numbers[k]) ? Math.max(largest[k], Math.abs(row.numbers[k])) : largest[k];
            }
        }
        List<String[]> cells = new ArrayList<>();
        for (Row row : rows) {
            String[] line = new String[headings.length];
            for (int k = 0; k < line.length; k++) {
                int column = k - textColumns;
                line[k] = column < 0 ? row.names[k] : Digits.beside(row.numbers[column], largest[column]);
            }
            cells.add(line);
        }
        return cells;
    }

    void print(PrintWriter out) {
        out.println(rows.isEmpty() ? title + ": none" : title);
        if (!rows.isEmpty()) {
            TextTable table = new TextTable(textColumns, indented(headings));
            for (String[] line : cells()) {
                table.row(indented(line));
            }
            table.print(out);
        }
    }

    private static String[] indented(String[] line) {
        String[] copy = line.clone();
        copy[0] = "  " + copy[0];
        return copy;
    }
}
