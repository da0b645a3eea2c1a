package org.equicone.scne.view;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Status;
import org.equicone.io.Messages;
import org.equicone.scne.document.EntryList;
import org.equicone.scne.document.Key;
import org.equicone.scne.document.Section;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.FirmProfile;
import org.equicone.scne.model.Markets;
import org.equicone.scne.model.NameTable;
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

/** The result of a model of either format. */
public record EquilibriumView(
        ResultFigures figures,
        Status status,
        String solver,
        int iterations,
        double seconds,
        double residual,
        String advice,
        List<String> warnings,
        List<Shortage> shortages)
        implements NetworkResult {

    private record NodeView(String name, OptionalDouble x, OptionalDouble y) implements NetworkNode {}

    public Economy economy() {
        return figures.economy;
    }

    @Override
    public Resolution resolution() {
        return figures.resolution();
    }

    @Override
    public Map<String, Double> parameters() {
        return figures.evaluation.instance.parameters();
    }

    @Override
    public String quantityUnit() {
        return economy().document.text("units.quantity");
    }

    @Override
    public String moneyUnit() {
        return economy().document.text("units.money");
    }

    @Override
    public List<NetworkNode> nodes() {
        EntryList listed = new EntryList(economy().document, Section.NODES);
        NameTable names = economy().markets.nodes;
        return new OnDemandList<>(
                0,
                names.size(),
                node -> new NodeView(
                        names.name(node),
                        ResultFigures.ifFinite(
                                node < listed.size ? listed.cells(Key.X.word).number(node) : Double.NaN),
                        ResultFigures.ifFinite(
                                node < listed.size ? listed.cells(Key.Y.word).number(node) : Double.NaN)));
    }

    @Override
    public List<ActivityResult> supplies() {
        if (economy().producers > 0) {
            return new OnDemandList<>(0, economy().producers, firm -> ActivityView.ofProducer(figures, firm));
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
        return new OnDemandList<>(activities().firstDemand, activities().size, a -> DemandView.of(figures, a));
    }

    @Override
    public List<PriceResult> prices() {
        return new OnDemandList<>(0, economy().markets.size(), market -> PriceView.of(figures, market));
    }

    /** Those of producers come first, and are shown with the supplies. */
    @Override
    public List<LimitResult> limits() {
        int first = 0;
        for (FirmProfile producer : economy().profiles.subList(0, economy().producers)) {
            first += producer.limit >= 0 ? 1 : 0;
        }
        return new OnDemandList<>(first, economy().limits.size(), limit -> LimitView.of(figures, limit));
    }

    @Override
    public List<OwnerResult> owners() {
        return new OnDemandList<>(0, economy().firms.size(), firm -> OwnerView.of(figures, firm));
    }

    @Override
    public Welfare welfare() {
        return WelfareView.of(figures.welfare());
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
        if (firm >= 0 && firm < economy().producers) {
            return supplies().get(firm);
        }
        return ActivityView.of(figures, require(name, false));
    }

    @Override
    public DemandResult demand(String name) {
        return DemandView.of(figures, require(name, true));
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
        return PriceView.of(figures, market);
    }

    @Override
    public LimitResult limit(String name) {
        return LimitView.of(figures, economy().limits.require(name));
    }

    @Override
    public OwnerResult owner(String name) {
        return OwnerView.of(figures, economy().firms.require(name));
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
        return new OnDemandList<>(first, end, a -> ActivityView.of(figures, a));
    }

    private int require(String name, boolean demand) {
        int a = economy().source.activity(name);
        if (activities().isDemand(a) != demand) {
            throw new InvalidInputException(Messages.quote(name) + (demand ? " is not a demand" : " is a demand"));
        }
        return a;
    }
}
