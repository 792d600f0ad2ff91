package dev.ramsgate.study.kinds.safety;

/**
 * What a safety function must achieve.
 *
 * @param sil 0 for none; above 4 if one function is not enough
 * @param pfd the highest PFD allowed; NaN if only the band is known
 */
public record Requirement(int sil, double pfd) {}
