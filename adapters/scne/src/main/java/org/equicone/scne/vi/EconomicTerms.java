package org.equicone.scne.vi;

import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;
import org.equicone.model.expr.Derivatives.Partial;
import org.equicone.model.expr.Expr;
import org.equicone.model.expr.Operator;
import org.equicone.scne.document.GivenMatrix;
import org.equicone.scne.document.Key;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.FirmProfile;
import org.equicone.scne.model.Formulas;
import org.equicone.scne.model.Instance;
import org.equicone.scne.model.Rivalry;

/** Fills a {@link NetworkField} with the marginal costs, taxes, curves, mark-ups and interactions of a model. */
final class EconomicTerms {
    private final Instance instance;
    private final Economy economy;
    private final Formulas formulas;
    private final NetworkField field;

    private EconomicTerms(CompiledEconomy compiled, Instance instance) {
        this.instance = instance;
        economy = instance.economy;
        formulas = economy.formulas;
        field = new NetworkField(compiled, instance);
    }

    static NetworkField of(CompiledEconomy compiled, Instance instance) {
        EconomicTerms terms = new EconomicTerms(compiled, instance);
        Economy economy = instance.economy;
        for (int a = 0; a < economy.activities.size; a++) {
            terms.addActivity(a);
        }
        for (int firm = 0; firm < economy.firms.size(); firm++) {
            int entry = economy.firmEntry(firm);
            terms.field.at(entry).addGradient(firm, 1, economy.formulas.get(Key.COST, entry));
            if (!economy.formulas.get(Key.MARKET_POWER, entry).is(0)) {
                int before = terms.field.terms.size();
                terms.addMarkUps(firm, instance.number(Key.MARKET_POWER, entry));
                terms.field.markUps.set(before, terms.field.terms.size());
            }
        }
        for (int k = 0; k < economy.rivalries.size(); k++) {
            terms.addRivalry(economy.rivalries.get(k), instance.scales[k]);
        }
        return terms.field;
    }

    private void addActivity(int a) {
        Activities activities = economy.activities;
        field.at(a);
        Expr curve = formulas.find(Key.QUANTITY, a);
        if (curve != null) {
            Expr clipped = curve.isConstant() && field.binding.value(curve) < 0 ? Expr.ZERO : curve;
            field.add(
                    field.curves.slot(a),
                    !activities.isDemand(a) ? 1 : instance.starved.get(activities.market[a]) ? 0 : -1,
                    clipped);
        } else if (activities.isDemand(a)) {
            field.add(a, -1, formulas.get(Key.PRICE, a));
        } else {
            int chooser = economy.ownersCosts.get(a) ? activities.owner[a] : NetworkField.OWN_LEVEL_ONLY;
            field.addGradient(chooser, 1, formulas.get(Key.COST, a));
            field.add(a, 1, formulas.get(Key.MARGINAL_COST, a));
            field.add(a, 1, formulas.get(Key.UNIT_COST, a));
            field.addConstant(a, instance.number(Key.DUTY, a));
            if (!formulas.get(Key.TARIFF, a).is(0)) {
                field.addEntry(a, economy.priceSlot(activities.market[a]), instance.number(Key.TARIFF, a));
            }
        }
    }

    /** The row of the net sales S_k gets −power · Σ_i S_i ∂P_i/∂d_k. */
    private void addMarkUps(int firm, double power) {
        FirmProfile profile = economy.profiles.get(firm);
        for (int demand : profile.demands.toArray()) {
            Expr sales = Expr.variable(profile.sales(demand));
            field.at(demand);
            for (Partial partial : field.compiled.gradient(formulas.get(Key.PRICE, demand))) {
                int row = profile.sales(field.binding.slot(partial.index()));
                if (row >= 0) {
                    field.add(row, -power, Expr.times(sales, partial.value()));
                }
            }
            Expr slope = Expr.ZERO;
            for (Partial partial : field.compiled.gradient(formulas.get(Key.QUANTITY, demand))) {
                if (field.binding.slot(partial.index()) == field.binding.slot(Formulas.OWN_PRICE)) {
                    slope = Expr.plus(slope, partial.value());
                }
            }
            if (!slope.is(0)) {
                addInverseSlope(firm, demand, -power, slope);
            }
        }
    }

    /** For a quantity curve ∂P/∂d = 1/Q′. Constant factors come out first, so that a power of p stays one power. */
    private void addInverseSlope(int firm, int demand, double weight, Expr slope) {
        double factor = 1;
        Expr rest = slope;
        while (rest.isMultiple() || (!rest.isConstant() && rest.operator() == Operator.WHEN)) {
            factor *= field.binding.value(rest.left());
            rest = rest.right();
        }
        if (rest.isConstant()) {
            factor *= field.binding.value(rest);
            rest = Expr.ONE;
        }
        if (factor == 0 && weight != 0) {
            throw new InvalidInputException(economy.source.place(demand, "quantity") + ": "
                    + Messages.quote(economy.firms.name(firm)) + " has market power here, but with these values of the"
                    + " parameters the demand is fixed; give it as a \"price\"");
        }
        Expr inverse = switch (rest.operator()) {
            case POWER -> Expr.power(rest.left(), Expr.negate(rest.right()));
            case EXP -> Expr.exp(Expr.negate(rest.left()));
            default -> Expr.power(rest, Expr.MINUS_ONE);
        };
        int sales = economy.profiles.get(firm).sales(demand);
        field.add(sales, weight == 0 ? 0 : weight / factor, Expr.times(Expr.variable(sales), inverse));
    }

    /**
     * Adds the derivatives of xᵀBy. With B = b11ᵀ and totals X, Y ≥ 0 that is bXY, and its worst case adds
     * scale · |b| · ‖M1‖ · X, so no cone is needed.
     */
    private void addRivalry(Rivalry rivalry, double scale) {
        GivenMatrix matrix = rivalry.matrix();
        int[] own = rivalry.own();
        int[] rival = rivalry.rival();
        field.at(economy.firmEntry(rivalry.firm()));
        for (int i = 0; i < own.length; i++) {
            for (int j = 0; own[i] >= 0 && j < rival.length; j++) {
                if (rival[j] >= 0 && matrix.get(i, j) != 0) {
                    field.addEntry(own[i], rival[j], matrix.get(i, j));
                    if (!matrix.isFull() || economy.activities.isChosenBy(rivalry.firm(), rival[j])) {
                        field.addSlope(rivalry.firm(), rival[j], matrix.get(i, j), Expr.variable(own[i]));
                    }
                }
            }
        }
        if (!matrix.isFull()) {
            field.addConstant(own[0], scale * rivalry.uniformPremium());
        }
    }
}
