package org.equicone.scne;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.equicone.api.Status;
import org.equicone.scne.check.Ledger;
import org.equicone.scne.model.Names;
import org.equicone.scne.model.Network;

/**
 * The immutable outcome of solving a {@link SupplyChain}. Unless it {@linkplain #isSolved() is solved}, the numbers are
 * those of the best point found, and not an equilibrium. Asking for a name that the model lacks is an
 * {@link org.equicone.api.InvalidInputException}.
 */
public final class Equilibrium {
    private final Network network;
    private final Ledger ledger;
    private final Verdict verdict;

    /** How the search ended. */
    record Verdict(
            Status status,
            String solver,
            int iterations,
            double seconds,
            double residual,
            String advice,
            List<String> warnings) {}

    /** A run of links, whose results are made when they are asked for. */
    private final class LinkList extends AbstractList<LinkResult> implements RandomAccess {
        private final int first;
        private final int size;

        LinkList(int first, int end) {
            this.first = first;
            size = end - first;
        }

        @Override
        public LinkResult get(int index) {
            return linkResult(first + Objects.checkIndex(index, size));
        }

        @Override
        public int size() {
            return size;
        }
    }

    Equilibrium(Network network, Ledger ledger, Verdict verdict) {
        this.network = network;
        this.ledger = ledger;
        this.verdict = verdict;
    }

    /** {@return why the search ended; solved only if the {@link #residual()} is within the tolerance} */
    public Status status() {
        return verdict.status();
    }

    /** {@return whether the status is {@link Status#SOLVED}} */
    public boolean isSolved() {
        return status() == Status.SOLVED;
    }

    /** {@return the id of the provider} */
    public String solver() {
        return verdict.solver();
    }

    /** {@return the number of Newton steps} */
    public int iterations() {
        return verdict.iterations();
    }

    /** {@return the time for set-up, solve and checks, in seconds} */
    public double seconds() {
        return verdict.seconds();
    }

    /**
     * {@return the largest error in the equilibrium conditions} It is computed from the model's formulas and the flows
     * reported here, with amounts relative to the largest total of a firm, and prices to the largest price that is paid.
     */
    public double residual() {
        return verdict.residual();
    }

    /** {@return for people: what is wrong and what to try next; empty when solved} */
    public String advice() {
        return verdict.advice();
    }

    /** {@return sentences about the model that its author should read, such as that it is not monotone} */
    public List<String> warnings() {
        return verdict.warnings();
    }

    /** {@return the values of the model's parameters} */
    public Map<String, Double> parameters() {
        return network.description().parameters();
    }

    /** {@return every supply link, in the order of the manufacturers and then of the retailers} */
    public List<LinkResult> supplyLinks() {
        return new LinkList(0, network.links().supplies());
    }

    /** {@return every sales link, in the order of the retailers and then of the markets} */
    public List<LinkResult> salesLinks() {
        return new LinkList(network.links().supplies(), network.links().size());
    }

    /** {@return the manufacturers, in the model's order} */
    public List<FirmResult> manufacturers() {
        return firms(Names.MANUFACTURERS);
    }

    /** {@return the retailers, in the model's order} */
    public List<FirmResult> retailers() {
        return firms(Names.RETAILERS);
    }

    /** {@return the markets, in the model's order} */
    public List<MarketResult> markets() {
        List<MarketResult> markets = new ArrayList<>();
        for (int node = network.firms(); node < network.names().size(); node++) {
            markets.add(marketResult(node));
        }
        return List.copyOf(markets);
    }

    /**
     * {@return a supply or sales link}
     *
     * @param from the seller's name
     * @param to the buyer's name
     */
    public LinkResult link(String from, String to) {
        return linkResult(network.links().require(from, to, Names.MANUFACTURERS, Names.RETAILERS));
    }

    /**
     * {@return a manufacturer or a retailer}
     *
     * @param name its name
     */
    public FirmResult firm(String name) {
        return firmResult(network.names().require(name, Names.MANUFACTURERS, Names.RETAILERS));
    }

    /**
     * {@return a market}
     *
     * @param name its name
     */
    public MarketResult market(String name) {
        return marketResult(network.names().require(name, Names.MARKETS, Names.MARKETS));
    }

    /** {@return the output of all manufacturers} */
    public double totalFlow() {
        double total = 0;
        for (int firm = 0; firm < network.names().size(Names.MANUFACTURERS); firm++) {
            total += ledger.accounts().total(firm);
        }
        return total;
    }

    @Override
    public String toString() {
        return status() + " by " + solver() + " in " + iterations() + " steps"
                + (isSolved() ? ", total flow " + totalFlow() : ". " + advice());
    }

    private List<FirmResult> firms(int tier) {
        List<FirmResult> firms = new ArrayList<>();
        for (int node = network.names().start(tier); node < network.names().start(tier + 1); node++) {
            firms.add(firmResult(node));
        }
        return List.copyOf(firms);
    }

    private LinkResult linkResult(int link) {
        return new LinkResult(
                network.names().name(network.links().from(link)),
                network.names().name(network.links().to(link)),
                ledger.flow(link),
                ledger.linkPrice(link));
    }

    private FirmResult firmResult(int node) {
        return new FirmResult(
                network.names().name(node),
                ledger.accounts().total(node),
                ledger.price(node),
                ledger.profit(node),
                ledger.worstCaseProfit(node));
    }

    private MarketResult marketResult(int node) {
        return new MarketResult(
                network.names().name(node),
                ledger.price(node),
                ledger.accounts().demand(node));
    }
}
