package dev.ramsgate.study.kinds.markov;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The names of a chain's states, in order of first mention. Letter case is ignored. */
final class States {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    int add(String name) {
        return numbers.computeIfAbsent(Text.fold(name), key -> {
            names.add(name);
            return names.size() - 1;
        });
    }

    List<String> names() {
        return names;
    }

    int size() {
        return names.size();
    }

    boolean has(String name) {
        return numbers.containsKey(Text.fold(name));
    }

    int one(String name, Place place) {
        Integer number = numbers.get(Text.fold(name));
        if (number == null) {
            throw new BadInputException(
                    place, "no transition has the state \"" + name + "\"; " + Spelling.advice(name, names));
        }
        return number;
    }

    /** The state of this name, or else those that it matches with {@code *} for any text. There is at least one. */
    BitSet matching(String pattern, Place place) {
        BitSet found = new BitSet();
        if (has(pattern) || !pattern.contains("*")) {
            found.set(one(pattern, place));
            return found;
        }
        List<String> parts = Arrays.asList(Text.fold(pattern).split("\\*", -1));
        numbers.forEach((name, number) -> found.set(number, matches(name, parts)));
        if (found.isEmpty()) {
            throw new BadInputException(
                    place, "no state matches \"" + pattern + "\"; the states are " + Words.listed(names));
        }
        return found;
    }

    String listed(IntStream states) {
        return Words.listed(
                states.mapToObj(state -> "\"" + names.get(state) + "\"").toList());
    }

    private static boolean matches(String name, List<String> parts) {
        String last = parts.get(parts.size() - 1);
        int at = parts.get(0).length();
        for (String part : parts.subList(1, parts.size() - 1)) {
            at = name.indexOf(part, at);
            if (at < 0) {
                return false;
            }
            at += part.length();
        }
        return name.startsWith(parts.get(0)) && name.endsWith(last) && at <= name.length() - last.length();
    }
}
