package org.equicone.report.series;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equicone.report.solve.Gains;
import org.equicone.report.table.Ranking;
import org.equicone.scne.Equilibrium;
import org.equicone.scne.result.NetworkResult;

/** What changes from the first solved point of a sweep to its last. */
final class SweepChanges {
    final SideBySide flows;
    final Gains gains;

    private final List<String> labels;
    private final double totalChange;

    private SweepChanges(Map<String, NetworkResult> ends) {
        labels = List.copyOf(ends.keySet());
        List<NetworkResult> results = List.copyOf(ends.values());
        NetworkResult first = results.get(0);
        Measure ofNetwork = first.links().isEmpty() ? Measure.FLOWS : Measure.LINKS;
        flows = new SideBySide(Equilibrium.of(first).isPresent() ? Measure.SUPPLY_LINKS : ofNetwork, ends);
        gains = Gains.between(first, results.get(1));
        totalChange = flows.dimension.clean(results.get(1).totalFlow() - first.totalFlow());
    }

    /** Empty without two solved points. */
    static Optional<SweepChanges> of(SweepLog log) {
        return log.ends().isEmpty() ? Optional.empty() : Optional.of(new SweepChanges(log.ends()));
    }

    /** One sentence on what falls most, what rises most, and the total. A flow that is one of many is no evidence. */
    String conclusion() {
        StringBuilder text = new StringBuilder("From " + labels.get(0) + " to " + labels.get(1) + ", ");
        String caveat = IntStream.range(0, flows.names.size()).anyMatch(row -> flows.isOneOfMany(1, row))
                ? " Flows that the model does not determine are not ranked here."
                : "";
        for (int sign : new int[] {-1, 1}) {
            double[] moves = IntStream.range(0, flows.names.size())
                    .mapToDouble(row -> flows.isOneOfMany(1, row) ? 0 : sign * flows.change(1, row))
                    .toArray();
            for (int row : Ranking.largest(moves, 1)) {
                if (moves[row] > 0) {
                    text.append(flows.names.get(row) + (sign < 0 ? " falls" : " rises") + " most, by "
                            + flows.dimension.amount(moves[row]) + "; ");
                }
            }
        }
        String amount = (totalChange < 0 ? "falls by " : "rises by ") + flows.dimension.amount(Math.abs(totalChange));
        return text + "the total flow " + (totalChange == 0 ? "stays the same" : amount) + "." + caveat;
    }
}
