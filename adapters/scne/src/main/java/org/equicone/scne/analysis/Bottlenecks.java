package org.equicone.scne.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.scne.model.Activities;
import org.equicone.scne.model.Economy;
import org.equicone.scne.model.Incidence;
import org.equicone.scne.model.Instance;

/** The markets, limits and capacities at which one more unit would lessen some shortage. It is filled once. */
final class Bottlenecks {
    final Economy economy;
    final BitSet markets = new BitSet();
    final BitSet limits = new BitSet();
    final BitSet capacities = new BitSet();

    /** What lies upstream of one short market: the names of what is full, and the markets at which nothing gives. */
    record Causes(List<String> full, List<Integer> unsupplied) {}

    Bottlenecks(Instance instance) {
        economy = instance.economy;
    }

    /** Searches against the flow, through the markets that are scarce. */
    Causes upstreamOf(int start) {
        Activities activities = economy.activities;
        Incidence legs = activities.legs;
        Causes causes = new Causes(new ArrayList<>(), new ArrayList<>());
        BitSet seenMarkets = new BitSet();
        BitSet seenActivities = new BitSet();
        BitSet seenLimits = new BitSet();
        IntArrayList queue = IntArrayList.newListWith(start);
        seenMarkets.set(start);
        for (int next = 0; next < queue.size(); next++) {
            int market = queue.get(next);
            if (legs.first(market, true) < 0) {
                causes.unsupplied().add(market);
            }
            for (int position = legs.columnStart(market); position < legs.columnStart(market + 1); position++) {
                int a = legs.activity(legs.inColumnOrder(position));
                if (!legs.gives(legs.inColumnOrder(position)) || seenActivities.get(a)) {
                    continue;
                }
                seenActivities.set(a);
                if (capacities.get(a)) {
                    causes.full().add(economy.source.activityName(a));
                }
                for (int k = activities.uses.start(a); k < activities.uses.start(a + 1); k++) {
                    if (isNew(activities.uses.target(k), limits, seenLimits)) {
                        causes.full().add(economy.limits.name(activities.uses.target(k)));
                    }
                }
                for (int k = legs.start(a); k < legs.start(a + 1); k++) {
                    if (!legs.gives(k) && isNew(legs.target(k), markets, seenMarkets)) {
                        queue.add(legs.target(k));
                    }
                }
            }
        }
        return causes;
    }

    private static boolean isNew(int index, BitSet scarce, BitSet seen) {
        boolean isNew = scarce.get(index) && !seen.get(index);
        seen.set(index);
        return isNew;
    }
}
