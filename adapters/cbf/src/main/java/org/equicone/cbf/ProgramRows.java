package org.equicone.cbf;

import org.eclipse.collections.api.list.primitive.DoubleList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.cbf.CbfStructure.ConeEntry;

/**
 * The rows and cones of an instance's conic program, and what each row holds. An <em>item</em> is numbered as follows:
 * the rows of CON, then the file's variables, then the auxiliary variables.
 *
 * <p>CBF's power cone is ∏pᵢ^αᵢ ≥ ‖z‖, with any number of weights and any tail z. It is split into an auxiliary s ≥ ‖z‖
 * and a balanced binary tree of three-entry cones, each of which bounds the geometric mean of its two subtrees. The dual
 * cone ∏(pᵢ/αᵢ)^αᵢ ≥ ‖z‖ is the same tree of dual cones. Every item of the file has exactly one row, and the multipliers
 * of an auxiliary variable's two rows cancel, so the file's duals can be read off.
 */
final class ProgramRows {
    final Cones cones;

    /** The item in each row. */
    final IntArrayList itemOfRow = new IntArrayList();

    /** The sign with which each row holds its item. */
    final IntArrayList signOfRow = new IntArrayList();

    /** The row of each row of CON. */
    final int[] rowOfConstraint;

    private final CbfStructure structure;
    private final Cones.Builder builder = Cones.builder();
    private int items;

    ProgramRows(CbfStructure structure) {
        this.structure = structure;
        rowOfConstraint = new int[structure.constraints().total()];
        items = rowOfConstraint.length + structure.variables().total();
        int item = 0;
        for (ConeEntry entry : structure.constraints().list()) {
            addCone(entry, item);
            item += entry.size();
        }
        for (ConeEntry entry : structure.variables().list()) {
            if (entry.cone() != CbfCone.FREE) {
                addCone(entry, item);
            }
            item += entry.size();
        }
        cones = builder.build();
    }

    /** The file's variables and the auxiliary ones. */
    int variables() {
        return items - rowOfConstraint.length;
    }

    private void addCone(ConeEntry entry, int first) {
        CbfCone cone = entry.cone();
        int end = first + entry.size();
        if (!cone.hasWeights()) {
            builder.add(cone.kind, entry.size());
            addRows(first, end, cone.sign());
            return;
        }
        DoubleList weights = structure.weights(cone).get(entry.index());
        int tail = first + weights.size();
        if (tail == end || weights.size() == 1) {
            builder.add(tail == end ? ConeKind.NONNEGATIVE : ConeKind.SECOND_ORDER, entry.size());
            addRows(first, end, 1);
            return;
        }
        int norm = tail + 1 == end ? tail : items++;
        addTree(cone.kind, weights, first, 0, weights.size(), norm);
        if (norm != tail) {
            builder.add(ConeKind.SECOND_ORDER, 1 + end - tail);
            addRows(norm, norm + 1, 1);
            addRows(tail, end, 1);
        }
    }

    /** Bounds |mean| by the geometric mean of the items first + [from, to), of which there are two or more. */
    private void addTree(ConeKind kind, DoubleList weights, int first, int from, int to, int mean) {
        int middle = (from + to) >>> 1;
        int left = middle - from == 1 ? first + from : items++;
        int right = to - middle == 1 ? first + middle : items++;
        double leftWeight = sum(weights, from, middle);
        double exponent = leftWeight / (leftWeight + sum(weights, middle, to));
        // Weights of very different size can round the exponent to 0 or 1.
        builder.add(kind, 3, Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), exponent)));
        addRows(left, left + 1, 1);
        addRows(right, right + 1, 1);
        addRows(mean, mean + 1, 1);
        if (middle - from > 1) {
            addTree(kind, weights, first, from, middle, left);
        }
        if (to - middle > 1) {
            addTree(kind, weights, first, middle, to, right);
        }
    }

    private void addRows(int from, int to, int sign) {
        for (int item = from; item < to; item++) {
            if (item < rowOfConstraint.length) {
                rowOfConstraint[item] = itemOfRow.size();
            }
            itemOfRow.add(item);
            signOfRow.add(sign);
        }
    }

    private static double sum(DoubleList weights, int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += weights.get(k);
        }
        return sum;
    }
}
