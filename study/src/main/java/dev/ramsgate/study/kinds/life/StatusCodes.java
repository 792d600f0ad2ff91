package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.life.Censoring;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What the words and digits of a status column mean. */
final class StatusCodes {
    private final boolean oneIsCensored;
    private final Map<String, Optional<Censoring>> seen = new HashMap<>();

    StatusCodes(String header) {
        oneIsCensored = Text.key(header).matches(".*(?<!un|not)(censored|suspen).*");
    }

    /** Any mode is a failure; an empty cell is left in doubt. */
    static Optional<Censoring> ofMode(String cell) {
        return cell.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        cell.matches("(?i)\\s*(suspended|suspension|censored)\\s*")
                                ? Censoring.RIGHT
                                : Censoring.EXACT);
    }

    Optional<Censoring> read(String cell) {
        return seen.computeIfAbsent(
                cell,
                text -> Optional.ofNullable(
                        switch (Text.key(text).replaceFirst("(?<=[01])[.,]0+(e\\+?0+)?$", "")) {
                            case "1", "true", "yes", "y" ->
                                text.startsWith("-") ? null : oneIsCensored ? Censoring.RIGHT : Censoring.EXACT;
                            case "0", "false", "no", "n" -> oneIsCensored ? Censoring.EXACT : Censoring.RIGHT;
                            case "f", "fail", "failed", "failure", "exact", "uncensored" -> Censoring.EXACT;
                            case "s",
                                    "c",
                                    "suspended",
                                    "suspension",
                                    "censored",
                                    "right",
                                    "rightcensored",
                                    "survived",
                                    "running",
                                    "working" -> Censoring.RIGHT;
                            case "left", "leftcensored" -> Censoring.LEFT;
                            case "interval", "intervalcensored" -> Censoring.INTERVAL;
                            default -> null;
                        }));
    }
}
