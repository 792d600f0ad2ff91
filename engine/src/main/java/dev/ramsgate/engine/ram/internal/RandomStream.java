package dev.ramsgate.engine.ram.internal;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The random numbers of one purpose in one replication. It is SplitMix64, whose single word of state makes it cheap to
 * restart thousands of streams for every replication.
 */
final class RandomStream implements UniformRandomProvider {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final long identity;
    private long state;

    /** The names say whose stream it is, so it stays the same when the rest of the model changes. */
    RandomStream(String... names) {
        long hash = 0;
        for (String name : names) {
            for (int i = 0; i < name.length(); i++) {
                hash = mix(hash + GOLDEN_GAMMA + name.charAt(i));
            }
            hash = mix(hash - GOLDEN_GAMMA);
        }
        identity = hash;
    }

    static long key(long seed, int replication) {
        return mix(mix(seed + GOLDEN_GAMMA) + GOLDEN_GAMMA * (replication + 1L));
    }

    void restart(long key) {
        state = mix(key ^ identity);
    }

    @Override
    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
