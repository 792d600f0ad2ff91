package dev.ramsgate.engine.logic;

/**
 * What one event means to the top, with P its probability, and P₁ and P₀ the same given that the event has and has not
 * happened. A ratio is NaN if P is 0.
 *
 * @param birnbaum P₁ − P₀
 * @param fussellVesely 1 − P₀/P
 * @param criticality Birnbaum's times the event's probability, over P; for independent events it equals the last
 * @param raw P₁/P
 * @param rrw P/P₀, which is infinite for an event that is in every cut set
 */
public record Importance(double birnbaum, double fussellVesely, double criticality, double raw, double rrw) {}
