package org.equicone.cli.scne;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.equicone.api.InvalidInputException;
import org.equicone.api.Solver;
import org.equicone.api.Status;
import org.equicone.cli.console.Console;
import org.equicone.cli.console.ExitCode;
import org.equicone.cli.line.Arguments;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Command;
import org.equicone.cli.run.Invocation;
import org.equicone.report.Report;
import org.equicone.report.series.Comparison;
import org.equicone.report.text.Text;
import org.equicone.scne.result.NetworkResult;

/** {@code equicone compare}: a model's scenarios, or several models, beside the first. */
public final class CompareCommand implements Command {
    @Override
    public ExitCode run(Invocation invocation) throws IOException {
        invocation.outputs().prepare(ScneFormat.ENDINGS);
        Solver solver = invocation.solver();
        List<ModelSource> models = read(invocation);
        Console console = invocation.console();
        boolean verbose = invocation.has(Flag.VERBOSE);
        Map<String, NetworkResult> results = new LinkedHashMap<>();
        Set<String> warnings = new HashSet<>();
        ExitCode code = ExitCode.SOLVED;
        for (Map.Entry<String, ModelSource> each :
                cases(models, invocation.arguments().values(Flag.SCENARIO)).entrySet()) {
            NetworkResult result =
                    each.getValue().solve(solver.withListener(console.listener(each.getKey() + ": ", verbose)));
            if (result.status() == Status.CANCELLED) {
                console.note("equicone: cancelled at " + each.getKey());
                return ExitCode.NOT_SOLVED;
            }
            result.warnings().stream()
                    .filter(warnings::add)
                    .forEach(warning -> console.warn(each.getValue().placed(warning)));
            results.put(each.getKey(), result);
            code = code.worse(ExitCode.of(result.status()));
        }
        Comparison comparison = new Comparison(results);
        if (invocation.has(Flag.JSON)) {
            comparison.writeJson(console.out());
        } else {
            comparison.print(console.out(), verbose);
        }
        console.out().flush();
        ModelSource first = models.get(0);
        String others =
                models.size() == 1 ? " and its scenarios" : " beside " + Text.count(models.size() - 1, "other model");
        invocation.outputs().write(first.heading(Report.comparison(results)).withTitle(first.title() + others));
        return code;
    }

    /** Each model gets those values of {@code --param} that it has a parameter for; some model must have each. */
    private static List<ModelSource> read(Invocation invocation) throws IOException {
        Map<String, Double> parameters = invocation.parameters();
        List<ModelSource> models = new ArrayList<>();
        Map<String, Double> unknown = new LinkedHashMap<>(parameters);
        for (String name : invocation.arguments().operands()) {
            ModelSource source = ModelSource.read(Arguments.toPath(name), invocation);
            Map<String, Double> own = new LinkedHashMap<>(parameters);
            own.keySet().retainAll(source.model().parameters().keySet());
            unknown.keySet().removeAll(own.keySet());
            models.add(source.with(own));
        }
        if (models.isEmpty()) {
            throw new InvalidInputException("compare needs a model; see 'equicone compare --help'");
        }
        // The model's own error for an unknown parameter suggests the right one.
        models.set(0, models.get(0).with(unknown));
        return models;
    }

    /** Each model, and after it those of its scenarios that are named; a single model brings them all by default. */
    private static Map<String, ModelSource> cases(List<ModelSource> models, List<String> named) {
        Map<String, ModelSource> cases = new LinkedHashMap<>();
        boolean single = models.size() == 1;
        boolean namesDiffer = models.stream().map(ModelSource::title).distinct().count() == models.size();
        for (ModelSource source : models) {
            String name = namesDiffer ? source.title() : source.file().toString();
            add(cases, single ? Comparison.BASE : name, source);
            for (String scenario :
                    single && named.isEmpty() ? source.model().scenarios().keySet() : named) {
                boolean nowhere = models.stream()
                        .noneMatch(other -> other.model().scenarios().containsKey(scenario));
                if (nowhere || source.model().scenarios().containsKey(scenario)) {
                    add(cases, single ? scenario : name + ", " + scenario, source.inScenario(scenario));
                }
            }
        }
        if (cases.size() == 1) {
            throw new InvalidInputException(
                    models.get(0).file() + " has no scenarios. Name a second model, or add some,"
                            + " as in \"scenarios\": {\"dear oil\": {\"oil\": 120}}");
        }
        return cases;
    }

    private static void add(Map<String, ModelSource> cases, String name, ModelSource source) {
        String unique = name;
        for (int k = 2; cases.containsKey(unique); k++) {
            unique = name + " #" + k;
        }
        cases.put(unique, source);
    }
}
