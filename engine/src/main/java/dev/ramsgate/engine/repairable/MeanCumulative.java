package dev.ramsgate.engine.repairable;

import dev.ramsgate.engine.distribution.Interval;
import dev.ramsgate.engine.life.Recurrences;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Sweeps through a fleet's ages once. The robust variance is Σcᵢ², where cᵢ sums (dNᵢ − dM)/Y over the ages at which
 * item i is among the Y at risk. All those at risk lose the same dM/Y, so that is kept as one running shift.
 */
final class MeanCumulative {
    /** What happens at one age happens in this order. */
    private enum Kind {
        ENTRY,
        FAILURE,
        EXIT
    }

    private record Change(double age, Kind kind, int item) {}

    private final List<Change> changes = new ArrayList<>();
    private final boolean atLeastPoisson;
    /** Each cᵢ, plus the shift while it is at risk. */
    private final double[] residuals;

    private int atRisk;
    private double shift;
    private double sumAtRisk;
    private double sumOfSquares;

    MeanCumulative(List<Recurrences> items, boolean atLeastPoisson) {
        this.atLeastPoisson = atLeastPoisson;
        residuals = new double[items.size()];
        for (int i = 0; i < items.size(); i++) {
            for (Interval window : items.get(i).windows()) {
                changes.add(new Change(window.lower(), Kind.ENTRY, i));
                changes.add(new Change(window.upper(), Kind.EXIT, i));
            }
            for (int failure = 0; failure < items.get(i).failures(); failure++) {
                changes.add(new Change(items.get(i).failure(failure), Kind.FAILURE, i));
            }
        }
        changes.sort(Comparator.comparingDouble(Change::age).thenComparing(Change::kind));
    }

    List<Fleet.Mean> steps() {
        List<Fleet.Mean> steps = new ArrayList<>();
        double mean = 0;
        double poisson = 0;
        for (Change change : changes) {
            if (change.kind() != Kind.FAILURE) {
                move(change.item(), change.kind() == Kind.ENTRY ? 1 : -1);
                continue;
            }
            double share = 1.0 / atRisk;
            fail(change.item(), share);
            mean += share;
            poisson += share * share;
            if (!steps.isEmpty() && steps.get(steps.size() - 1).time() == change.age()) {
                steps.remove(steps.size() - 1);
            }
            steps.add(new Fleet.Mean(change.age(), atRisk, mean, Math.max(sumOfSquares, atLeastPoisson ? poisson : 0)));
        }
        return steps;
    }

    private void move(int item, int sign) {
        atRisk += sign;
        sumAtRisk += sign > 0 ? residuals[item] : shift - residuals[item];
        residuals[item] += sign * shift;
    }

    private void fail(int item, double share) {
        sumOfSquares += share * (2 * (residuals[item] - shift) + share);
        residuals[item] += share;
        sumAtRisk += share;
        double loss = share * share;
        sumOfSquares += loss * (atRisk * loss - 2 * sumAtRisk);
        sumAtRisk -= atRisk * loss;
        shift += loss;
    }
}
