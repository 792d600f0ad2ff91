package dev.ramsgate.engine.ram.result;

/** One part of a simulated total, as a fraction of it, with that fraction's standard error. Zero if the total is. */
public record Share(double value, double se) {}
