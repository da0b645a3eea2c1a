package org.equicone.cbf;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.collections.api.list.primitive.DoubleList;
import org.equicone.api.InvalidInputException;
import org.equicone.cbf.CbfStructure.ConeEntry;
import org.equicone.cbf.CbfStructure.ConeList;
import org.equicone.io.AtomicFile;

/**
 * Writes CBF of the lowest version that has the cones used, with numbers that read back exactly. Several instances become a {@code CHANGE} sequence, in
 * which each gives only the coefficients that differ from the one before.
 */
public final class CbfWriter {
    private CbfWriter() {}

    /**
     * Writes a file, whole or not at all.
     *
     * @param instances one or more instances, with the same sense, cones and integer variables
     * @param file the file, which is gzipped if its name ends in {@code .gz}
     * @throws IOException if it cannot be written
     * @throws InvalidInputException if there is no instance, or if they differ in more than their coefficients
     */
    public static void write(List<CbfInstance> instances, Path file) throws IOException {
        AtomicFile.write(file, out -> write(instances, out));
    }

    /**
     * Writes the text of a file.
     *
     * @param instances one or more instances, with the same sense, cones and integer variables
     * @param out where to write; it is left open
     * @throws IOException if the writer fails
     * @throws InvalidInputException if there is no instance, or if they differ in more than their coefficients
     */
    public static void write(List<CbfInstance> instances, Writer out) throws IOException {
        writeStructure(sharedStructure(instances), out);
        Coefficients zero = Coefficients.of(new Coordinates(), 0, 0);
        for (int k = 0; k < instances.size(); k++) {
            out.write(k == 0 ? "" : "\nCHANGE\n");
            CbfInstance now = instances.get(k);
            CbfInstance before = instances.get(Math.max(k - 1, 0));
            for (DataItem item : DataItem.values()) {
                Coefficients old = k == 0 ? zero : before.coefficients(item);
                writeData(item, changes(old, before.index, now.coefficients(item), now.index), out);
            }
        }
    }

    private static CbfStructure sharedStructure(List<CbfInstance> instances) {
        if (instances.isEmpty()) {
            throw new InvalidInputException("a CBF file needs at least one instance");
        }
        CbfStructure structure = instances.get(0).structure;
        for (int k = 1; k < instances.size(); k++) {
            if (!instances.get(k).structure.equals(structure)) {
                throw new InvalidInputException("instances[" + k + "] differs from the first in its sense, cones or"
                        + " integer variables, but the instances of a file may differ in data alone");
            }
        }
        return structure;
    }

    private static void writeStructure(CbfStructure structure, Writer out) throws IOException {
        int version = structure.powerWeights().isEmpty()
                        && structure.dualPowerWeights().isEmpty()
                ? 1
                : CbfCone.POWER.version;
        for (ConeList cones : List.of(structure.variables(), structure.constraints())) {
            for (ConeEntry entry : cones.list()) {
                version = Math.max(version, entry.cone().version);
            }
        }
        out.write("VER\n" + version + "\n");
        writeWeights(CbfCone.POWER, structure.powerWeights(), out);
        writeWeights(CbfCone.DUAL_POWER, structure.dualPowerWeights(), out);
        out.write("\nOBJSENSE\n" + (structure.maximizes() ? "MAX\n" : "MIN\n"));
        writeCones("VAR", structure.variables(), out);
        if (!structure.integers().isEmpty()) {
            out.write("\nINT\n" + structure.integers().size() + "\n");
            for (int variable : structure.integers()) {
                out.write(variable + "\n");
            }
        }
        if (structure.constraints().total() > 0) {
            writeCones("CON", structure.constraints(), out);
        }
    }

    private static void writeWeights(CbfCone cone, List<DoubleList> table, Writer out) throws IOException {
        if (!table.isEmpty()) {
            int total = table.stream().mapToInt(DoubleList::size).sum();
            out.write("\n" + cone.tableKeyword() + "\n" + table.size() + " " + total + "\n");
        }
        for (DoubleList weights : table) {
            out.write(weights.size() + "\n" + weights.makeString("\n") + "\n");
        }
    }

    private static void writeCones(String keyword, ConeList blocks, Writer out) throws IOException {
        out.write("\n" + keyword + "\n" + blocks.total() + " " + blocks.list().size() + "\n");
        for (ConeEntry block : blocks.list()) {
            out.write(block.spelling() + " " + block.size() + "\n");
        }
    }

    private static void writeData(DataItem item, Coordinates entries, Writer out) throws IOException {
        if (entries.size() > 0) {
            out.write("\n" + item + "\n" + (item.indices > 0 ? entries.size() + "\n" : ""));
        }
        for (int k = 0; k < entries.size(); k++) {
            out.write(item.indices > 0 ? entries.rows.get(k) + " " : "");
            out.write(item.indices > 1 ? entries.columns.get(k) + " " : "");
            out.write(entries.values.get(k) + "\n");
        }
    }

    /** Merges the two sorted lists of positions, and keeps those whose value has changed. */
    private static Coordinates changes(Coefficients old, int oldInstance, Coefficients now, int instance) {
        Coordinates changes = new Coordinates();
        int p = 0;
        int q = 0;
        while (p < old.positions() || q < now.positions()) {
            long key = Math.min(key(old, p), key(now, q));
            double was = key(old, p) == key ? old.value(p++, oldInstance) : 0;
            double value = key(now, q) == key ? now.value(q++, instance) : 0;
            if (value != was) {
                changes.add((int) key, (int) (key >> Integer.SIZE), value, 0);
            }
        }
        return changes;
    }

    private static long key(Coefficients coefficients, int position) {
        return position == coefficients.positions()
                ? Long.MAX_VALUE
                : (long) coefficients.column(position) << Integer.SIZE | coefficients.row(position);
    }
}
