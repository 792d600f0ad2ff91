package dev.ramsgate.engine.safety;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The equations of IEC 61508-6, Annex B, for any vote. They know no staggering, and take wear at its mean rate. */
final class Simplified {
    private Simplified() {}

    /** NaN for unlike channels. */
    static double of(Subsystem subsystem, double mission, SafetyFunction.Measure measure) {
        Channel channel = subsystem.channels().get(0);
        if (subsystem.channels().stream()
                .anyMatch(other -> !other.dangerous().equals(channel.dangerous())
                        || hiddenFor(other, mission) != hiddenFor(channel, mission))) {
            return Double.NaN;
        }
        Subsystem.Wear wear = subsystem.wear();
        double du = channel.dangerous().undetected()
                + (wear == null ? 0 : (wear.hazardUntil(mission) - wear.hazardUntil(0)) / mission);
        double dd = channel.dangerous().detected();
        double interval = du > 0 ? hiddenFor(channel, mission) : 0;
        double mttr = subsystem.repair().mttr();
        double mrt = subsystem.repair().mrt();
        boolean pfd = measure == SafetyFunction.Measure.PFD;
        int count = subsystem.channels().size();
        int tolerance = subsystem.faultTolerance();
        if (tolerance == 0 || du + dd == 0) {
            return count * (pfd ? du * (interval / 2 + mrt) + dd * mttr : du);
        }
        double beta = subsystem.beta().undetected();
        double betaD = subsystem.beta().detected();
        double independent = (1 - beta) * du + (1 - betaD) * dd;
        if (subsystem.diagnostics().switching()) {
            // As in the edition of 2010.
            double sd = channel.safe().detected();
            double down = (du * (interval / 2 + mrt) + (dd + sd) * mttr) / (du + dd + sd);
            double both = 2 * (1 - beta) * du * (independent + sd) * down;
            double stray = 2 * (1 - subsystem.diagnostics().switchOver()) * dd;
            return pfd
                    ? both * (interval / 3 + mrt) + stray * down + beta * du * (interval / 2 + mrt)
                    : both + stray + beta * du;
        }
        // N!/(M-1)! · rate^k · t(1)···t(k), where t(i) = λDU/λD·(T/(i+1) + MRT) + λDD/λD·MTTR.
        double product = 1;
        for (int i = 1; i <= tolerance + 1; i++) {
            double down = (du * (interval / (i + 1) + mrt) + dd * mttr) / (du + dd);
            product *= (count - i + 1) * (pfd || i <= tolerance ? independent * down : (1 - beta) * du);
        }
        return product + (pfd ? betaD * dd * mttr + beta * du * (interval / 2 + mrt) : beta * du);
    }

    /** The interval at which a failure is looked for, averaged over the shares that each test finds. */
    private static double hiddenFor(Channel channel, double mission) {
        List<Channel.Test> tests = new ArrayList<>(channel.tests());
        tests.sort(Comparator.comparingDouble(Channel.Test::interval));
        double found = 0;
        double mean = 0;
        for (Channel.Test test : tests) {
            mean += Math.max(0, test.coverage() - found) * Math.min(mission, test.interval());
            found = Math.max(found, test.coverage());
        }
        return found < 1 ? mean + (1 - found) * mission : mean;
    }
}
