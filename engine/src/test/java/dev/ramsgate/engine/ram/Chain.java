package dev.ramsgate.engine.ram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A small Markov chain that starts in state 0, solved by uniformisation. */
final class Chain {
    private record Move(int from, int to, double rate) {}

    private final List<Move> moves = new ArrayList<>();

    Chain move(int from, int to, double rate) {
        moves.add(new Move(from, to, rate));
        return this;
    }

    /** The time average of P(t) is Σ P(N > k)·p·U^k/(Λ·T), with N Poisson of mean Λ·T and U = I + Q/Λ. */
    double[] timeShares(double horizon) {
        double[] leaving = new double
                [1
                        + moves.stream()
                                .mapToInt(move -> Math.max(move.from(), move.to()))
                                .max()
                                .getAsInt()];
        moves.forEach(move -> leaving[move.from()] += move.rate());
        double fastest = Arrays.stream(leaving).max().getAsDouble();
        double jumps = fastest * horizon;
        double[] shares = new double[leaving.length];
        double[] now = new double[leaving.length];
        now[0] = 1;
        double logPoisson = -jumps;
        double beyond = 1;
        for (int k = 0; k < jumps + 10 * Math.sqrt(jumps) + 20; k++) {
            beyond -= Math.exp(logPoisson);
            logPoisson += Math.log(jumps / (k + 1));
            double[] next = new double[now.length];
            for (int state = 0; state < now.length; state++) {
                shares[state] += beyond * now[state] / jumps;
                next[state] = now[state] * (1 - leaving[state] / fastest);
            }
            for (Move move : moves) {
                next[move.to()] += now[move.from()] * move.rate() / fastest;
            }
            now = next;
        }
        return shares;
    }
}
