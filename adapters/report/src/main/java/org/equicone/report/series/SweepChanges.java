package org.equicone.report.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equicone.report.solve.Gains;
import org.equicone.report.solve.TierLists;
import org.equicone.report.table.Measure;
import org.equicone.report.table.Ranking;
import org.equicone.report.text.Text;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.result.NetworkResult;

/** What changes from the first solved point of a sweep to its last. */
record SweepChanges(String span, SideBySide flows, Gains gains, double totalChange) {
    /** Empty without two solved points. */
    static Optional<SweepChanges> of(SweepLog log) {
        if (log.first == null || log.last == null || log.first.values().equals(log.last.values())) {
            return Optional.empty();
        }
        NetworkResult first = log.first.result().orElseThrow();
        NetworkResult last = log.last.result().orElseThrow();
        Map<String, NetworkResult> ends = new LinkedHashMap<>(Map.of(Text.assignments(log.first.values()), first));
        ends.put(Text.assignments(log.last.values()), last);
        Measure ofNetwork = first.links().isEmpty() ? Measure.FLOWS : Measure.LINKS;
        SideBySide flows = new SideBySide(Equilibrium.of(first).isPresent() ? TierLists.SUPPLY_FLOWS : ofNetwork, ends);
        List<SideBySide.Row> supplies = new SideBySide(Measure.SUPPLIES, ends)
                .rows.stream().filter(row -> row.change(1) != 0).toList();
        double total = supplies.stream().mapToDouble(row -> row.change(1)).sum();
        total = Math.abs(total)
                        > supplies.stream().mapToDouble(row -> row.noise).sum()
                ? total
                : 0;
        return Optional.of(
                new SweepChanges(String.join(" to ", ends.keySet()), flows, Gains.between(first, last), total));
    }

    /** One sentence on what falls most, what rises most, and the total. A flow that is one of many is no evidence. */
    String conclusion() {
        StringBuilder text = new StringBuilder("From " + span + ", ");
        List<SideBySide.Row> unique =
                flows.rows.stream().filter(row -> row.marks.isEmpty()).toList();
        String caveat = unique.size() < flows.rows.size()
                ? " Flows that the model does not determine are not ranked here."
                : "";
        for (int sign : new int[] {-1, 1}) {
            for (SideBySide.Row row : Ranking.largest(unique, each -> sign * each.change(1), 1)) {
                if (sign * row.change(1) > 0) {
                    text.append(row.name + (sign < 0 ? " falls" : " rises") + " most, by "
                            + flows.dimension.amount(sign * row.change(1)) + "; ");
                }
            }
        }
        String amount = (totalChange < 0 ? "falls by " : "rises by ") + flows.dimension.amount(Math.abs(totalChange));
        return text + "the total flow " + (totalChange == 0 ? "stays the same" : amount) + "." + caveat;
    }
}
