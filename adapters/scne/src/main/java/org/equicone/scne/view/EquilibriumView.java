package org.equicone.scne.view;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Status;
import org.equicone.io.Messages;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Markets;
import org.equicone.scne.result.ActivityResult;
import org.equicone.scne.result.DemandResult;
import org.equicone.scne.result.LimitResult;
import org.equicone.scne.result.NetworkNode;
import org.equicone.scne.result.NetworkResult;
import org.equicone.scne.result.OwnerResult;
import org.equicone.scne.result.PriceResult;
import org.equicone.scne.result.Resolution;
import org.equicone.scne.result.Shortage;
import org.equicone.scne.result.Welfare;
import org.equicone.scne.tiers.TierModel;
import org.equicone.scne.tiers.TierNames;
import org.equicone.scne.translate.DocumentEntries;

/** The result of a model of either format. */
public record EquilibriumView(ResultFigures figures, SearchOutcome outcome) implements NetworkResult {
    /** Errors add up along a chain, so a number is trusted only above this many times the tolerance. */
    private static final double NOISE = 10;

    private record NodeView(String name, OptionalDouble x, OptionalDouble y) implements NetworkNode {}

    private record NoiseFloor(double flow, double price, double money) implements Resolution {}

    public Economy economy() {
        return figures.economy;
    }

    @Override
    public Status status() {
        return outcome.status();
    }

    @Override
    public String solver() {
        return outcome.solver();
    }

    @Override
    public int iterations() {
        return outcome.iterations();
    }

    @Override
    public double seconds() {
        return outcome.seconds();
    }

    @Override
    public double residual() {
        return outcome.residual();
    }

    @Override
    public Resolution resolution() {
        double share = NOISE * outcome.tolerance();
        return new NoiseFloor(
                share * outcome.flowSize(),
                share * outcome.priceSize(),
                share * outcome.flowSize() * outcome.priceSize());
    }

    @Override
    public String advice() {
        return outcome.advice();
    }

    @Override
    public List<String> warnings() {
        return outcome.warnings();
    }

    @Override
    public List<Shortage> shortages() {
        return outcome.shortages();
    }

    @Override
    public Map<String, Double> parameters() {
        return figures.evaluation.instance.parameters();
    }

    @Override
    public String quantityUnit() {
        return economy().source instanceof DocumentEntries model ? model.document().quantityUnit : "";
    }

    @Override
    public String moneyUnit() {
        return economy().source instanceof DocumentEntries model ? model.document().moneyUnit : "";
    }

    @Override
    public List<NetworkNode> nodes() {
        return new OnDemandList<>(
                0,
                economy().markets.nodes.size(),
                node -> new NodeView(economy().markets.nodes.name(node), coordinate(node, "x"), coordinate(node, "y")));
    }

    @Override
    public List<ActivityResult> supplies() {
        if (economy().source instanceof TierModel tiers) {
            int manufacturers = tiers.names().size(TierNames.MANUFACTURERS);
            return new OnDemandList<>(0, manufacturers, firm -> new ManufacturerView(figures, tiers, firm));
        }
        return activities(0, activities().firstLink);
    }

    @Override
    public List<ActivityResult> links() {
        return activities(activities().firstLink, activities().firstProcess);
    }

    @Override
    public List<ActivityResult> processes() {
        return activities(activities().firstProcess, activities().firstDemand);
    }

    @Override
    public List<DemandResult> demands() {
        return new OnDemandList<>(activities().firstDemand, activities().size, a -> new DemandView(figures, a));
    }

    @Override
    public List<PriceResult> prices() {
        return new OnDemandList<>(0, economy().markets.size(), market -> new PriceView(figures, market));
    }

    /** Those of manufacturers come first, and are shown with the supplies. */
    @Override
    public List<LimitResult> limits() {
        int first = 0;
        if (economy().source instanceof TierModel tiers) {
            for (int firm = 0; firm < tiers.names().size(TierNames.MANUFACTURERS); firm++) {
                first += tiers.limit(firm) >= 0 ? 1 : 0;
            }
        }
        return new OnDemandList<>(first, economy().limits.size(), limit -> new LimitView(figures, limit));
    }

    @Override
    public List<OwnerResult> owners() {
        return new OnDemandList<>(0, economy().firms.size(), firm -> new OwnerView(figures, firm));
    }

    @Override
    public Welfare welfare() {
        return new WelfareView(figures.welfare());
    }

    @Override
    public double totalFlow() {
        double total = 0;
        for (ActivityResult supply : supplies()) {
            total += supply.flow();
        }
        return total;
    }

    @Override
    public ActivityResult activity(String name) {
        int firm = economy().firms.find(name);
        if (economy().source.isThreeTier() && firm >= 0 && firm < supplies().size()) {
            return supplies().get(firm);
        }
        return new ActivityView(figures, require(name, false));
    }

    @Override
    public DemandResult demand(String name) {
        return new DemandView(figures, require(name, true));
    }

    @Override
    public PriceResult price(String node, String good) {
        Markets markets = economy().markets;
        boolean nameless = good.isEmpty() && markets.goods.size() == 0;
        int market = markets.find(markets.nodes.require(node), nameless ? -1 : markets.goods.require(good));
        if (market < 0) {
            throw new InvalidInputException("there is no price " + (nameless ? "" : "of " + Messages.quote(good) + " ")
                    + "at " + Messages.quote(node));
        }
        return new PriceView(figures, market);
    }

    @Override
    public LimitResult limit(String name) {
        return new LimitView(figures, economy().limits.require(name));
    }

    @Override
    public OwnerResult owner(String name) {
        return new OwnerView(figures, economy().firms.require(name));
    }

    @Override
    public String toString() {
        return status() + " by " + solver() + " in " + iterations() + " steps"
                + (isSolved() ? ", total flow " + totalFlow() : ". " + advice());
    }

    private Activities activities() {
        return economy().activities;
    }

    private List<ActivityResult> activities(int first, int end) {
        return new OnDemandList<>(first, end, a -> new ActivityView(figures, a));
    }

    private OptionalDouble coordinate(int node, String key) {
        return ResultFigures.ifFinite(
                economy().source instanceof DocumentEntries model ? model.coordinate(node, key) : Double.NaN);
    }

    private int require(String name, boolean demand) {
        int a = economy().source.activity(name);
        if (activities().isDemand(a) != demand) {
            throw new InvalidInputException(Messages.quote(name) + (demand ? " is not a demand" : " is a demand"));
        }
        return a;
    }
}
