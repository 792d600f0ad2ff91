package dev.ramsgate.study.kinds.growth;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.study.kinds.measure.KeptRows;
import dev.ramsgate.study.kinds.measure.TimeScale;
import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Workspace;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Reads a test's table, and hands it to the model that suits it. */
public final class GrowthKind implements Kind<GrowthInput, GrowthOutput> {
    private static final Map<String, Predicate<String>> HEADERS = new LinkedHashMap<>();

    static {
        HEADERS.put("time", TimeScale.timed("(cum|cumulative|total)?(test|failure)?(times?|age)?|t|(interval)?end"));
        HEADERS.put("gap", TimeScale.timed("gap|tbf|(time)?betweenfailures"));
        HEADERS.put("failures", TimeScale.plain("(no\\.?of|numberof)?failures|count|qty"));
        HEADERS.put("cumulative_failures", TimeScale.plain("(cum\\.?|cumulative|total)failures"));
        HEADERS.put("system", TimeScale.plain("(system|unit|vehicle|prototype|tag)(id|no\\.?|number)?"));
        HEADERS.put("event", TimeScale.plain("event|status"));
        HEADERS.put("class", TimeScale.plain("class(ification)?"));
        HEADERS.put("mode", TimeScale.plain("(failure)?mode"));
        HEADERS.put("stage", TimeScale.plain("stage|phase|k"));
        HEADERS.put("trials", TimeScale.plain("trials|tests|demands|n"));
        HEADERS.put("successes", TimeScale.plain("successes|passes"));
        HEADERS.put("reliability", TimeScale.plain("reliability%?|r"));
    }

    @Override
    public String name() {
        return "growth";
    }

    @Override
    public Class<GrowthInput> input() {
        return GrowthInput.class;
    }

    @Override
    public Class<GrowthOutput> result() {
        return GrowthOutput.class;
    }

    @Override
    public Job<GrowthOutput> prepare(GrowthInput input, Workspace workspace) {
        if (!input.origin().sound() || !input.data().origin().sound()) {
            return Job.refused();
        }
        KeptRows sheet = new KeptRows(input.data().open(workspace.files(), HEADERS));
        boolean staged = sheet.has("trials") || sheet.has("reliability") || sheet.has("successes");
        GrowthInput.Model model = Objects.requireNonNullElse(
                input.model(),
                staged
                        ? GrowthInput.Model.LLOYD_LIPOW
                        : sheet.has("class") ? GrowthInput.Model.CROW_EXTENDED : GrowthInput.Model.CROW_AMSAA);
        if (staged != (model.curve != null)) {
            throw new BadInputException(
                    input.origin().of("model"),
                    staged
                            ? "the table holds stages, and this model needs failures in test time; use lloyd_lipow, gompertz, modified_gompertz or logistic"
                            : "this model needs a table of stages; give it \"trials\" and \"failures\", or \"reliability\"");
        }
        input.checkKeysOf(model);
        Supplier<Outcome<GrowthOutput>> run;
        if (staged) {
            run = new StageRun(input, model, StageTable.read(sheet, model))::outcome;
        } else {
            FailureTable test = FailureTable.read(sheet, input, workspace.unit());
            run = model == GrowthInput.Model.CROW_EXTENDED
                    ? new ProjectionRun(input, test)::outcome
                    : new TrackingRun(input, model, test)::outcome;
        }
        return context -> {
            try {
                return run.get();
            } catch (NoEstimateException none) {
                throw new BadInputException(
                        input.origin().of("data"),
                        "the " + model.title + " model cannot be fitted: " + none.reason()
                                + "; add more of the test, or choose another model");
            }
        };
    }
}
