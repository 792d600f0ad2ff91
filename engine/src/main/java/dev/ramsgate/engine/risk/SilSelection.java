package dev.ramsgate.engine.risk;

import dev.ramsgate.engine.internal.Require;
import dev.ramsgate.engine.safety.Sil;
import java.util.List;

/** The ways to choose a safety integrity level that need no table of their own. Frequencies are in any one unit. */
public final class SilSelection {
    private SilSelection() {}

    /**
     * The class of a figure among rising edges, counted from 0. A figure on an edge, but for rounding error, belongs to the class
     * above it. The last edge is the exception, since the top class of each table is "more than" that.
     */
    public static int classOf(double figure, List<Double> edges) {
        Require.notNegative("the figure", figure);
        int index = 0;
        while (index < edges.size() - 1 && Sil.isWithin(edges.get(index), figure)) {
            index++;
        }
        return Sil.isWithin(figure, edges.get(edges.size() - 1)) ? index : edges.size();
    }

    /**
     * The customary risk graph, with each parameter counted from 0 (Ca, Fa, Pa, W1). Below 1 no SIL is needed, and at 5 one
     * function is not enough.
     */
    public static int riskGraph(int consequence, int occupancy, int avoidance, int demand) {
        return consequence == 0 ? 0 : Math.max(0, consequence + occupancy + avoidance + demand - 2);
    }

    /** criterion/PLL^aversion. Below one death, aversion is not allowed to loosen the criterion. */
    public static double tolerableFrequency(double criterion, double pll, double aversion) {
        double weight = Math.pow(Require.positive("the PLL", pll), Require.positive("the aversion", aversion));
        return Require.positive("the criterion", criterion) / (pll < 1 ? Math.max(pll, weight) : weight);
    }

    /** Whether a risk reduction is the very top of its band, so that any margin at all takes the next level. */
    public static boolean isOnEdge(double reduction) {
        int level = Sil.forReduction(reduction);
        return level <= Sil.HIGHEST && Sil.isWithin(1 / Sil.pfdLimit(level + 1), reduction);
    }
}
