package org.equicone.cli.scne;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.equicone.io.AtomicFile;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.FirmResult;
import org.equicone.scne.LinkResult;
import org.equicone.scne.MarketResult;

/** An equilibrium as one rectangular table, with a row for each firm, market and link, ready to filter or pivot. */
record SolveCsv(Equilibrium equilibrium) implements AtomicFile.Content {
    private static final double NONE = Double.NaN;

    @Override
    public void writeTo(Writer out) throws IOException {
        List<String> names = new ArrayList<>();
        equilibrium.manufacturers().forEach(firm -> names.add(firm.name()));
        equilibrium.retailers().forEach(firm -> names.add(firm.name()));
        equilibrium.markets().forEach(market -> names.add(market.name()));
        Csv csv = new Csv(out, names);
        csv.text("kind", "name", "from", "to", "flow", "price", "profit", "worstCaseProfit", "status")
                .endRow();
        firms(csv, "manufacturer", equilibrium.manufacturers());
        firms(csv, "retailer", equilibrium.retailers());
        for (MarketResult market : equilibrium.markets()) {
            end(csv.text("market", market.name(), "", "")
                    .numbers(market.demand(), Sheet.number(market.price()), NONE, NONE));
        }
        links(csv, "supplyLink", equilibrium.supplyLinks());
        links(csv, "salesLink", equilibrium.salesLinks());
        end(csv.text("total", "", "", "").numbers(equilibrium.totalFlow(), NONE, NONE, NONE));
    }

    private void firms(Csv csv, String kind, List<FirmResult> firms) throws IOException {
        for (FirmResult firm : firms) {
            end(csv.text(kind, firm.name(), "", "")
                    .numbers(firm.total(), Sheet.number(firm.price()), firm.profit(), firm.worstCaseProfit()));
        }
    }

    private void links(Csv csv, String kind, List<LinkResult> links) throws IOException {
        for (LinkResult link : links) {
            end(csv.text(kind, "", link.from(), link.to())
                    .numbers(link.flow(), Sheet.number(link.price()), NONE, NONE));
        }
    }

    private void end(Csv csv) throws IOException {
        csv.text(equilibrium.status().toString()).endRow();
    }
}
