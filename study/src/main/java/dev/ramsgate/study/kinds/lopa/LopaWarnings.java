package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.study.kinds.frequency.Reduction;
import dev.ramsgate.study.kinds.frequency.Yearly;
import dev.ramsgate.study.kinds.risk.HazardRow;
import dev.ramsgate.study.kinds.risk.Rating;
import dev.ramsgate.study.kinds.safety.ProtectiveFunction;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where a LOPA takes credit that it should not, or is used outside its range. */
final class LopaWarnings {
    private static final double WEAKEST = 0.1;
    private static final double DEMANDS_BETWEEN_TESTS = 2;

    /** A controller or control valve by its tag, as LIC-100 or PCV-200, or a loop in words. */
    private static final Pattern LOOP = Pattern.compile(
            "\\b[a-z]{1,2}(ic|cv)\\W?\\d|\\b(loop|controller|control valve|bpcs|dcs|control system)\\b");

    private static final Pattern PERSON = Pattern.compile("\\b(operator|human error)");

    private final Set<Warning> found = new LinkedHashSet<>();
    private final boolean several;
    private final Yearly yearly;

    private LopaWarnings(boolean several, Yearly yearly) {
        this.several = several;
        this.yearly = yearly;
    }

    static List<Warning> of(List<Scenario> scenarios, Yearly yearly) {
        LopaWarnings warnings = new LopaWarnings(scenarios.size() > 1, yearly);
        for (Scenario scenario : scenarios) {
            warnings.scope(scenario);
            warnings.criteria(scenario);
            warnings.cause(scenario);
            warnings.targets(scenario);
            scenario.outages().forEach((name, outage) -> warnings.sharing(scenario, name, outage));
            scenario.variants().forEach(defences -> warnings.credit(scenario, defences));
        }
        warnings.demands(scenarios);
        return List.copyOf(warnings.found);
    }

    private void add(String code, Scenario scenario, String message) {
        found.add(new Warning(code, (several ? scenario.name() + ": " : "") + message));
    }

    private void scope(Scenario scenario) {
        Defences defences = scenario.defences();
        HazardRow row = scenario.row();
        ScenarioInput.InitiatorInput initiator = scenario.input().initiator();
        if (row != null && (initiator == null || !initiator.source().isGiven())) {
            if (!row.safeguards().isEmpty() && !defences.layers().isEmpty()) {
                add(
                        "row-frequency",
                        scenario,
                        "The initiator has the frequency of row " + row.id()
                                + ". If the team ranked that row with its safeguards in mind, they are now credited twice: state the cause's own frequency under \"initiator\".");
            }
            if (row.causes().size() > 1) {
                add(
                        "several-causes",
                        scenario,
                        "Row " + row.id() + " has " + row.causes().size()
                                + " causes. Check that every layer stands against each, or give each its own scenario.");
            }
        }
        double frequency = defences.initiator().frequency(scenario.age());
        if (!Sil.isWithin(defences.initiator().lowest(), frequency)) {
            add(
                    "too-much-credit",
                    scenario,
                    "The control system is claimed to fail " + yearly.text(frequency) + ", and may claim no less than "
                            + yearly.text(defences.initiator().lowest()) + ".");
        }
        if (defences.claimed(scenario.age()) == 0) {
            add(
                    "zero-frequency",
                    scenario,
                    "The consequence cannot happen as it is stated. Check the zeros, and the age.");
        }
        double modifiers = defences.enabling() * defences.modifiers();
        if (!Sil.isWithin(defences.rules().modifiers(), modifiers)) {
            add(
                    "strong-modifiers",
                    scenario,
                    "The modifiers and enabling conditions together give a factor of "
                            + Digits.significant(modifiers, 3)
                            + ". Check that each is justified, independent of the cause, and not already in the target or the severity.");
        }
    }

    /** An initiator with no type uses up no credit, though its words may show that it should. */
    private void cause(Scenario scenario) {
        ScenarioInput.InitiatorInput initiator = scenario.input().initiator();
        if (initiator != null && initiator.type() != null) {
            return;
        }
        String words = Text.fold(scenario.cause());
        for (Layer layer : credited(scenario)) {
            boolean control =
                    layer.type() == LayerType.CONTROL && LOOP.matcher(words).find();
            if (control
                    || (layer.type() == LayerType.ALARM && PERSON.matcher(words).find())) {
                add(
                        "initiator-not-typed",
                        scenario,
                        "The initiator reads as a failure of " + (control ? "the control system" : "the operator")
                                + ", which \"" + layer.name()
                                + "\" is credited for too. If so, give the initiator type: "
                                + (control ? "control" : "human") + "; if not, give it another type.");
            }
        }
    }

    /** A function that only has to meet a looser target can drift past what the scenario needs, and still pass. */
    private void targets(Scenario scenario) {
        for (Layer layer : credited(scenario)) {
            ProtectiveFunction function = layer.function();
            if (function == null || layer.part() != null || !scenario.criteria().exist()) {
                continue;
            }
            Reduction needed = Reduction.of(scenario.criteria()
                    .load(time -> scenario.defences().restingOn(layer.name(), time))
                    .applyAsDouble(scenario.age()));
            if (needed.isNeeded() && needed.pfd() > 0 && !(function.limit() <= needed.pfd() * (1 + 1e-8))) {
                add(
                        "loose-target",
                        scenario,
                        "\"" + layer.name() + "\" must have " + needed.words() + " here, but " + layer.analysis()
                                + (Double.isNaN(function.limit())
                                        ? " has no target"
                                        : " is held only to " + Digits.significant(function.limit(), 3))
                                + ". Give it target_pfd: " + Reduction.shown(needed.pfd()) + ".");
            }
        }
    }

    private static List<Layer> credited(Scenario scenario) {
        Map<String, Defences.Credit> credits = scenario.defences().credits(scenario.age(), "");
        return scenario.defences().layers().stream()
                .filter(layer -> Objects.requireNonNull(credits.get(layer.name()))
                        .dependence()
                        .isEmpty())
                .toList();
    }

    /** Nothing says which part of a layer is out, so what shares a part with it may be out too. */
    private void sharing(Scenario scenario, String name, Scenario.Outage outage) {
        Set<String> doubtful = scenario.defences().layers().stream()
                .filter(layer -> outage.input().out().contains(layer.name()))
                .flatMap(layer -> layer.needs().keySet().stream())
                .collect(Collectors.toSet());
        for (Layer layer : outage.compensated().layers()) {
            layer.needs().entrySet().stream()
                    .filter(need -> doubtful.contains(need.getKey()))
                    .findFirst()
                    .ifPresent(need -> add(
                            "shared-with-outage",
                            scenario,
                            "During \"" + name + "\", \"" + layer.name() + "\" is taken to work, though it shares "
                                    + need.getValue()
                                    + " with a layer that is out. Unless that stays in service, take it out too."));
        }
    }

    private void criteria(Scenario scenario) {
        Criteria criteria = scenario.criteria();
        if (!criteria.exist()) {
            add(
                    "no-target",
                    scenario,
                    "There is no verdict, for want of a \"target\", a \"fatality_limit\" or a \"severity\".");
        } else if (criteria.severity() != null) {
            found.addAll(criteria.matrix().warnings());
        }
        disagreement(scenario, criteria.judge(scenario.defences(), scenario.age()), "The");
        scenario.outages()
                .forEach((name, outage) -> disagreement(
                        scenario,
                        outage.criteria().judge(outage.out(), scenario.age()),
                        "During \"" + name + "\", the"));
    }

    private void disagreement(Scenario scenario, Judgement judgement, String opening) {
        Rating rating = judgement.rating();
        if (rating != null && Objects.equals(judgement.withinLimit(), rating.intolerable())) {
            add(
                    "criteria-disagree",
                    scenario,
                    opening
                            + (rating.intolerable()
                                    ? " numeric limit is met, but the matrix rates the risk intolerable."
                                    : " matrix tolerates the risk, but the numeric limit is missed.")
                            + " The stricter governs.");
        }
    }

    private void credit(Scenario scenario, Defences defences) {
        double age = scenario.age();
        Map<String, Defences.Credit> credits = defences.credits(age, "");
        for (Layer layer : defences.layers()) {
            Defences.Credit credit = Objects.requireNonNull(credits.get(layer.name()));
            String name = "\"" + layer.name() + "\"";
            double pfd = layer.pfd(age);
            if (!credit.dependence().isEmpty()) {
                add(
                        "not-independent",
                        scenario,
                        name + " is not independent: " + credit.dependence()
                                + ". The creditable frequency leaves it out.");
            } else if (!Sil.isWithin(credit.pfd(), pfd)) {
                add(
                        "too-much-credit",
                        scenario,
                        name + " claims a PFD of " + Digits.significant(pfd, 3) + ", and a layer of type "
                                + Words.of(layer.type()) + " may claim no better than "
                                + Digits.significant(credit.pfd(), 3)
                                + ", which the creditable frequency uses. If more is justified, correct its \"type\" or the table under \"credit\".");
            } else if (pfd < 1 && !Sil.isWithin(pfd, WEAKEST)) {
                add(
                        "weak-layer",
                        scenario,
                        name + " has a PFD of " + Digits.significant(pfd, 3)
                                + ". It is counted, but many procedures credit only a layer that reduces the risk tenfold.");
            }
            if (layer.isUnassessed()) {
                add(
                        "function-not-assessed",
                        scenario,
                        name + " is credited in full, but the fault tolerance or systematic capability of "
                                + layer.analysis()
                                + " is not assessed, and may allow less. Give its subsystems \"type\" and \"systematic_capability\".");
            }
            if (layer.sil() != null && !Sil.isWithin(pfd, layer.model().probability(age))) {
                add(
                        "credit-capped",
                        scenario,
                        name + " has an average PFD of "
                                + Digits.significant(layer.model().probability(age), 3) + ", but achieves "
                                + Reduction.level(layer.sil()) + ", so it is credited with "
                                + Digits.significant(pfd, 3) + ".");
            }
        }
    }

    /** A layer meets the demands of every scenario that it stands in. It is known by its analysis, or its tags, or else its name. */
    private void demands(List<Scenario> scenarios) {
        Map<Object, Double> totals = new LinkedHashMap<>();
        Map<Object, Layer> layers = new HashMap<>();
        for (Scenario scenario : scenarios) {
            Map<String, Double> demands = scenario.defences().demands(scenario.age());
            for (Layer layer : scenario.defences().layers()) {
                Object key = layer.sil() != null
                        ? List.of(Objects.requireNonNull(layer.analysis()))
                        : layer.needs().isEmpty() ? layer.name() : layer.needs().keySet();
                totals.merge(key, Objects.requireNonNull(demands.get(layer.name())), Double::sum);
                layers.putIfAbsent(key, layer);
            }
        }
        totals.forEach((key, total) -> {
            Layer layer = Objects.requireNonNull(layers.get(key));
            boolean often = !Sil.isWithin(yearly.of(total), 1);
            if (often || total * layer.interval() > DEMANDS_BETWEEN_TESTS) {
                found.add(
                        new Warning(
                                "high-demand",
                                "\"" + layer.name() + "\" is called on "
                                        + yearly.cell(total).text() + " times a year"
                                        + (several ? " over all scenarios" : "")
                                        + (often
                                                ? ", which is more than once a year"
                                                : ", which is more than twice between its tests")
                                        + ". A low-demand PFD does not describe it: take its own dangerous failure rate as the initiator, and verify a safety function by its PFH."));
            }
        });
    }
}
