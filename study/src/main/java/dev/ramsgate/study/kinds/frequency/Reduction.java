package dev.ramsgate.study.kinds.frequency;

import dev.ramsgate.engine.risk.SilSelection;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.shape.Doc;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A risk reduction that is called for, with its band. */
public record Reduction(
        @Doc("The risk reduction factor: the frequency over what is tolerable. Up to 1, none is needed.")
        double rrf,

        @Doc("The highest PFD that gives it.") double pfd,

        @Doc("The band that holds it: 0 for none, and 5 if one function is not enough.")
        int sil,

        @Doc("Whether it is the very top of that band, so that any margin takes the next.")
        boolean onEdge) {
    public static Reduction of(double rrf) {
        return Double.isInfinite(rrf)
                ? new Reduction(rrf, 0, Sil.HIGHEST + 1, false)
                : new Reduction(
                        rrf, Sil.isWithin(rrf, 1) ? 1 : 1 / rrf, Sil.forReduction(rrf), SilSelection.isOnEdge(rrf));
    }

    public static String level(int sil) {
        return sil == 0 ? "no SIL" : sil > Sil.HIGHEST ? "beyond SIL 4" : "SIL " + sil;
    }

    public boolean isNeeded() {
        return pfd < 1;
    }

    /** As in "a PFD of 0.004 or less (SIL 2)". */
    public String words() {
        return "a PFD " + (isTopOfBand() ? "" : "of ") + bound() + " (" + level(sil) + ")";
    }

    /** As in "0.004 or less", or "below 0.01" where the edge itself is not good enough. */
    public String bound() {
        return isTopOfBand() ? "below " + shown(pfd) : shown(pfd) + " or less";
    }

    private boolean isTopOfBand() {
        return sil > 0 && pfd * (1 + 1e-8) >= Sil.pfdLimit(sil);
    }

    /** To three digits, and never rounded up: a function built to the figure shown must be good enough. */
    public static String shown(double pfd) {
        return Digits.significant(
                BigDecimal.valueOf(pfd * (1 + 1e-8))
                        .round(new MathContext(3, RoundingMode.FLOOR))
                        .doubleValue(),
                3);
    }

    public String edgeWords() {
        return "A risk reduction of " + Digits.significant(rrf, 3) + " lies on the edge between " + level(sil) + " and "
                + level(sil + 1) + ". It is counted as " + level(sil) + ", but any PFD better than " + shown(pfd)
                + " is in the band above: specify the PFD, and not the level alone.";
    }
}
