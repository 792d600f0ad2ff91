package dev.ramsgate.study.kinds.halt;

import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.testing.HaltLimits;
import dev.ramsgate.study.kinds.measure.KeptRows;
import dev.ramsgate.study.kinds.measure.TimeScale;
import dev.ramsgate.study.run.InputFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The steps of a HALT, in the order in which they were run. */
record StepsTable(List<Step> steps, List<Warning> warnings, String provenance) {
    static final double LARGEST = 1e15;

    private static final Map<String, Predicate<String>> HEADERS = new LinkedHashMap<>();

    static {
        HEADERS.put("stress", TimeScale.plain("stress(type)?"));
        HEADERS.put("level", TimeScale.plain("(stress)?level|setpoint"));
        HEADERS.put("result", TimeScale.plain("result|outcome|status"));
        HEADERS.put("specimen", TimeScale.plain("(specimen|sample|serial|uut|dut|unit)(id|no\\.?|number)?"));
        HEADERS.put("mode", TimeScale.plain("(failure)?mode|symptom"));
        HEADERS.put("cause", TimeScale.plain("(root)?cause"));
        HEADERS.put("action", TimeScale.plain("(corrective)?action"));
        HEADERS.put("fixed", TimeScale.plain("(fixed|corrected)\\??"));
    }

    /** @param fixed whether the cause of its failure was removed before the later steps */
    record Step(String stress, HaltLimits.Step test, String mode, String cause, String action, boolean fixed) {
        boolean failed() {
            return test.result() != HaltLimits.Result.PASS;
        }
    }

    static StepsTable read(HaltInput input, InputFiles files) {
        KeptRows sheet = new KeptRows(input.steps().open(files, HEADERS));
        double[] levels = sheet.numbers(sheet.filled("level"));
        sheet.filled("result");
        boolean named = sheet.has("stress") || input.stresses().size() > 1;
        if (named) {
            sheet.filled("stress");
        }
        if (sheet.has("specimen")) {
            sheet.filled("specimen");
        }
        sheet.throwIfFaulty();
        Map<String, String> spellings = new HashMap<>();
        List<Step> steps = new ArrayList<>();
        for (int row = 0; row < levels.length; row++) {
            String written = sheet.text("stress", row);
            Map.Entry<String, HaltInput.StressInput> stress = input.stresses().entrySet().stream()
                    .filter(one -> !named || Text.key(one.getKey()).equals(Text.key(written)))
                    .findFirst()
                    .orElse(null);
            if (stress == null) {
                sheet.refuse(
                        "stress",
                        row,
                        "it is not under \"stresses\"; "
                                + Spelling.advice(written, input.stresses().keySet()));
                continue;
            }
            Step step = new Step(
                    stress.getKey(),
                    new HaltLimits.Step(sheet.name("specimen", row, spellings), levels[row], result(sheet, row)),
                    sheet.text("mode", row),
                    sheet.text("cause", row),
                    sheet.text("action", row),
                    isFixed(sheet, row));
            checkLevel(sheet, row, step, stress.getValue());
            steps.add(step);
        }
        sheet.throwIfFaulty();
        return new StepsTable(steps, sheet.records().table().warnings(), sheet.provenance());
    }

    private static void checkLevel(KeptRows sheet, int row, Step step, HaltInput.StressInput stress) {
        double offset = step.test().level() - stress.rest();
        if (Math.abs(step.test().level()) > LARGEST) {
            sheet.refuse("level", row, "keep it within ±1e15");
        } else if (offset == 0 && step.failed()) {
            sheet.refuse("level", row, "a failure at ambient shows no limit; repair the specimen, and remove the row");
        } else if (offset < 0 ? stress.lower() == null : offset > 0 && stress.upper() == null) {
            sheet.refuse(
                    "level",
                    row,
                    step.stress() + " has no specification on that side of ambient; give it \""
                            + (offset < 0 ? "lower" : "upper") + "\"");
        }
    }

    /** A bare "fail" is refused, since it could set either limit. */
    private static HaltLimits.Result result(KeptRows sheet, int row) {
        return switch (Text.key(sheet.text("result", row)).replaceFirst("(?<=.)fail(ure|ed)?$", "")) {
            case "pass", "passed", "ok", "p" -> HaltLimits.Result.PASS;
            case "soft", "recovered", "recoverable" -> HaltLimits.Result.SOFT;
            case "hard", "destruct", "destroyed", "permanent" -> HaltLimits.Result.HARD;
            default -> {
                sheet.refuse("result", row, "it must be pass, soft (it recovered when the stress was eased) or hard");
                yield HaltLimits.Result.PASS;
            }
        };
    }

    private static boolean isFixed(KeptRows sheet, int row) {
        return switch (Text.key(sheet.text("fixed", row))) {
            case "yes", "y", "true", "1", "x" -> true;
            case "no", "n", "false", "0", "" -> false;
            default -> {
                sheet.refuse("fixed", row, "it must be yes, no or empty");
                yield false;
            }
        };
    }
}
