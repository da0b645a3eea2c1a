package org.equicone.ojalgo.file;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.ojalgo.array.ArrayR256;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;

/** Reads text, and spells a model out so that two can be compared. */
final class Models {
    private Models() {}

    static ModelFile mps(String text) throws IOException {
        return ModelFile.readMps(new StringReader(text), false);
    }

    static ModelFile lp(String text) throws IOException {
        return ModelFile.readLp(new StringReader(text), false);
    }

    static Map<String, String> describe(ModelFile file) {
        return describe(file.model());
    }

    static Map<String, String> describe(ExpressionsBasedModel model) {
        Map<String, String> parts = new TreeMap<>();
        Expression objective = model.objective();
        parts.put(
                "objective",
                terms(objective, model) + " + " + number(objective.evaluate(ArrayR256.make(model.countVariables()))));
        model.getVariables().forEach(variable -> parts.put(variable.getName(), limits(variable)));
        model.constraints().forEach(row -> parts.put("row " + row.getName(), terms(row, model) + " " + limits(row)));
        return parts;
    }

    private static Map<String, String> terms(Expression expression, ExpressionsBasedModel model) {
        Map<String, String> terms = new TreeMap<>();
        for (var key : expression.getLinearKeySet()) {
            terms.put(model.getVariable(key).getName(), number(expression.get(key)));
        }
        for (var key : expression.getQuadraticKeySet()) {
            terms.put(
                    model.getVariable(key.row).getName() + "*"
                            + model.getVariable(key.column).getName(),
                    number(expression.get(key)));
        }
        return terms;
    }

    private static String limits(ModelEntity<?> entity) {
        return limit(entity.getLowerLimit()) + ".." + limit(entity.getUpperLimit());
    }

    private static String limit(BigDecimal limit) {
        return limit == null || Math.abs(limit.doubleValue()) >= 1e20 ? "" : number(limit);
    }

    private static String number(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
