package dev.ramsgate.engine.ram.internal.stats;

import dev.ramsgate.engine.ram.internal.Book;
import dev.ramsgate.engine.ram.internal.Cells;
import dev.ramsgate.engine.ram.internal.Directory;
import dev.ramsgate.engine.ram.internal.Schedule;
import dev.ramsgate.engine.ram.result.Category;
import dev.ramsgate.engine.ram.result.Cost;
import dev.ramsgate.engine.ram.result.Sheet;
import dev.ramsgate.engine.ram.result.Subject;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the result sheets of one span. */
final class Sheets {
    private record Figures(
            double length,
            double uptime,
            double pointAvailability,
            double reliability,
            double meanTimeToFirstFailure,
            ToDoubleFunction<Category> downtimes,
            ToDoubleFunction<Category> counts,
            double cost,
            double throughput)
            implements Sheet {
        @Override
        public double availability() {
            return uptime / length;
        }

        @Override
        public double availabilityWithoutPlannedWork() {
            return Math.min(1, (uptime + downtime(Category.PREVENTIVE) + downtime(Category.INSPECTION)) / length);
        }

        @Override
        public double downtime(Category category) {
            return downtimes.applyAsDouble(category);
        }

        @Override
        public double events(Category category) {
            return counts.applyAsDouble(category);
        }
    }

    final double length;

    private final Collector collector;
    private final Directory directory;
    private final Schedule schedule;
    private final int span;
    private final double wholeOccasions;
    private final double wholeLength;

    Sheets(Collector collector, int span) {
        this.collector = collector;
        this.directory = collector.directory;
        this.schedule = directory.schedule;
        this.span = span;
        length = schedule.length(span);
        wholeOccasions = schedule.wholeOccasions(span);
        wholeLength = schedule.wholeLength(span);
    }

    Sheet of(Subject subject) {
        if (subject instanceof Subject.OfPlant) {
            return ofLog(
                    directory.plant,
                    Arrays.stream(Cost.values())
                            .mapToDouble(cost -> mean(directory.costs, Cells.of(cost)))
                            .sum(),
                    collector.demand[span]);
        }
        List<Directory.ItemEntry> items = items(subject);
        List<Directory.Cause> causes = causes(subject);
        boolean opening = schedule.start(span) == 0 && !(subject instanceof Subject.OfCause);
        double cost = sum(causes, Cells.OfCause.COST)
                + (opening
                        ? items.stream()
                                .mapToDouble(item -> item.item().purchaseCost())
                                .sum()
                        : 0);
        if (subject instanceof Subject.OfBlock block) {
            Directory.BlockEntry entry = Span.entry(directory.blocks, block.name());
            return ofLog(entry.book(), cost, entry.full() * length);
        }
        Directory.ItemEntry item = items.get(0);
        // An item with one mode leaves the record of its failures to that mode.
        List<Book> failures = Stream.concat(
                        Stream.of(item.book()).filter(book -> subject instanceof Subject.OfItem),
                        causes.stream().map(Directory.Cause::book))
                .toList();
        Book firsts = failures.stream()
                .filter(book -> collector.own(book, span, Cells.FIRST_FAILURES) > 0)
                .findFirst()
                .orElse(failures.get(0));
        double downAtEnd = causes.stream()
                .mapToDouble(cause -> atEnd(cause.book(), Cells.OfCause.DOWN_AT_END))
                .sum();
        return new Figures(
                length,
                Math.max(0, length - sum(causes, Cells.OfCause.DOWNTIME)),
                1 - downAtEnd,
                reliability(firsts),
                timeToFirstFailure(firsts),
                category -> sum(of(category, causes), Cells.OfCause.DOWNTIME),
                category -> sum(of(category, causes), Cells.OfCause.COUNT),
                cost,
                running(item) * item.item().capacity());
    }

    List<Directory.ItemEntry> items(Subject subject) {
        Stream<String> names = subject instanceof Subject.OfItem item
                ? Stream.of(item.name())
                : subject instanceof Subject.OfCause cause
                        ? Stream.of(cause.item())
                        : subject instanceof Subject.OfBlock block
                                ? Span.entry(directory.blocks, block.name())
                                        .block()
                                        .itemNames()
                                        .distinct()
                                : directory.items.keySet().stream();
        return names.map(name -> Span.entry(directory.items, name)).toList();
    }

    List<Directory.Cause> causes(Subject subject) {
        List<Directory.Cause> all =
                items(subject).stream().flatMap(item -> item.causes().stream()).toList();
        if (subject instanceof Subject.OfCause cause) {
            Map<String, Directory.Cause> byName =
                    all.stream().collect(Collectors.toMap(Directory.Cause::name, entry -> entry));
            return Collections.singletonList(Span.entry(byName, cause.name()));
        }
        return all;
    }

    static List<Directory.Cause> of(Category category, List<Directory.Cause> causes) {
        return causes.stream().filter(cause -> cause.category() == category).toList();
    }

    double mean(Book book, int cell) {
        return collector.mean(book, span, cell);
    }

    double sum(List<Directory.Cause> causes, int cell) {
        double sum = 0;
        for (Directory.Cause cause : causes) {
            sum += mean(cause.book(), cell);
        }
        return sum;
    }

    double uptime(Directory.ItemEntry item) {
        return Math.max(0, length - sum(item.causes(), Cells.OfCause.DOWNTIME));
    }

    double running(Directory.ItemEntry item) {
        return !item.tracksRunning()
                ? uptime(item)
                : Math.max(
                        0,
                        length
                                - (item.halts() ? mean(directory.plant, Cells.OfBlock.HALTED) : 0)
                                - mean(item.book(), Cells.OfItem.NOT_RUNNING));
    }

    double reliability(Book book) {
        return Math.max(0, 1 - collector.own(book, span, Cells.FIRST_FAILURES) / wholeOccasions);
    }

    private double timeToFirstFailure(Book book) {
        return (wholeLength - collector.own(book, span, Cells.TIME_LEFT))
                / collector.own(book, span, Cells.FIRST_FAILURES);
    }

    private double atEnd(Book book, int cell) {
        return collector.own(book, span == schedule.overall() ? schedule.periods() - 1 : span, cell)
                / schedule.occasions(span);
    }

    private Sheet ofLog(Book book, double cost, double demand) {
        return new Figures(
                length,
                Math.max(0, length - mean(book, Cells.OfBlock.STOPPED)),
                1 - atEnd(book, Cells.OfBlock.DOWN_AT_END),
                reliability(book),
                timeToFirstFailure(book),
                category -> mean(book, Cells.OfBlock.downtime(category)),
                category -> mean(book, Cells.OfBlock.outages(category)),
                cost,
                Math.max(0, demand - mean(book, Cells.OfBlock.LOST)));
    }
}
