package dev.ramsgate.study.kinds.function;

import dev.ramsgate.data.problem.Limit;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.safety.SafetyFunction;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.safety.Subsystem;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.distribution.DistributionInput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("Voted channels. The keys of a channel, written here, hold for them all.")
record SubsystemInput(
        @Doc("How many of how many must work, as in `2oo3`; or `1oo2D`.")
        String vote,

        @Embedded ChannelInput shared,

        @Doc("For unlike channels: each by name, with what sets it apart.") @Default("{}")
        Map<String, ChannelInput> channels,

        @Doc("The share of undetected failures that have a common cause. Required where there is redundancy.")
        @Must(Must.Be.SHARE)
        @Nullable
        Double beta,

        @Doc("The same of detected failures. By default `beta`.") @Must(Must.Be.SHARE) @Nullable
        Double betaD,

        @Doc("The mean time to restore a detected failure. Required where there are any.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Nullable
        Time mttr,

        @Doc("The time to repair what a test finds. By default `mttr`.") @Must(Must.Be.NOT_NEGATIVE) @Nullable
        Time mrt,

        @Doc("Whether the channels' proof tests are spread evenly over the interval.") @Default("false")
        boolean staggered,

        @Doc(
                "What the process does when detected failures defeat the vote. The `standard` assumption is that it runs on for the PFD, and shuts down for the PFH.")
        @Default("standard")
        Subsystem.Response onDetection,

        @Doc("Of `1oo2D`: the chance that a channel with a detected dangerous failure is switched out.")
        @Must(Must.Be.SHARE)
        @Default("1")
        double switchOver,

        @Doc("A life whose hazard adds to `lambda_du` as the channels age. Tests do not make them younger.") @Nullable
        DistributionInput wearOut,

        @Doc("With `wear_out`: the age at the start of the mission.") @Must(Must.Be.NOT_NEGATIVE) @Default("0")
        Time age,

        @Doc("Each channel's tag in the plant database, in order.") @Default("[]")
        List<String> tags,

        Origin origin)
        implements Checked {
    /** Of the longest test interval to the shortest. */
    static final double WIDEST_RATIO = 20.0 * SafetyFunction.MOST_TESTS;

    private static final Pattern VOTE = Pattern.compile("(?i)(\\d{1,3}) ?oo ?(\\d{1,3})(D?)");

    @Override
    public void check(Problems problems) {
        if (!VOTE.matcher(vote).matches()
                || need() < 1
                || need() > count()
                || count() > Limit.CHANNELS.most()
                || (isSwitching() && (need() != 1 || count() != 2))) {
            problems.add(
                    origin.of("vote"),
                    "vote is \"" + vote + "\"; write the channels needed out of all, as in 1oo2 or 2oo3, of at most "
                            + Limit.CHANNELS.most() + "; or 1oo2D");
            return;
        }
        Map<String, Integer> listed = new TreeMap<>(Map.of("channels", channels.size(), "tags", tags.size()));
        listed.forEach((key, size) -> {
            if (origin.has(key) && size != count()) {
                problems.add(
                        origin.of(key),
                        vote + " has " + Digits.counted(count(), "channel", "channels") + ", and " + key + " lists "
                                + size + "; give one for each");
            }
        });
        if (tags.stream().map(Text::fold).distinct().count() < tags.size()) {
            problems.add(
                    origin.of("tags"), "a tag stands twice, and one item cannot be two channels; give each its own");
        }
        if (beta == null && count() > need()) {
            problems.add(
                    origin.place(),
                    origin.name()
                            + " is redundant, so it needs \"beta\", the share of failures that have a common cause; 0.02 to 0.1 is usual");
        }
        if (mttr == null
                && each().stream()
                        .anyMatch(one -> ChannelInput.isPositive(one.lambdaDd())
                                || ((need() > 1 || isSwitching()) && ChannelInput.isPositive(one.lambdaSd())))) {
            problems.add(
                    origin.place(),
                    origin.name() + " has detected failures, so it needs \"mttr\", the time to restore one");
        }
        refuse(problems, "switch_over", !isSwitching(), "goes with the vote 1oo2D");
        refuse(
                problems,
                "on_detection",
                isSwitching(),
                "does not go with 1oo2D, which shuts down when both channels are out");
        refuse(problems, "age", wearOut == null, "goes with \"wear_out\"");
        refuse(problems, "staggered", staggered && count() == 1, "needs several channels");
        if (wearOut != null && (wearOut.fixed() != null || wearOut.empirical() != null)) {
            problems.add(origin.of("wear_out"), "wear_out needs a life with a hazard rate, such as a Weibull");
        }
        each().stream().distinct().forEach(channel -> check(channel, problems));
    }

    private void refuse(Problems problems, String key, boolean wrong, String reason) {
        if (wrong && origin.has(key)) {
            problems.add(origin.of(key), key + " " + reason + "; remove it");
        }
    }

    private void check(ChannelInput channel, Problems problems) {
        Origin own = channel.origin();
        ChannelInput.ProofInput proof = channel.proofTest();
        ChannelInput.PartialInput partial = channel.partialTest();
        if (channel.lambdaDu() == null) {
            problems.add(own.place(), own.name() + " needs \"lambda_du\", the rate of dangerous undetected failures");
        }
        if (channel.systematicCapability() != null && channel.systematicCapability() > Sil.HIGHEST) {
            problems.add(own.of("systematic_capability"), "systematic_capability must be from 0 to 4");
        }
        if (partial != null && (proof == null || hours(partial.every()) >= hours(proof.every()))) {
            problems.add(
                    own.of("partial_test"),
                    "a partial test comes between proof tests; give a \"proof_test\" with a longer interval");
        } else if (partial != null && proof != null && partial.coverage() > proof.coverage()) {
            problems.add(
                    own.of("partial_test"),
                    "the partial test has more coverage than the proof test; it can have at most " + proof.coverage());
        }
        if (proof != null && hours(repair()) >= hours(proof.every())) {
            problems.add(
                    own.of("proof_test"),
                    "the repair after a test lasts until the next; check the units of \"every\" and of \""
                            + (mrt != null ? "mrt" : "mttr") + "\"");
        }
    }

    void checkAgainst(@Nullable Time mission, Problems problems) {
        if (!VOTE.matcher(vote).matches()) {
            return;
        }
        for (ChannelInput channel : each()) {
            ChannelInput.ProofInput proof = channel.proofTest();
            boolean hides = channel.source() != null
                    || (channel.lambdaDu() != null
                            && ChannelInput.isPositive(channel.lambdaDu().rate()));
            if (mission == null
                    && proof == null
                    && (hides || (need() > 1 && ChannelInput.isPositive(channel.lambdaSu())))) {
                problems.add(
                        origin.place(),
                        origin.name()
                                + " needs \"proof_test\"; or, if it is never tested, give the function a \"mission_time\"");
            } else if (mission == null && (wearOut != null || (proof != null && proof.coverage() < 1))) {
                problems.add(
                        origin.of(wearOut != null ? "wear_out" : "proof_test"),
                        origin.name()
                                + " is not as new after a test, so its PFD keeps rising; give the function a \"mission_time\", the time until an overhaul");
            }
            if (proof != null) {
                double shortest = hours(
                        channel.partialTest() != null ? channel.partialTest().every() : proof.every());
                if (hours(mission != null ? mission : proof.every()) > SafetyFunction.MOST_TESTS * shortest
                        || hours(proof.every()) > WIDEST_RATIO * shortest
                        || shortest < 1) {
                    problems.add(
                            origin.place(),
                            origin.name()
                                    + " is tested too often to follow each test; check the units, or count what the test finds under \"lambda_dd\"");
                }
            }
        }
    }

    int need() {
        return Integer.parseInt(part(1));
    }

    int count() {
        return Integer.parseInt(part(2));
    }

    boolean isSwitching() {
        return !part(3).isEmpty();
    }

    String voteName() {
        return need() + "oo" + count() + (isSwitching() ? "D" : "");
    }

    List<ChannelInput> each() {
        return channels.isEmpty()
                ? Collections.nCopies(count(), shared)
                : channels.values().stream()
                        .map(channel -> channel.over(shared))
                        .toList();
    }

    Time repair() {
        return mrt != null ? mrt : mttr != null ? mttr : new Time(0, UnitOfTime.HOURS);
    }

    private String part(int group) {
        Matcher parts = VOTE.matcher(vote);
        return parts.matches() ? parts.group(group) : "0";
    }

    /** The intervals of all its tests, in hours. */
    DoubleStream intervals() {
        return !VOTE.matcher(vote).matches()
                ? DoubleStream.empty()
                : each().stream()
                        .flatMap(channel -> Stream.concat(
                                Stream.ofNullable(channel.proofTest()).map(test -> test.every()),
                                Stream.ofNullable(channel.partialTest()).map(test -> test.every())))
                        .mapToDouble(SubsystemInput::hours);
    }

    private static double hours(Time time) {
        return time.in(UnitOfTime.HOURS);
    }
}
