package dev.ramsgate.study.file;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Puts the YAML parser's complaints into words for people who do not know YAML. */
final class SyntaxErrors {
    private SyntaxErrors() {}

    static BadInputException explain(MarkedYamlEngineException fault, String text, IntFunction<Place> placeOfLine) {
        int line = fault.getProblemMark().map(Mark::getLine).orElse(-1) + 1;
        int opened = fault.getContextMark().map(Mark::getLine).orElse(line - 1) + 1;
        String context = String.valueOf(fault.getContext());
        String problem = String.valueOf(fault.getProblem());
        String written = text.lines().skip(Math.max(line - 1, 0)).findFirst().orElse("");
        String message;
        if (problem.contains("TAB") || written.matches(" *\t.*")) {
            message = "this line holds a tab; YAML is indented and spaced with spaces";
        } else if (written.matches(".*[:,\\[] *(>|!=).*")) {
            message = "a comparison must stand in quotes, as in \">= 100\"";
        } else if (context.contains("flow")) {
            message = "a bracket opened on this line is not closed, or a comma is missing"
                    + (line == opened ? "" : " by line " + line) + "; pair each { with } and each [ with ]";
            line = opened;
        } else if (context.contains("double-quoted") && problem.contains("escape")) {
            message = "a backslash has a special meaning inside double quotes; use single quotes, or / in paths";
        } else if (context.contains("quoted scalar")) {
            message = "a quote opened on this line is never closed; close it";
            line = opened;
        } else if (context.contains("simple key")) {
            message = "this line has no colon and space after its key; write key: value";
            line = opened;
        } else if (problem.contains("mapping values are not allowed")) {
            message = "a colon is out of place; line this key up with its neighbours, check that the line above has"
                    + " a space after its colon, and put text that contains a colon in quotes";
        } else if (context.contains("block")) {
            message = "this line does not line up with those above it, or has text after a closing quote or bracket;"
                    + " indent keys of one level alike";
        } else {
            message = "this is not valid YAML (" + problem + "); put text with special characters in quotes";
        }
        return new BadInputException(placeOfLine.apply(line), message);
    }
}
