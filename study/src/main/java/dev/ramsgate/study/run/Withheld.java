package dev.ramsgate.study.run;

/**
 * Stands among an analysis's supplies for one that it cannot give as it is written.
 *
 * @param reason follows the analysis's name in the refusal
 */
public record Withheld(Class<?> supply, String reason) {}
