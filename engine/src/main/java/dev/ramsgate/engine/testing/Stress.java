package dev.ramsgate.engine.testing;

import dev.ramsgate.engine.internal.Require;

/** How one stress S acts on ln life: by a polynomial of this degree in its law's transform. */
public record Stress(Law law, int degree) {
    /** Temperatures must be absolute. */
    public enum Law {
        /** ln L is linear in S. */
        LINEAR,
        /** In 1/S: Arrhenius's law, and the usual one for humidity. */
        RECIPROCAL,
        /** In ln S: the inverse power law, and Coffin and Manson's. */
        LOGARITHMIC,
        /** In 1/S, and L is also divided by S. */
        EYRING;

        public double transform(double level) {
            return switch (this) {
                case LINEAR -> level;
                case LOGARITHMIC -> Math.log(level);
                case RECIPROCAL, EYRING -> 1 / level;
            };
        }
    }

    public Stress {
        Require.that(degree >= 1 && degree <= 3, "degree", degree, "1, 2 or 3");
    }

    public Stress(Law law) {
        this(law, 1);
    }
}
