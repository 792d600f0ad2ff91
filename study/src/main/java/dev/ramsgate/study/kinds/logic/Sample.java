package dev.ramsgate.study.kinds.logic;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** One draw of everything that is uncertain. Whatever has the same key is drawn once. */
public final class Sample {
    private final RandomGenerator random;
    private final Map<Object, Object> drawn = new HashMap<>();

    public Sample(RandomGenerator random) {
        this.random = random;
    }

    <T> T once(Object key, Class<T> type, Function<RandomGenerator, ? extends T> draw) {
        return type.cast(drawn.computeIfAbsent(key, any -> draw.apply(random)));
    }
}
