package dev.ramsgate.study.kinds.judgement;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.distribution.Lognormal;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.judgement.Opinion;
import dev.ramsgate.engine.judgement.Panel;
import dev.ramsgate.engine.life.NoEstimateException;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.judgement.JudgementInput.Pool;
import dev.ramsgate.study.kinds.judgement.JudgementOutput.ExpertOutput;
import dev.ramsgate.study.kinds.judgement.JudgementOutput.PooledOutput;
import dev.ramsgate.study.kinds.judgement.JudgementOutput.RoundOutput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The answers by round, and the last round's pool. Distributions here are on the working scale. */
final class Elicitation {
    private static final double ROUNDING = 1e-9;

    final JudgementInput input;
    final Quantity quantity;
    final UnitOfTime unit;
    final AnswerTable table;
    final NavigableMap<Integer, List<Answer>> rounds;
    final List<Answer> last;
    final Panel panel;
    final @Nullable Answer prior;
    final Distribution pooled;

    Elicitation(JudgementInput input, AnswerTable table, UnitOfTime unit) {
        this.input = input;
        this.table = table;
        this.unit = unit;
        quantity = input.quantity();
        prior = table.answers.stream()
                .filter(answer -> table.isPrior(answer.expert()))
                .findFirst()
                .orElse(null);
        String wanted = input.prior();
        if (wanted != null && prior == null) {
            throw new BadInputException(
                    input.origin().of("prior"),
                    "no row of the answers is by \"" + wanted + "\"; "
                            + Spelling.advice(
                                    wanted,
                                    table.answers.stream()
                                            .map(Answer::expert)
                                            .distinct()
                                            .toList()));
        }
        rounds = table.answers.stream()
                .filter(answer -> !table.isPrior(answer.expert()))
                .collect(Collectors.groupingBy(Answer::round, TreeMap::new, Collectors.toList()));
        if (rounds.isEmpty()) {
            throw new BadInputException(
                    input.origin().of("answers"),
                    "no expert's answer has any weight; add one, or raise a weight above 0");
        }
        last = rounds.lastEntry().getValue();
        panel = panel(last);
        try {
            pooled = pool(panel, input.pool());
        } catch (NoEstimateException none) {
            throw new BadInputException(last.get(0).place(), none.reason() + "; ask for \"low\" and \"high\" as well");
        }
    }

    JudgementOutput output() {
        Map<String, PooledOutput> pools = new LinkedHashMap<>();
        for (Pool pool : Pool.values()) {
            attempt(last, pool).ifPresent(found -> pools.put(Words.of(pool), summary(found, pool)));
        }
        double total =
                last.stream().mapToDouble(answer -> answer.opinion().weight()).sum();
        Map<String, ExpertOutput> experts = new LinkedHashMap<>();
        last.forEach(answer -> experts.put(
                answer.expert(),
                new ExpertOutput(
                        answer.opinion().weight() / total,
                        median(answer),
                        answer.opinion().distribution().map(this::bounds).orElse(null),
                        without(answer))));
        List<RoundOutput> history = rounds.keySet().stream().map(this::round).toList();
        DoubleSummaryStatistics medians =
                last.stream().mapToDouble(this::median).summaryStatistics();
        return new JudgementOutput(
                quantity,
                input.pool(),
                summary(pooled, input.pool()),
                geometricMean(last),
                new Interval(medians.getMin(), medians.getMax()),
                panel.disagreement().orElse(Double.NaN),
                panel.effectiveSize(),
                parameters(),
                pools,
                experts,
                history,
                history.size() < 2 ? null : history.get(history.size() - 1).converged());
    }

    double median(Answer answer) {
        return quantity.back(answer.opinion().median());
    }

    /** "4 experts". */
    String size() {
        return Digits.counted(last.size(), "expert", "experts");
    }

    private Distribution pool(Panel of, Pool pool) {
        return switch (pool) {
            case GEOMETRIC -> quantity.varies() ? of.averageQuantiles() : of.geometricPool();
            case LINEAR -> of.linearPool();
            case BAYESIAN ->
                prior == null
                        ? of.bayesianPool(input.correlation())
                        : of.bayesianPool(input.correlation(), (Lognormal)
                                prior.opinion().distribution().orElseThrow());
        };
    }

    private Optional<Distribution> attempt(List<Answer> answers, Pool pool) {
        try {
            return pool == Pool.BAYESIAN && quantity.varies()
                    ? Optional.empty()
                    : Optional.of(pool(panel(answers), pool));
        } catch (NoEstimateException none) {
            return Optional.empty();
        }
    }

    private double without(Answer left) {
        List<Answer> rest = last.stream().filter(answer -> !answer.equals(left)).toList();
        if (rest.isEmpty()) {
            return Double.NaN;
        }
        return quantity.back(
                input.pool() == Pool.GEOMETRIC
                        ? panel(rest).geometricMean()
                        : attempt(rest, input.pool())
                                .map(found -> found.quantile(0.5))
                                .orElse(Double.NaN));
    }

    private RoundOutput round(int number) {
        List<Answer> answers = Objects.requireNonNull(rounds.get(number));
        DoubleSummaryStatistics medians =
                answers.stream().mapToDouble(this::median).summaryStatistics();
        List<Answer> before = Optional.ofNullable(rounds.lowerEntry(number))
                .map(Map.Entry::getValue)
                .orElse(List.of());
        double move = answers.stream()
                .flatMap(now -> before.stream()
                        .filter(then -> then.expert().equals(now.expert()))
                        .map(then -> Math.expm1(Math.abs(Math.log(median(now) / median(then))))))
                .max(Double::compare)
                .orElse(Double.NaN);
        double ratio = medians.getMax() / medians.getMin();
        return new RoundOutput(
                number,
                answers.size(),
                geometricMean(answers),
                ratio,
                move,
                answers.size() > 1 && ratio <= input.agreement() + ROUNDING && move <= input.movement() + ROUNDING);
    }

    /** Of the values themselves, even for a probability. */
    private double geometricMean(List<Answer> answers) {
        return Panel.of(answers.stream()
                        .map(answer -> Opinion.of(median(answer))
                                .weighted(answer.opinion().weight()))
                        .toList())
                .geometricMean();
    }

    private PooledOutput summary(Distribution distribution, Pool pool) {
        return new PooledOutput(
                quantity.back(distribution.quantile(0.5)),
                bounds(distribution),
                quantity == Quantity.PROBABILITY || pool == Pool.BAYESIAN ? Double.NaN : distribution.mean());
    }

    private Interval bounds(Distribution distribution) {
        double tail = (1 - input.confidence()) / 2;
        double lower = quantity.back(distribution.quantile(tail));
        return new Interval(
                lower, Math.max(lower, quantity.back(distribution.inverseCumulativeHazard(-Math.log(tail)))));
    }

    private Map<String, Double> parameters() {
        Map<String, Double> parameters = new LinkedHashMap<>();
        if (pooled instanceof Lognormal lognormal) {
            parameters.put("mu", lognormal.mu());
            parameters.put("sigma", lognormal.sigma());
        } else if (pooled instanceof Weibull weibull) {
            parameters.put("shape", weibull.shape());
            parameters.put("scale", weibull.scale());
        }
        return parameters;
    }

    private static Panel panel(List<Answer> answers) {
        return Panel.of(answers.stream().map(Answer::opinion).toList());
    }
}
