package dev.ramsgate.study.kinds.life;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Family;
import dev.ramsgate.engine.life.Fit;
import dev.ramsgate.engine.life.KaplanMeier;
import dev.ramsgate.engine.life.LifeModel;
import dev.ramsgate.study.kinds.measure.LifeUnit;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Chart;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** A life-data result for people. */
final class LifeView {
    /** Fits this close in AICc are about equally well supported. */
    private static final double CLOSE = 2;

    private final LifeRun run;
    private final LifeDataOutput output;
    private final LifeUnit unit;
    private final FitOutput best;
    private final Predictions headline;
    private final String age;

    LifeView(LifeRun run, LifeDataOutput output) {
        this.run = run;
        this.output = output;
        unit = run.lives().measure();
        best = output.fits().get(0);
        headline = new Predictions(
                output.competing() == null ? best.life() : output.competing().life(), unit, output.confidence());
        age = "Age (" + unit.name() + ")";
    }

    View view() {
        List<Exhibit> exhibits = new ArrayList<>(headline.figures());
        if (isMeanUnknown()) {
            exhibits.set(0, unknown("Mean life"));
            if (LifeWarnings.isFarBeyond(
                    best.life().quantile(0.1).time(), run.lives().data())) {
                exhibits.set(1, unknown("B10 life"));
            }
            exhibits.set(2, unknown("Median life"));
        }
        run.bestRestore()
                .ifPresent(fit -> exhibits.add(headline.figure(
                        "Mean time to restore", fit.distribution().mean(), fit.meanBounds(run.confidence()))));
        exhibits.addAll(charts());
        exhibits.addAll(new LifeTables(output, unit).all());
        List<String> assumptions = new ArrayList<>(run.lives().notes());
        if (output.trend() != null && LifeWarnings.trend(run).isEmpty()) {
            assumptions.add("The Laplace test finds no trend at the 5 % level (U = "
                    + Digits.places(output.trend().laplace(), 2) + ", p = "
                    + Digits.significant(output.trend().p(), 2) + ").");
        }
        if (run.bestRestore().filter(fit -> !KaplanMeier.appliesTo(fit.data())).isPresent()) {
            assumptions.add(
                    "A repair known only by its dates could be a day shorter or longer than they say, and is fitted as that interval.");
        }
        if (output.competing() != null) {
            assumptions.add(
                    "The modes act independently, which no records can show. The ranking is of single distributions that ignore them.");
        }
        assumptions.add("Lives are independent, and suspensions say nothing of when a unit would have failed. "
                + run.fitting().describe(run.best(), Digits.exactPercent(output.confidence())));
        return new View(answer() + difference(), null, advice(), exhibits, assumptions, false);
    }

    private List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        together("Groups", run.groups(), part -> part.ranking().fits().stream().findFirst())
                .ifPresent(charts::add);
        together("Modes", run.modes(), part -> Optional.of(part.best())).ifPresent(charts::add);
        Function<Fit, Chart> plot =
                fit -> LifeCharts.probabilityPlot(fit, run.fitting().regression(), run.confidence(), "Lives", age);
        LifeModel model = run.competing().orElse(run.best());
        charts.add(plot.apply(run.best()));
        charts.add(LifeCharts.reliability(model, run.lives().data(), run.confidence(), output.empirical(), age));
        // Engineers read Weibull paper by habit, whichever family wins.
        run.ranking().fits().stream()
                .skip(1)
                .filter(fit -> fit.family() == Family.WEIBULL)
                .map(plot)
                .forEach(charts::add);
        if (output.empirical().nelsonAalen().size() > 2) {
            charts.add(
                    LifeCharts.hazard(model.distribution(), output.empirical().nelsonAalen(), age));
        }
        run.bestRestore()
                .ifPresent(fit -> charts.add(LifeCharts.probabilityPlot(
                        fit, null, run.confidence(), "Times to restore", "Time (" + unit.name() + ")")));
        return charts;
    }

    private Optional<Chart> together(String title, Split split, Function<Split.Part, Optional<Fit>> fit) {
        List<LifeCharts.Plotted> plotted = split.parts().stream()
                .flatMap(
                        part -> fit
                                .apply(part)
                                .map(own -> new LifeCharts.Plotted(part.name(), own.data(), own.distribution()))
                                .stream())
                .toList();
        return plotted.isEmpty()
                ? Optional.empty()
                : Optional.of(LifeCharts.together(
                        title + " on Weibull paper",
                        "Each with its own best fit.",
                        age,
                        Family.WEIBULL.paper(),
                        plotted));
    }

    private String answer() {
        String records = Digits.counted(output.failures(), "failure", "failures")
                + (output.suspensions() > 0
                        ? " and " + Digits.counted(output.suspensions(), "suspension", "suspensions")
                        : "");
        if (best.estimator() == Fit.Estimator.WEIBAYES_BOUND) {
            return "With " + records + " there is no estimate, only a bound: at the stated shape, the B10 life is over "
                    + unit.format(best.life().quantile(0.1).bounds().lower()) + " with "
                    + Digits.exactPercent((1 + output.confidence()) / 2) + " confidence.";
        }
        return (output.competing() != null
                        ? Digits.counted(
                                        output.competing().modes().size(), "competing mode was", "competing modes were")
                                + " fitted to the "
                        : "The " + best.name() + " distribution "
                                + (output.fits().size() > 1 ? "best fits the " : "was fitted to the "))
                + records + ": " + life() + ".";
    }

    private static Exhibit.Figure unknown(String label) {
        return new Exhibit.Figure(label, Cell.text("not known"), "too far beyond the records");
    }

    private boolean isMeanUnknown() {
        return output.competing() == null && LifeWarnings.reachesBeyondData(run.best());
    }

    private String life() {
        PredictionOutput life = headline.life();
        if (output.competing() == null && best.distribution() == Family.LIMITED_FAILURE) {
            return Digits.percent(Objects.requireNonNull(best.parameters().get("share")))
                    + " of the units can fail in this way, and the rest never will";
        }
        double oldest = LifeWarnings.oldest(run.lives().data());
        double b10 = life.quantile(0.1).time();
        return isMeanUnknown()
                ? "by the greatest age seen, " + unit.format(oldest) + ", "
                        + Digits.percent(run.best().distribution().unreliability(oldest))
                        + " have failed, so the mean life is not known"
                : (Double.isFinite(life.mean())
                                ? "the mean life is " + unit.format(life.mean())
                                : "the median life is "
                                        + unit.format(life.quantile(0.5).time()))
                        + (b10 > 0 ? ", and one in ten fails within " + unit.format(b10) : "");
    }

    private String difference() {
        return Optional.ofNullable(output.comparison())
                .map(test -> (test.p() < 0.05 ? " The groups differ" : " The groups do not differ by more than chance")
                        + " (likelihood ratio, p "
                        + (test.p() < 0.001 ? "< 0.001" : "= " + Digits.significant(test.p(), 2)) + ").")
                .orElse("");
    }

    private List<String> advice() {
        List<String> advice = new ArrayList<>();
        if (output.comparison() != null && output.comparison().p() < 0.05) {
            advice.add("Use each group's own fit: in another analysis, add \"group\" to \"from\".");
        } else if (output.competing() != null) {
            output.competing()
                    .modes()
                    .forEach(mode -> ofShape(mode.fits()).ifPresent(text -> advice.add(mode.name() + ": " + text)));
        } else if (run.fitting().shape() == null
                && best.parameters().keySet().stream().noneMatch(name -> name.startsWith("share"))) {
            ofShape(output.fits()).ifPresent(advice::add);
        }
        List<String> rivals = output.fits().stream()
                .skip(1)
                .filter(fit -> fit.criterion() - best.criterion() < CLOSE)
                .map(FitOutput::name)
                .toList();
        if (!rivals.isEmpty() && output.competing() == null) {
            advice.add(
                    "The " + Words.listed(rivals) + (rivals.size() == 1 ? " fits" : " fit")
                            + " about as well. Where they disagree, as they do beyond the data, choose by what is known of the failure mechanism.");
        }
        return advice;
    }

    private static Optional<String> ofShape(List<FitOutput> fits) {
        return fits.stream()
                .filter(fit -> fit.distribution() == Family.WEIBULL)
                .findFirst()
                .map(weibull -> {
                    Interval shape = Objects.requireNonNull(weibull.bounds().get("shape"));
                    String evidence = " (Weibull shape "
                            + Digits.significant(
                                    Objects.requireNonNull(weibull.parameters().get("shape")), 3) + ", bounds "
                            + Predictions.range(shape) + ")";
                    if (fits.get(0).distribution() == Family.EXPONENTIAL && (shape.lower() > 1 || shape.upper() < 1)) {
                        return "The failure rate seems to " + (shape.lower() > 1 ? "rise" : "fall") + " with age"
                                + evidence
                                + ", but the records are too few to prefer that to a constant rate. Gather more before relying on either.";
                    }
                    return shape.lower() > 1
                            ? "The failure rate rises with age" + evidence
                                    + ". Planned replacement can pay, if a failure costs much more than a replacement."
                            : shape.upper() < 1
                                    ? "The failure rate falls with age" + evidence
                                            + ". Replacing by age would add failures; look at repair quality, parts and mixed failure modes."
                                    : "The records do not show whether the failure rate changes with age" + evidence
                                            + ", so they give no case for replacing by age.";
                });
    }
}
