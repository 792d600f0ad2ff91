package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.engine.dynamic.DynamicModule;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Words;
import dev.ramsgate.study.shape.Doc;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part in which order matters. It is solved as a whole, and stands as one event in the cut sets and the importance. */
public record ModuleOutput(
        @Doc("The events within it.") List<String> events,
        @Doc("`markov`, `integration` or `simulation`.") String method,
        @Doc("Of its Markov chain.") @Nullable Integer states,
        @Doc("How many were simulated.") @Nullable Integer histories,
        @Doc("That it has failed at the mission time.") double probability,

        @Doc("The standard error of that; 0 unless it is simulated.")
        double se) {
    /** With fewer failures than this, the standard error is over a tenth of the estimate. */
    private static final int ENOUGH = 100;

    public static Map<String, ModuleOutput> all(Solution solution, double time) {
        Map<String, ModuleOutput> all = new LinkedHashMap<>();
        solution.modules().forEach((name, solved) -> {
            DynamicModule module = solved.module();
            all.put(
                    name,
                    new ModuleOutput(
                            solved.events(),
                            Words.of(module.method()),
                            module.method() == DynamicModule.Method.MARKOV ? module.size() : null,
                            module.method() == DynamicModule.Method.SIMULATION ? module.size() : null,
                            solved.probability(time),
                            solved.error(time)));
        });
        return all;
    }

    public static List<Warning> warnings(Map<String, ModuleOutput> all) {
        List<Warning> warnings = new ArrayList<>();
        all.forEach((name, module) -> {
            if (module.histories() != null && module.probability() * module.histories() < ENOUGH) {
                long failed = Math.round(module.probability() * module.histories());
                warnings.add(new Warning(
                        "few-failed-histories",
                        name + " had failed in " + failed + " of "
                                + Digits.counted(module.histories(), "history", "histories")
                                + (failed == 0
                                        ? ", which shows only that its probability is likely to be below "
                                                + Digits.significant(3.0 / module.histories(), 2)
                                        : ", so its probability is rough")
                                + ". Raise \"histories\", or use constant rates, which are solved exactly."));
            }
        });
        return warnings;
    }

    public static Exhibit.Grid grid(String title, Map<String, ModuleOutput> all) {
        return new Columns<Map.Entry<String, ModuleOutput>>()
                .text("Module", Map.Entry::getKey)
                .text("Holds", module -> Words.listed(module.getValue().events()))
                .text("Method", module -> module.getValue().how())
                .add(
                        "Probability failed",
                        module -> module.getValue().se() > 0
                                ? Cell.number(
                                        module.getValue().probability(),
                                        module.getValue().se())
                                : Cell.number(module.getValue().probability()))
                .add(
                        "Standard error",
                        module -> module.getValue().se() > 0
                                ? Cell.error(module.getValue().se())
                                : Cell.NONE)
                .grid(
                        title,
                        "Each is solved as a whole, and stands as one event in the cut sets and the importance.",
                        all.entrySet(),
                        Exhibit.Grid.Reach.EVERYWHERE);
    }

    private String how() {
        return states != null
                ? "Markov chain of " + Digits.counted(states, "state", "states")
                : histories != null
                        ? "simulation of " + Digits.counted(histories, "history", "histories")
                        : "numerical integration";
    }
}
