package dev.ramsgate.engine.safety;

import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.internal.Require;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Channels of which {@code need} must work. A common cause is an independent shock that fails them all, at beta times their
 * rate, and leaves each the rest. Of unlike rates it takes the geometric mean, but never more than the lowest.
 *
 * @param wear further undetected dangerous failures of every channel; null for none
 */
public record Subsystem(
        int need,
        List<Channel> channels,
        Beta beta,
        Repair repair,
        Diagnostics diagnostics,
        @Nullable Wear wear) {
    /** The shares of undetected and of detected failures that have a common cause. */
    public record Beta(double undetected, double detected) {
        public static final Beta NONE = new Beta(0, 0);

        public Beta {
            Require.share("beta", undetected);
            Require.share("beta for detected failures", detected);
        }
    }

    /** The mean time to restore a detected failure, and the fixed time to repair one that a test finds. */
    public record Repair(double mttr, double mrt) {
        public static final Repair INSTANT = new Repair(0, 0);

        public Repair {
            Require.notNegative("the MTTR", mttr);
            Require.notNegative("the MRT", mrt);
        }
    }

    /** The hazard of a life, from an age at the start. A test or a repair does not make the channel younger. */
    public record Wear(Distribution life, double age) {
        public Wear {
            Require.notNegative("the age", age);
        }

        double hazardUntil(double time) {
            return life.cumulativeHazard(age + time);
        }
    }

    /** What follows when detected failures alone defeat the vote. Later releases may add to these. */
    public enum Response {
        /** The process runs on unprotected until the repair. */
        RUN,
        /** The process is brought to its safe state. */
        SHUTDOWN,
        /** As IEC 61508-6 assumes: it runs on for the PFD, and shuts down for the PFH. */
        STANDARD
    }

    /**
     * What is done about detected failures.
     *
     * @param switching whether it is 1oo2D: a channel with any detected failure, safe or dangerous, is switched out
     * @param switchOver the chance that this works for a dangerous one
     */
    public record Diagnostics(Response response, boolean switching, double switchOver) {
        public static final Diagnostics STANDARD = of(Response.STANDARD);

        public Diagnostics {
            Require.share("the chance of switching over", switchOver);
        }

        public static Diagnostics of(Response response) {
            return new Diagnostics(response, false, 1);
        }

        public static Diagnostics switching(double switchOver) {
            return new Diagnostics(Response.SHUTDOWN, true, switchOver);
        }
    }

    public Subsystem {
        channels = List.copyOf(channels);
        Require.that(need >= 1 && need <= channels.size(), "the channels needed", need, "from 1 to their number");
        Require.that(
                !diagnostics.switching() || (need == 1 && channels.size() == 2),
                "the vote",
                need,
                "1oo2 to switch over");
    }

    /** Like channels that do not age. */
    public static Subsystem of(int need, int count, Channel channel, Beta beta, Repair repair) {
        return new Subsystem(need, Collections.nCopies(count, channel), beta, repair, Diagnostics.STANDARD, null);
    }

    public int faultTolerance() {
        return channels.size() - need;
    }

    public Subsystem withChannels(List<Channel> others) {
        return new Subsystem(
                need,
                others,
                beta,
                repair,
                others.size() == 2 ? diagnostics : Diagnostics.of(diagnostics.response()),
                wear);
    }

    public Subsystem testedEvery(double interval) {
        return withChannels(
                channels.stream().map(channel -> channel.testedEvery(interval)).toList());
    }

    /** Whether it never returns to new, so that its PFD has no average without a mission time. */
    public boolean needsMission() {
        return wear != null
                || channels.stream()
                        .anyMatch(channel -> channel.dangerous().undetected() > 0
                                && (channel.tests().isEmpty()
                                        || channel.tests().get(0).coverage() < 1));
    }
}
