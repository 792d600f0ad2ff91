package dev.ramsgate.study.kinds.eventtree;

import dev.ramsgate.study.kinds.accident.Quantities;
import dev.ramsgate.study.kinds.eventtree.EventTreeOutput.SequenceOutput;
import dev.ramsgate.study.report.EventTree;
import dev.ramsgate.study.report.Probabilities;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Cuts an event tree into pages that are legible in print. */
final class EventTreePages {
    private static final int MOST_ROWS = 24;
    private static final int MOST_COLUMNS = 7;
    private static final int MOST_PAGES = 12;

    private final TreeModel tree;
    private final List<SequenceOutput> sequences;
    private final Quantities quantities;
    private final boolean whole;
    private final List<Fork> roots = new ArrayList<>();

    /** {@code whole} is whether the sequences sum to the initiator, without which a branch has no chance to show. */
    EventTreePages(TreeModel tree, List<SequenceOutput> sequences, Quantities quantities, boolean whole) {
        this.tree = tree;
        this.sequences = sequences;
        this.quantities = quantities;
        this.whole = whole;
    }

    List<EventTree> pages(double initiator) {
        roots.add(Fork.of(tree.sequences()));
        List<EventTree> pages = new ArrayList<>();
        for (int page = 1; page <= roots.size(); page++) {
            Fork root = roots.get(page - 1);
            Set<Fork> open = opened(root);
            List<String> headings = root.headings(open::contains);
            EventTree.Branch drawn = branch(root, "", 0, open, headings);
            pages.add(new EventTree(
                    "Event tree" + (roots.size() > 1 ? ", page " + page : ""),
                    page == 1 && whole && initiator > 0
                            ? "The figure under a branch is its chance given the path so far, with shared events allowed for."
                            : "",
                    page == 1 ? tree.initiator() : "continued",
                    quantities.text(page == 1 ? initiator : value(root)),
                    headings.stream()
                            .map(name -> name
                                    + (tree.accident().settings().outOfService().contains(name)
                                            ? " (out of service)"
                                            : ""))
                            .toList(),
                    Double.isNaN(initiator) ? "" : quantities.heading(),
                    drawn));
        }
        return pages;
    }

    /** First the forks that are too large for any one page, row by row, and then whole subtrees, the smallest first. */
    private static Set<Fork> opened(Fork root) {
        Set<Fork> open = Collections.newSetFromMap(new IdentityHashMap<>());
        open.add(root);
        List<Fork> small = new ArrayList<>();
        Deque<Fork> waiting = new ArrayDeque<>(root.next());
        while (!waiting.isEmpty()) {
            Fork fork = waiting.remove();
            if (fork.count() <= MOST_ROWS && fits(fork, any -> true)) {
                small.add(fork);
            } else if (tryOpening(root, open, List.of(fork))) {
                waiting.addAll(fork.next());
            }
        }
        small.sort(Comparator.comparingInt(Fork::count));
        small.forEach(fork -> tryOpening(root, open, fork.all().toList()));
        return open;
    }

    private static boolean tryOpening(Fork root, Set<Fork> open, List<Fork> more) {
        open.addAll(more);
        boolean fits = fits(root, open::contains);
        if (!fits) {
            more.forEach(open::remove);
        }
        return fits;
    }

    private static boolean fits(Fork root, Predicate<Fork> open) {
        return root.paths(open).count() <= MOST_ROWS && root.headings(open).size() <= MOST_COLUMNS;
    }

    private double value(Fork fork) {
        return sequences.subList(fork.first(), fork.first() + fork.count()).stream()
                .mapToDouble(SequenceOutput::value)
                .sum();
    }

    private EventTree.Branch branch(Fork fork, String chance, int from, Set<Fork> open, List<String> headings) {
        double value = value(fork);
        if (!fork.next().isEmpty() && open.contains(fork)) {
            int column = from + headings.subList(from, headings.size()).indexOf(fork.question());
            return new EventTree.Branch(
                    fork.step().state(),
                    chance,
                    column,
                    fork.next().stream()
                            .map(next -> branch(
                                    next,
                                    whole && value > 0
                                            ? Probabilities.cell(value(next) / value)
                                                    .text()
                                            : "",
                                    column + 1,
                                    open,
                                    headings))
                            .toList(),
                    "",
                    "");
        }
        String end = (fork.first() + 1) + ". " + sequences.get(fork.first()).outcome();
        if (!fork.next().isEmpty()) {
            boolean room = roots.size() < MOST_PAGES;
            if (room) {
                roots.add(fork);
            }
            end = (fork.first() + 1) + "–" + (fork.first() + fork.count())
                    + (room ? ": see page " + roots.size() : ": in the workbook");
        }
        return new EventTree.Branch(
                fork.step().state(),
                chance,
                headings.size(),
                List.of(),
                end,
                Double.isNaN(value) ? "" : quantities.cell(value).text());
    }
}
