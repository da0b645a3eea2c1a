package org.equicone.scne;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.equicone.api.Status;
import org.equicone.scne.check.WelfareAccounts;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.FirmProfile;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.tiers.TierNames;
import org.equicone.scne.view.EquilibriumView;
import org.equicone.scne.view.OnDemandList;
import org.equicone.scne.view.ResultFigures;

/**
 * The immutable outcome of solving a {@link SupplyChain}. Unless it {@linkplain #isSolved() is solved}, the numbers are
 * those of the best point found, and not an equilibrium. Asking for a name that the model lacks is an
 * {@link org.equicone.api.InvalidInputException}.
 */
public final class Equilibrium {
    private final EquilibriumView view;
    private final ResultFigures figures;
    private final Economy economy;
    private final TierNames names;

    /** The number of supply links, which come before the sales links. */
    private final int supplies;

    Equilibrium(EquilibriumView view) {
        this.view = view;
        figures = view.figures();
        economy = view.economy();
        names = new TierNames(economy.document);
        int count = 0;
        for (FirmProfile manufacturer : economy.profiles.subList(0, economy.producers)) {
            count += manufacturer.activities.size();
        }
        supplies = count;
    }

    /**
     * {@return a network's result by manufacturers, retailers and markets, if its model has the format scne/1}
     *
     * @param result the result of a {@link Network}
     * @since 1.1
     */
    public static Optional<Equilibrium> of(NetworkResult result) {
        return result instanceof EquilibriumView found && found.economy().producers > 0
                ? Optional.of(new Equilibrium(found))
                : Optional.empty();
    }

    /**
     * {@return this outcome as that of a general network, with rents, gaps, welfare and what is not unique}
     *
     * @since 1.1
     */
    public NetworkResult result() {
        return view;
    }

    /** {@return why the search ended; solved only if the {@link #residual()} is within the tolerance} */
    public Status status() {
        return view.status();
    }

    /** {@return whether the status is {@link Status#SOLVED}} */
    public boolean isSolved() {
        return status() == Status.SOLVED;
    }

    /** {@return the id of the provider} */
    public String solver() {
        return view.solver();
    }

    /** {@return the number of Newton steps} */
    public int iterations() {
        return view.iterations();
    }

    /** {@return the time for set-up, solve and checks, in seconds} */
    public double seconds() {
        return view.seconds();
    }

    /**
     * {@return the largest error in the equilibrium conditions} It is computed from the model's formulas and the flows
     * reported here, each relative to the terms of its own condition.
     */
    public double residual() {
        return view.residual();
    }

    /** {@return for people: what is wrong and what to try next; empty when solved} */
    public String advice() {
        return view.advice();
    }

    /** {@return sentences about the model that its author should read, such as that it is not monotone} */
    public List<String> warnings() {
        return view.warnings();
    }

    /** {@return the values of the model's parameters} */
    public Map<String, Double> parameters() {
        return view.parameters();
    }

    /** {@return every supply link, in the order of the manufacturers and then of the retailers} */
    public List<LinkResult> supplyLinks() {
        return new OnDemandList<>(0, supplies, this::linkResult);
    }

    /** {@return every sales link, in the order of the retailers and then of the markets} */
    public List<LinkResult> salesLinks() {
        return new OnDemandList<>(supplies, economy.activities.firstDemand, this::linkResult);
    }

    /** {@return the manufacturers, in the model's order} */
    public List<FirmResult> manufacturers() {
        return firms(TierNames.MANUFACTURERS);
    }

    /** {@return the retailers, in the model's order} */
    public List<FirmResult> retailers() {
        return firms(TierNames.RETAILERS);
    }

    /** {@return the markets, in the model's order} */
    public List<MarketResult> markets() {
        return List.copyOf(new OnDemandList<>(names.start(TierNames.MARKETS), names.size(), this::marketResult));
    }

    /**
     * {@return a supply or sales link}
     *
     * @param from the seller's name
     * @param to the buyer's name
     */
    public LinkResult link(String from, String to) {
        return linkResult(names.link(economy.activities, from, to, TierNames.MANUFACTURERS, TierNames.RETAILERS));
    }

    /**
     * {@return a manufacturer or a retailer}
     *
     * @param name its name
     */
    public FirmResult firm(String name) {
        return firmResult(names.require(name, TierNames.MANUFACTURERS, TierNames.RETAILERS));
    }

    /**
     * {@return a market}
     *
     * @param name its name
     */
    public MarketResult market(String name) {
        return marketResult(names.require(name, TierNames.MARKETS, TierNames.MARKETS));
    }

    /** {@return the output of all manufacturers} */
    public double totalFlow() {
        return view.totalFlow();
    }

    @Override
    public String toString() {
        return view.toString();
    }

    private List<FirmResult> firms(int tier) {
        return List.copyOf(new OnDemandList<>(names.start(tier), names.start(tier + 1), this::firmResult));
    }

    private LinkResult linkResult(int link) {
        double flow = figures.evaluation.slot(link);
        return new LinkResult(
                names.name(economy.activities.from[link]),
                names.name(economy.activities.to[link]),
                flow,
                link < supplies && flow > 0
                        ? OptionalDouble.of(WelfareAccounts.wholesalePrice(figures.evaluation, link))
                        : OptionalDouble.empty());
    }

    private FirmResult firmResult(int node) {
        boolean sells = names.tier(node) == TierNames.RETAILERS && figures.isTraded(names.market(node));
        return new FirmResult(
                names.name(node),
                figures.evaluation.slot(economy.profiles.get(node).total),
                sells ? figures.price(names.market(node)) : OptionalDouble.empty(),
                figures.welfare().profit(node),
                figures.welfare().worstCaseProfit(node));
    }

    private MarketResult marketResult(int node) {
        int market = names.market(node);
        return new MarketResult(
                names.name(node),
                figures.price(market),
                status() == Status.INFEASIBLE ? 0 : figures.evaluation.curveValue(market));
    }
}
