package dev.ramsgate.data.problem;

/**
 * Something that the reader of a result should know before trusting it.
 *
 * @param code a stable name for scripts, such as "few-failures"
 * @param message whole sentences: what was seen, why it matters and what to do
 */
public record Warning(String code, String message) {}
