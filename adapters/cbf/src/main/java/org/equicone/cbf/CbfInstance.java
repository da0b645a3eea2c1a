package org.equicone.cbf;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equicone.api.ConicProgram;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Result;

/**
 * One problem of a CBF file: minimise or maximise cᵀx + c₀ with x in the cones of {@code VAR} and Ax + b in those of
 * {@code CON}. It is immutable. Solve the instances of one file in one {@link org.equicone.api.Session}, so that each
 * starts from the answer to the last.
 */
public final class CbfInstance {
    final CbfStructure structure;
    private final Map<DataItem, Coefficients> data;

    /** The number of CHANGE keywords before this instance. */
    final int index;

    CbfInstance(CbfStructure structure, Map<DataItem, Coefficients> data, int index) {
        this.structure = structure;
        this.data = data;
        this.index = index;
    }

    /**
     * {@return a program as an instance for {@link CbfWriter}, with free variables and the program's own rows}
     *
     * @param program a program with a linear objective
     * @throws InvalidInputException if the objective is quadratic, which CBF cannot express
     */
    public static CbfInstance of(ConicProgram program) {
        return FromProgram.convert(program);
    }

    /** {@return the number of variables} */
    public int variables() {
        return structure.variables().total();
    }

    /** {@return the number of rows in {@code CON}} */
    public int constraints() {
        return structure.constraints().total();
    }

    /** {@return the variables that {@code INT} lists, which {@link #program()} treats as continuous} */
    public List<Integer> integerVariables() {
        return structure.integers();
    }

    /**
     * {@return a new conic program with this instance's variables} Its rows are those of {@code CON}, and then one for
     * each variable that is not free. Rows in {@code L-} are negated. A power cone that is not of two weights and three
     * entries is split into smaller cones, with further rows, and with auxiliary variables after the file's own.
     */
    public ConicProgram program() {
        return ToProgram.convert(this);
    }

    /**
     * {@return a result in the file's own terms}
     *
     * @param result a result for this instance's {@link #program()}
     * @throws InvalidInputException if its sizes are those of another problem
     */
    public CbfSolution solution(Result result) {
        return ToProgram.recover(structure, result);
    }

    Coefficients coefficients(DataItem item) {
        return Objects.requireNonNull(data.get(item));
    }

    double[] vector(DataItem item, int size) {
        return coefficients(item).vector(size, index);
    }

    @Override
    public String toString() {
        return "CBF instance with " + variables() + " variables and " + constraints() + " rows";
    }
}
