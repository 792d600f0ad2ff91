package dev.ramsgate.engine.ram.internal;

import java.util.List;

/** Consecutive replications, each as a row of figures placed by the {@link Layout}. */
public record Batch(List<double[]> rows, long events) {}
