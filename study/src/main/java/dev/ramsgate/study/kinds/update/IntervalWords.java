package dev.ramsgate.study.kinds.update;

import dev.ramsgate.engine.safety.IntervalReview;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The advice on a test interval, with its reason.
 *
 * @param posterior the 70th percentile of the rate
 */
record IntervalWords(IntervalReview review, IntervalReview.Advice advice, Evidence.Tally tally, double posterior) {
    /** Rounded down, so that the interval shown is never longer than the one allowed. */
    static String interval(double time, UnitOfTime unit) {
        return Digits.time(
                Double.isFinite(time)
                        ? BigDecimal.valueOf(time * (1 + 1e-9))
                                .round(new MathContext(3, RoundingMode.DOWN))
                                .doubleValue()
                        : time,
                unit);
    }

    String sentence() {
        return action(review.interval(), advice.recommended(), review.unit()) + ": "
                + (advice.pfd() >= review.target() ? breach() + Words.capitalised(reason()) : reason()) + ".";
    }

    static String action(double current, double recommended, UnitOfTime unit) {
        String now = interval(current, unit);
        String next = interval(recommended, unit);
        if (Double.isNaN(recommended)) {
            return "Change the design or remove the cause of the failures";
        }
        if (now.equals(next)) {
            return "Keep the proof test at " + now;
        }
        return (recommended < current
                        ? "Shorten the proof-test interval from "
                        : "The proof-test interval may grow from ")
                + now + " to " + next;
    }

    private String breach() {
        return "at the updated rate the PFD is " + Digits.significant(advice.pfd(), 3) + ", which breaks the target of "
                + Digits.significant(review.target(), 3)
                + (advice.longest() > advice.recommended()
                        ? " at any interval over " + interval(advice.longest(), review.unit())
                        : "")
                + ". ";
    }

    private String reason() {
        return switch (advice.reason()) {
            case NO_DESIGN -> "there is no design rate or target to judge it by";
            case INSUFFICIENT -> insufficient();
            case LIMIT ->
                isPds()
                        ? pds()
                        : operating() + ", and this interval keeps the PFD "
                                + (Double.isNaN(review.design().rate()) ? "within the target" : "as designed");
            case CAPPED ->
                operating() + " and would allow "
                        + (Double.isFinite(advice.limit()) ? interval(advice.limit(), review.unit()) : "far more")
                        + ", but one update adds at most 50 % and at most half a year";
            case TARGET ->
                advice.pfd() >= review.target()
                        ? "this interval restores it"
                        : "the operating data would allow more, but at the updated rate the PFD would then break its target";
            case UNATTAINABLE ->
                "no test interval brings the PFD back"
                        + (advice.pfd() >= review.target() ? "" : " to its design value");
        };
    }

    private String insufficient() {
        String text = tally.exposure() == 0
                ? "no test or demand has given any exposure yet"
                : isPds()
                        ? "the observed rate is not shown to be out by a factor of two, as the PDS rule asks"
                        : "with " + Digits.counted(tally.failures(), "failure", "failures")
                                + " the operating data do not suffice to change it, which takes "
                                + (review.rule().method() == IntervalReview.Method.MOMENTS ? "one" : "three")
                                + (review.rule().fewFailures()
                                        ? ", or a 95 % bound below the design rate"
                                        : " however long the record");
        return posterior > review.design().rate() && Double.isNaN(review.target())
                ? text + ". The updated rate is "
                        + Digits.significant(posterior / review.design().rate(), 3)
                        + " times the design's, so check the PFD against its target"
                : text;
    }

    private String pds() {
        return advice.limit() < review.interval()
                ? "the observed rate is over twice what the design allows, with its whole 90 % interval above that, so the PDS rule halves it"
                : "the observed rate is under half what the design allows, with its whole 90 % interval below that, so the PDS rule doubles it";
    }

    private String operating() {
        return "the operating data alone give a 70 % rate of "
                + (Double.isNaN(review.design().rate())
                        ? Digits.significant(advice.operational(), 3) + " /"
                                + review.unit().symbol()
                        : Digits.significant(
                                        advice.operational() / review.design().rate(), 3) + " times the design's");
    }

    private boolean isPds() {
        return review.rule().method() == IntervalReview.Method.PDS;
    }
}
