package dev.ramsgate.engine.ram.internal.flow;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** All that the flows depend on. It is reused from event to event, and copied only to be remembered. */
public final class FlowState {
    private static final int WIDTH = 5;

    private final double[] values;

    public FlowState(int nodes) {
        values = new double[WIDTH * nodes];
    }

    /** A tank's {@code aim} is 1 below its target level, −1 above it, and 0 at it. */
    public void set(int node, double capacity, double supply, double demand, boolean empty, boolean full, double aim) {
        int at = WIDTH * node;
        values[at] = capacity;
        values[at + 1] = supply;
        values[at + 2] = demand;
        values[at + 3] = empty ? -1 : full ? 1 : 0;
        values[at + 4] = aim;
    }

    double capacity(int node) {
        return values[WIDTH * node];
    }

    double supply(int node) {
        return values[WIDTH * node + 1];
    }

    double demand(int node) {
        return values[WIDTH * node + 2];
    }

    boolean isEmpty(int node) {
        return values[WIDTH * node + 3] < 0;
    }

    boolean isFull(int node) {
        return values[WIDTH * node + 3] > 0;
    }

    double aim(int node) {
        return values[WIDTH * node + 4];
    }

    FlowState withCapacities(IntToDoubleFunction capacity) {
        FlowState copy = new FlowState(values.length / WIDTH);
        System.arraycopy(values, 0, copy.values, 0, values.length);
        for (int node = 0; node < values.length / WIDTH; node++) {
            copy.values[WIDTH * node] = capacity.applyAsDouble(node);
        }
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FlowState state && Arrays.equals(values, state.values);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (double value : values) {
            hash = (Long.rotateLeft(hash, 23) + Double.doubleToRawLongBits(value)) * 0x9e3779b97f4a7c15L;
        }
        return Long.hashCode(hash);
    }
}
