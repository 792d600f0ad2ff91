package dev.ramsgate.app.web.plant;

import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.data.problem.Problem;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Map;

/** Turns the import's advice for the command line into advice for its pages. */
final class Advice {
    private static final Map<String, String> REWORDED = Map.of(
            "use --create-tags", "tick \"Create the tags that are missing\"",
            "say what it means under codes: \\{\\w+: \\.\\.\\.} in a mapping", "say what it means under Codes",
            "give them under codes in a mapping", "choose them under Codes",
            "head one so, or give it under columns or constants in a mapping",
                    "choose its column, or give one value for every row",
            "use \"ramsgate db withdraw\" on", "withdraw",
            "name the sender with --subscriber", "name the sender",
            "set dates: .*", "choose the order under Dates",
            "set decimal: .*", "choose it under Decimal mark",
            "set sheet to", "under Sheet, choose",
            "([Ss])et header_row", "$1et the Header line");

    private Advice() {}

    static String of(String message) {
        String reworded = message;
        for (Map.Entry<String, String> change : REWORDED.entrySet()) {
            reworded = reworded.replaceAll(change.getKey(), change.getValue());
        }
        return reworded;
    }

    static DomContent problems(List<Problem> problems) {
        return Ui.problems(problems.stream()
                .map(problem -> new Problem(problem.place(), of(problem.message())))
                .toList());
    }
}
