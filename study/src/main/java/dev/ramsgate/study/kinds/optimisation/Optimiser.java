package dev.ramsgate.study.kinds.optimisation;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.ram.result.RamResult;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.kinds.optimisation.OptimisationOutput.PolicyOutput;
import dev.ramsgate.study.kinds.ram.model.PlantModel;
import dev.ramsgate.study.kinds.ram.model.PlantSpec;
import dev.ramsgate.study.kinds.ram.result.Forecast;
import dev.ramsgate.study.kinds.ram.result.RamOutput;
import dev.ramsgate.study.kinds.ram.result.RamWarnings;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.RunContext;
import dev.ramsgate.study.run.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Simulates policies on common random numbers, and confirms the winner on fresh ones. */
final class Optimiser {
    private static final int MOST_CONFIRMATIONS = 5;
    private static final int CONFIRMATION_FACTOR = 5;

    private final OptimisationInput input;
    private final Node.Entry model;
    private final Workspace workspace;
    private final RunContext context;
    private final Map<List<Integer>, PolicyOutput> tried = new HashMap<>();
    private final List<Warning> warnings = new ArrayList<>();
    private List<Warning> ofModel = List.of();
    private String currency = "";

    Optimiser(OptimisationInput input, Node.Entry model, Workspace workspace, RunContext context) {
        this.input = input;
        this.model = model;
        this.workspace = workspace;
        this.context = context;
    }

    Outcome<OptimisationOutput> run() {
        List<Integer> sizes = input.choices().values().stream()
                .map(choice -> choice.alternatives().size())
                .toList();
        double policies = sizes.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b);
        double work = Math.min(policies, input.maxPolicies()) + CONFIRMATION_FACTOR;
        PolicySearch search = new PolicySearch(sizes, input.target().value(), policy -> {
            PolicyOutput found = simulate(policy, input.seed(), input.replications(), false);
            tried.put(policy, found);
            context.progress().accept(tried.size() / work);
            return new PolicySearch.Score(
                    policy, found.cost().mean(), found.achieved().mean());
        });
        List<PolicySearch.Score> ranked = search.explore(input.maxPolicies());
        PolicyOutput best = confirm(ranked);
        List<PolicySearch.Score> byCost = ranked.stream()
                .sorted(Comparator.comparingDouble(PolicySearch.Score::cost))
                .toList();
        OptimisationOutput output = new OptimisationOutput(
                policies,
                ranked.size(),
                best,
                RamOutput.VerdictOutput.of(input.target(), best.achieved()),
                byCost.stream().filter(search::isOnFront).map(this::output).toList(),
                byCost.stream().map(this::output).toList());
        if (ranked.size() < policies) {
            warnings.add(new Warning(
                    "partial-search",
                    "Only " + ranked.size() + " of " + Digits.significant(policies, 6)
                            + " policies were tried, so a cheaper one may exist. Raise max_policies to try more."));
        }
        if (byCost.get(byCost.size() - 1).cost() == byCost.get(0).cost()) {
            warnings.add(
                    new Warning(
                            "no-costs",
                            "Every policy costs the same, so there is nothing to choose by. Give the model its costs, and check the choices' paths."));
        }
        warnings.addAll(ofModel);
        return new Outcome<>(
                output,
                warnings,
                () -> new OptimisationView(input, output, currency).view(),
                List.of(),
                !output.target().met());
    }

    /** The search's winner was picked partly for its luck, so its own figures flatter it. */
    private PolicyOutput confirm(List<PolicySearch.Score> ranked) {
        PolicyOutput best = null;
        for (int attempt = 0; attempt < Math.min(MOST_CONFIRMATIONS, ranked.size()); attempt++) {
            PolicyOutput again = simulate(
                    ranked.get(attempt).policy(),
                    ~input.seed() - attempt,
                    (int) Math.min(Integer.MAX_VALUE, (long) CONFIRMATION_FACTOR * input.replications()),
                    true);
            best = best == null || again.achieved().mean() > best.achieved().mean() ? again : best;
            if (input.target().isMetBy(again.achieved())
                    || !input.target().isMetBy(output(ranked.get(attempt)).achieved())) {
                break;
            }
            warnings.add(new Warning(
                    "not-confirmed",
                    "The policy " + OptimisationView.label(again)
                            + " met the target in the search, but not on fresh random numbers."));
        }
        return Objects.requireNonNull(best);
    }

    private PolicyOutput output(PolicySearch.Score score) {
        return Objects.requireNonNull(tried.get(score.policy()));
    }

    private PolicyOutput simulate(List<Integer> policy, long seed, int replications, boolean finalist) {
        Map<String, String> labels = new LinkedHashMap<>();
        Map<String, Node> changes = new LinkedHashMap<>();
        input.choices().forEach((name, choice) -> {
            Map.Entry<String, Map<String, Node>> taken =
                    List.copyOf(choice.alternatives().entrySet()).get(policy.get(labels.size()));
            labels.put(name, taken.getKey());
            changes.putAll(taken.getValue());
        });
        Optional<PlantSpec> spec = PlantSpec.variant(model, input.origin().name(), changes, workspace);
        workspace.problems().throwIfAny();
        PlantModel plant = new PlantModel(spec.orElseThrow(), context);
        RamResult result =
                plant.simulate(context, simulation -> simulation.withSeed(seed).withReplications(replications));
        if (finalist) {
            ofModel = RamWarnings.of(new Forecast(plant, result, List.of())).stream()
                    .filter(warning -> !warning.code().equals("precision-not-reached"))
                    .toList();
            currency = plant.spec().currency();
        }
        return new PolicyOutput(labels, result.overall().measure(input.target().measure()), result.cost());
    }
}
