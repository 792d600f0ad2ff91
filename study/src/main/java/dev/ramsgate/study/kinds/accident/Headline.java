package dev.ramsgate.study.kinds.accident;

import dev.ramsgate.study.kinds.logic.LimitWords;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An accident's answer in a few sentences: about its leading outcome or, where nothing ranks the outcomes, about them all. */
record Headline(Assessment assessment, Quantities quantities, String top) {
    private static final int MOST_OUTCOMES = 8;

    String of(String focus, boolean ranked) {
        LikelihoodOutput lead = Objects.requireNonNull(assessment.outcomes().get(focus));
        if (Double.isNaN(lead.value())) {
            return "\"" + focus + "\" "
                    + (lead.cutSets() == null
                            ? "has no value"
                            : "can come about in "
                                    + Digits.significant(lead.cutSets().count().doubleValue(), 12)
                                    + (lead.cutSets().count().equals(BigInteger.ONE) ? " minimal way" : " minimal ways")
                                    + ". It has no value")
                    + ", since events lack numbers.";
        }
        List<String> out = assessment.common().outOfService();
        boolean given = assessment.solver().accident().top().events().isEmpty()
                && assessment.top().value() == 1;
        String opening = (given ? "given that \"" + top + "\" has happened, " : "")
                + (out.isEmpty() ? "" : "with " + Words.listed(out) + " out of service, ");
        return Words.capitalised(opening
                        + (ranked
                                ? stated(focus, lead) + crossing("It", lead.limit())
                                : given
                                        ? outcomes("the outcomes' probabilities are ")
                                        : stated(top, assessment.top()) + outcomes(" It leads to ")))
                + crossing("\"" + top + "\"", assessment.top().limit())
                + assessment.positions().sentence()
                + assessment
                        .cycle()
                        .map(cycle -> cycle.sentence(assessment.unit()))
                        .orElse("");
    }

    /** A saw-tooth may end anywhere, so where it ends below its peak the peak comes first. */
    private String stated(String name, LikelihoodOutput one) {
        String age = Digits.time(assessment.solver().time(), assessment.unit());
        String normal = one.inService() == one.value()
                ? ""
                : ", against " + quantities.text(one.inService()) + " in normal service";
        String subject = "\"" + name + "\" ";
        if (one.curve().isEmpty()) {
            return subject + quantities.happens(one.value()) + normal + ".";
        }
        return Double.isFinite(one.peak()) && one.value() < 0.99 * one.peak()
                ? subject + "peaks at " + (quantities.frequency() ? "" : "a probability of ")
                        + quantities.text(one.peak()) + ", averages " + quantities.text(one.average()) + " over " + age
                        + ", and ends at " + quantities.text(one.value()) + normal + "."
                : subject + quantities.happens(one.value()) + " at an age of " + age + normal + ". It averages "
                        + quantities.text(one.average()) + " until then.";
    }

    private String outcomes(String lead) {
        Map<String, LikelihoodOutput> all = assessment.outcomes();
        return lead
                + all.entrySet().stream()
                        .sorted(Comparator.comparingDouble(
                                one -> -one.getValue().average()))
                        .limit(MOST_OUTCOMES)
                        .map(one -> "\"" + one.getKey() + "\" "
                                + quantities.cell(one.getValue().average()).text())
                        .collect(Collectors.joining(", "))
                + (quantities.frequency() ? " times a year" : "")
                + (all.values().stream().allMatch(one -> one.curve().isEmpty()) ? "" : " on average")
                + (all.size() > MOST_OUTCOMES
                        ? ", and " + (all.size() - MOST_OUTCOMES) + " more that are no likelier."
                        : ".");
    }

    private String crossing(String subject, LikelihoodOutput.@Nullable Crossing limit) {
        return limit == null
                ? ""
                : " " + subject
                        + LimitWords.of(
                                quantities.text(limit.value()),
                                limit.met(),
                                limit.time(),
                                limit.date(),
                                assessment.unit())
                        + ".";
    }
}
