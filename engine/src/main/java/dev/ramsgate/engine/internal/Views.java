package dev.ramsgate.engine.internal;

import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** Lists whose members are made when they are asked for, so that a million steps cost only their arrays. */
public final class Views {
    private Views() {}

    public static <T> List<T> of(int size, IntFunction<T> member) {
        class View extends AbstractList<T> implements RandomAccess {
            @Override
            public T get(int index) {
                return member.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        }
        return Collections.unmodifiableList(new View());
    }
}
