package org.equicone.ojalgo.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.ojalgo.conic.Answer;
import org.equicone.ojalgo.conic.Translation;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/** A file that has become an ojAlgo model. No type of ojAlgo shows here, so callers need not see that library. */
public final class ModelFile {
    private final ExpressionsBasedModel model;
    private final double constant;
    private final List<String> variables;
    private final List<String> rows;
    private final List<String> warnings;
    private final IdentityHashMap<ModelEntity<?>, Integer> rowIndices = new IdentityHashMap<>();

    /** The result in the file's own terms and order. */
    public final class Solution {
        private final Answer answer;

        private Solution(Answer answer) {
            this.answer = answer;
        }

        public Status status() {
            return answer.status();
        }

        public String solver() {
            return answer.result().solver();
        }

        public int iterations() {
            return answer.iterations();
        }

        public double residual() {
            return answer.residual();
        }

        public String advice() {
            return answer.advice();
        }

        public double objective() {
            return answer.objective() + constant;
        }

        public double[] x() {
            return answer.x();
        }

        /** For each row, the rate at which the objective changes with its right-hand side. */
        public double[] prices() {
            double sense = model.getOptimisationSense() == Optimisation.Sense.MAX ? -1 : 1;
            double[] prices = new double[rows.size()];
            for (Answer.Dual dual : answer.duals()) {
                Integer row = rowIndices.get(dual.entity());
                if (row != null) {
                    prices[row] += (dual.type() == Optimisation.ConstraintType.LOWER ? sense : -sense) * dual.value();
                }
            }
            return prices;
        }
    }

    private ModelFile(Restatement restatement, ExpressionsBasedModel.FileFormat format, double constant) {
        model = restatement.parse(format);
        this.constant = constant;
        variables = List.copyOf(restatement.columns.keySet());
        rows = List.copyOf(restatement.rows.values());
        warnings = List.copyOf(restatement.warnings);
        for (Map.Entry<String, String> row : restatement.rows.entrySet()) {
            rowIndices.put(model.getExpression(row.getKey()), rowIndices.size());
        }
    }

    /** Reads MPS or QPS, in fixed or free form. Integers are refused unless they are to be relaxed. */
    public static ModelFile readMps(Reader text, boolean relaxIntegers) throws IOException {
        Restatement restatement = new Restatement(relaxIntegers);
        MpsFile.restate(new BufferedReader(text), restatement);
        return new ModelFile(restatement, ExpressionsBasedModel.FileFormat.MPS, 0);
    }

    /** Reads the LP format of CPLEX. Integers are refused unless they are to be relaxed. */
    public static ModelFile readLp(Reader text, boolean relaxIntegers) throws IOException {
        Restatement restatement = new Restatement(relaxIntegers);
        double constant = LpFile.restate(new BufferedReader(text), restatement);
        return new ModelFile(restatement, ExpressionsBasedModel.FileFormat.LP, constant);
    }

    public List<String> variables() {
        return variables;
    }

    /** The names of the constraints. */
    public List<String> rows() {
        return rows;
    }

    /** What the file leaves open, and how it was taken. */
    public List<String> warnings() {
        return warnings;
    }

    /** Solves from nothing; a model that is not convex is refused. */
    public Solution solve(Solver solver) {
        return new Solution(Translation.of(model).solve(solver, false));
    }

    ExpressionsBasedModel model() {
        return model;
    }
}
