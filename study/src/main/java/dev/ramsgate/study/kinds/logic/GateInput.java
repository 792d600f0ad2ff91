package dev.ramsgate.study.kinds.logic;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.From;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.OneOf;
import dev.ramsgate.study.shape.Origin;
import dev.ramsgate.study.shape.Shorthand;
import dev.ramsgate.study.shape.Slip;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Doc("A gate. Each input is the name of a gate or event, or another gate written in place.")
@OneOf({"input", "and", "or", "atleast", "not", "xor", "inhibit", "priority_and", "spare", "load_sharing", "transfer"})
@Slip(
        keys = "\\d+oo\\d+d?|koon|vote|voting",
        advice =
                "write a vote as {atleast: 2, of: [a, b, c]}, which counts failures: a 2oo3 fails at 2, and a 1oo3 at 3")
@Slip(keys = "inhibit", advice = "write {inhibit: a, condition: b}")
public record GateInput(
        @Doc("The name of a gate or event.") @Shorthand @Nullable
        String input,

        @Doc("All of these.") @Nullable List<GateInput> and,
        @Doc("Any of these.") @Nullable List<GateInput> or,

        @Doc("So many of those under `of` have failed. A 2oo3 vote fails at 2, and a 1oo3 at 3.")
        @Must(Must.Be.POSITIVE)
        @Nullable
        Integer atleast,

        @Doc("The inputs of `atleast`.") @Nullable List<GateInput> of,
        @Doc("This has not happened.") @Nullable GateInput not,

        @Doc("One of two, but not both; of more, an odd number.") @Nullable
        List<GateInput> xor,

        @Doc("This, while the `condition` holds.") @Nullable GateInput inhibit,
        @Doc("Of `inhibit`.") @Nullable GateInput condition,

        @Doc("All of these, in this order. Those that happen together are in order.") @Nullable
        List<GateInput> priorityAnd,

        @Doc("Units of which some run while the rest wait, until too few are left.") @Nullable
        SpareInput spare,

        @Doc("Units that age faster as they take over the load of those that fail, until too few are left.") @Nullable
        LoadInput loadSharing,

        @Doc("The top of another `fault-tree` analysis, with its events. Events of one name are one event.") @Nullable
        From<SolvedTree> transfer,

        @Doc("What it is, for the drawing.") @Nullable String label,
        Origin origin)
        implements Checked {
    record SpareInput(
            @Doc(
                    "The units, in the order in which they are called. One that stands in several such gates serves one at a time.")
            List<GateInput> of,

            @Doc("How many must run.") @Must(Must.Be.POSITIVE) @Default("1")
            int need,

            @Doc(
                    "How fast a unit ages while it waits: 0 if it is cold, 1 if it is hot, and between these if it is warm.")
            @Must(Must.Be.SHARE)
            double dormancy) {}

    record LoadInput(
            @Doc("The units. Their lives are those with all of them working.")
            List<GateInput> of,

            @Doc("How many must work.") @Must(Must.Be.POSITIVE) @Default("1")
            int need,

            @Doc("Survivors age faster by the ratio of their load to this power.") @Must(Must.Be.NOT_NEGATIVE)
            double loadExponent) {}

    @Override
    public void check(Problems problems) {
        if ((atleast == null) != (of == null) || (inhibit == null) != (condition == null)) {
            problems.add(
                    origin.place(),
                    "write {atleast: 2, of: [a, b, c]}, or {inhibit: a, condition: b}; each needs both its keys");
        } else if (input == null && transfer == null && inputs().isEmpty()) {
            problems.add(origin.place(), "this gate has no inputs; list some");
        } else if (atleast != null && atleast > inputs().size()) {
            problems.add(
                    origin.of("atleast"),
                    "atleast is " + atleast + ", of " + inputs().size() + "; list more inputs, or ask for fewer");
        } else if (dynamic().isPresent() && inputs().size() <= need()) {
            problems.add(
                    origin.place(),
                    "this " + dynamic().orElseThrow() + " gate has "
                            + Digits.counted(inputs().size(), "input", "inputs") + "; list more than " + need());
        } else if (of != null || xor != null || dynamic().isPresent()) {
            List<String> names = inputs().stream()
                    .flatMap(one -> Stream.ofNullable(one.input))
                    .toList();
            if (Set.copyOf(names).size() < names.size()) {
                problems.add(
                        origin.place(),
                        "an input stands twice here, and would count as one failure twice; give each item its own event");
            }
        }
    }

    public List<GateInput> inputs() {
        return Stream.concat(
                        Stream.of(
                                        and,
                                        or,
                                        of,
                                        xor,
                                        priorityAnd,
                                        spare == null ? null : spare.of(),
                                        loadSharing == null ? null : loadSharing.of())
                                .flatMap(Stream::ofNullable)
                                .flatMap(List::stream),
                        Stream.of(not, inhibit, condition).flatMap(Stream::ofNullable))
                .toList();
    }

    /** Its key, if it is a dynamic gate. */
    public Optional<String> dynamic() {
        return Optional.ofNullable(
                priorityAnd != null
                        ? "priority_and"
                        : spare != null ? "spare" : loadSharing != null ? "load_sharing" : null);
    }

    /** The members that a spare or load-sharing gate needs; otherwise 1. */
    int need() {
        return spare != null ? spare.need() : loadSharing != null ? loadSharing.need() : 1;
    }

    /** This gate and all that are written within it. */
    public Stream<GateInput> all() {
        return Stream.concat(Stream.of(this), inputs().stream().flatMap(GateInput::all));
    }
}
