package dev.ramsgate.study.kinds.eventtree;

import dev.ramsgate.data.openpsa.OpenPsaWriter;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.logic.Formula;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.accident.Accident;
import dev.ramsgate.study.kinds.logic.BasicEvent;
import dev.ramsgate.study.kinds.logic.Exchangeable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes an event tree as Open-PSA XML. Other tools join the paths to a sequence where we add them, and may not mix formulas with
 * expressions. So a fork's shares are written as a chain of events that exclude one another: the first, else the second, and so on.
 */
record TreeExport(String name, TreeModel tree, UnitOfTime unit, Place place) implements Exchangeable {

    @Override
    public String openPsa() {
        Accident accident = tree.accident();
        Fork root = Fork.of(tree.sequences());
        if (root.all().skip(1).anyMatch(fork -> fork.step().formula() == null)) {
            throw new BadInputException(place, name + " was read from Open-PSA files; use those");
        }
        if (accident.isFrequency()
                && accident.top().events().size() > 1
                && accident.top().events().stream()
                        .anyMatch(event -> !accident.model().isFrequency(Formula.event(event)))) {
            throw new BadInputException(
                    place,
                    "Open-PSA has no frequencies, so it cannot hold this initiator's fault tree; start the tree from one event");
        }
        Map<String, BasicEvent> links = new HashMap<>();
        IdentityHashMap<Fork, Formula> collected = new IdentityHashMap<>();
        UnaryOperator<Formula> outages = accident.withOutages();
        List<Fork> forks = root.all().filter(fork -> !fork.next().isEmpty()).toList();
        for (int i = 0; i < forks.size(); i++) {
            List<Fork> next = forks.get(i).next();
            List<Formula> formulas = next.get(0).step().share()
                    ? chain(next, i + 1, links)
                    : next.stream()
                            .map(one -> outages.apply(
                                    Objects.requireNonNull(one.step().formula())))
                            .toList();
            IntStream.range(0, next.size()).forEach(j -> collected.put(next.get(j), formulas.get(j)));
        }
        OpenPsaWriter writer = accident.model().with(links).writer(unit, place);
        String initiator = writer.identifier(tree.initiator());
        Map<String, String> questions = new LinkedHashMap<>();
        root.headings(any -> true).forEach(question -> questions.computeIfAbsent(question, writer::identifier));
        Map<String, String> outcomes = new LinkedHashMap<>();
        accident.outcomes().keySet().forEach(outcome -> outcomes.put(outcome, writer.identifier(outcome)));
        String id = writer.identifier(name);
        Pen pen = new Pen(
                new StringBuilder(), writer, tree.sequences(), questions, outcomes, new HashMap<>(), collected::get);
        pen.line(
                1,
                "<define-initiating-event name=\"" + initiator + "\" event-tree=\"" + id + "\">"
                        + (accident.isFrequency()
                                ? "<label>Its frequency is not in this file: multiply each sequence by it.</label>"
                                : "")
                        + "</define-initiating-event>");
        pen.line(1, "<define-event-tree name=\"" + id + "\">");
        questions.values().forEach(question -> pen.line(2, "<define-functional-event name=\"" + question + "\"/>"));
        outcomes.values().forEach(outcome -> pen.line(2, "<define-sequence name=\"" + outcome + "\"/>"));
        pen.line(2, "<initial-state>");
        if (!accident.isFrequency()) {
            pen.collect(3, outages.apply(accident.top()));
        }
        pen.fork(3, root);
        pen.line(2, "</initial-state>");
        pen.line(1, "</define-event-tree>");
        return writer.document(name + " systems", pen.xml().toString());
    }

    private List<Formula> chain(List<Fork> branches, int fork, Map<String, BasicEvent> links) {
        List<String> names = branches.stream()
                .map(one -> Objects.requireNonNull(one.step().formula()).name())
                .toList();
        double[] shares = names.stream()
                .map(tree.accident().shares()::get)
                .mapToDouble(share -> share == null ? Double.NaN : share.model().probability(0))
                .toArray();
        List<Formula> formulas = new ArrayList<>();
        List<Formula> passed = new ArrayList<>();
        for (int i = 0; i < shares.length - 1; i++) {
            Formula link = Formula.event(names.get(i) + " at fork " + fork);
            if (shares[i] >= 0) {
                links.put(
                        link.name(),
                        Accident.constant(
                                shares[i] == 0
                                        ? 0
                                        : Math.min(
                                                1,
                                                shares[i]
                                                        / Arrays.stream(shares)
                                                                .skip(i)
                                                                .sum())));
            }
            formulas.add(
                    Formula.and(Stream.concat(passed.stream(), Stream.of(link)).toList()));
            passed.add(Formula.not(link));
        }
        formulas.add(Formula.and(passed));
        return formulas;
    }

    /** The maps give each name's identifier. */
    private record Pen(
            StringBuilder xml,
            OpenPsaWriter writer,
            List<Sequence> sequences,
            Map<String, String> questions,
            Map<String, String> outcomes,
            Map<String, String> states,
            Function<Fork, @Nullable Formula> collected) {

        void line(int depth, String text) {
            xml.append("  ".repeat(depth)).append(text).append('\n');
        }

        void collect(int depth, Formula formula) {
            line(depth, "<collect-formula>" + writer.add(formula) + "</collect-formula>");
        }

        void fork(int depth, Fork fork) {
            if (fork.next().isEmpty()) {
                line(
                        depth,
                        "<sequence name=\""
                                + outcomes.get(sequences.get(fork.first()).outcome()) + "\"/>");
                return;
            }
            line(depth, "<fork functional-event=\"" + questions.get(fork.question()) + "\">");
            for (Fork next : fork.next()) {
                line(
                        depth + 1,
                        "<path state=\"" + states.computeIfAbsent(next.step().state(), writer::identifier) + "\">");
                collect(depth + 2, Objects.requireNonNull(collected.apply(next)));
                fork(depth + 2, next);
                line(depth + 1, "</path>");
            }
            line(depth, "</fork>");
        }
    }
}
