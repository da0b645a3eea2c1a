package org.equicone.scne.result;

import java.util.List;
import java.util.Map;
import org.equicone.api.Status;

/**
 * The outcome of solving a network. Unless it {@linkplain #isSolved() is solved}, the numbers are those of the best point
 * found, and not an equilibrium; an infeasible one has no flows or prices. Lists keep the model's order, which no parameter changes, and make their entries on
 * demand. Asking for a name that the model lacks is an {@link org.equicone.api.InvalidInputException}.
 *
 * <p>A three-tier model shows its manufacturers as supplies, its supply and then its sales links as links, its markets
 * as demands, and its retailers' capacities as limits; manufacturers and retailers are its owners.
 *
 * @since 1.1
 */
public interface NetworkResult {
    /** {@return why the search ended; solved only if the {@link #residual()} is within the tolerance} */
    Status status();

    /** {@return whether the status is {@link Status#SOLVED}} */
    default boolean isSolved() {
        return status() == Status.SOLVED;
    }

    /** {@return the id of the provider} */
    String solver();

    /** {@return the number of Newton steps in all solves, with those that select and mark the equilibrium} */
    int iterations();

    /** {@return the time for set-up, solve and checks, in seconds} */
    double seconds();

    /**
     * {@return the largest error in the equilibrium conditions} It is computed from the model's formulas and the flows
     * reported here, each relative to the terms of its own condition.
     */
    double residual();

    /** {@return the sizes under which this result's largest numbers are noise} Each entry has its own. */
    Resolution resolution();

    /** {@return for people: what is wrong and what to try next; empty when solved} */
    String advice();

    /** {@return sentences about the model that its author should read} */
    List<String> warnings();

    /** {@return the demands that no price can bring within the links and capacities; empty unless infeasible} */
    List<Shortage> shortages();

    /** {@return the values of the model's parameters} */
    Map<String, Double> parameters();

    /** {@return the unit of amounts, such as "t"; empty if the model gives none} */
    String quantityUnit();

    /** {@return the unit of money, such as "EUR"; empty if the model gives none} */
    String moneyUnit();

    /** {@return every node} */
    List<NetworkNode> nodes();

    /** {@return the supplies} */
    List<ActivityResult> supplies();

    /** {@return the links} */
    List<ActivityResult> links();

    /** {@return the processes} */
    List<ActivityResult> processes();

    /** {@return the demands} */
    List<DemandResult> demands();

    /** {@return a price for each good at each node where something gives or takes it} */
    List<PriceResult> prices();

    /** {@return the shared limits} */
    List<LimitResult> limits();

    /** {@return the listed firms, and then the other owners} */
    List<OwnerResult> owners();

    /** {@return who gains how much from all trade} */
    Welfare welfare();

    /** {@return the sum of all supplies} */
    double totalFlow();

    /**
     * {@return a supply, a link or a process}
     *
     * @param name its name, given or by default
     */
    ActivityResult activity(String name);

    /**
     * {@return a demand}
     *
     * @param name its name, given or by default
     */
    DemandResult demand(String name);

    /**
     * {@return the price of a good at a node}
     *
     * @param node the node's name
     * @param good the good's name; empty in a model without goods
     */
    PriceResult price(String node, String good);

    /**
     * {@return a shared limit}
     *
     * @param name its name
     */
    LimitResult limit(String name);

    /**
     * {@return a firm or another owner}
     *
     * @param name its name
     */
    OwnerResult owner(String name);
}
