package dev.ramsgate.study.kinds.update;

import dev.ramsgate.data.plant.catalogue.Catalogue;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Attribute;
import dev.ramsgate.data.plant.history.Event;
import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.data.plant.history.Population;
import dev.ramsgate.data.plant.history.Spell;
import dev.ramsgate.data.plant.history.Watch;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Spelling;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.plant.Dates;
import dev.ramsgate.study.kinds.plant.PlantRecords;
import dev.ramsgate.study.kinds.plant.ScopeInput;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.run.Workspace;
import dev.ramsgate.study.shape.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the evidence from the proof tests and demands in the plant's records. */
final class TestRecord {
    private final RateUpdateInput input;
    private final UnitOfTime unit;
    private final PlantRecords records;
    private final Screening screening;
    /** With every failure, dangerous or not. */
    private final Population whole;

    private final Population dangerous;
    private final Map<String, Attribute> grouping = new LinkedHashMap<>();
    private final List<Warning> warnings = new ArrayList<>();

    TestRecord(RateUpdateInput input, Workspace workspace) {
        this.input = input;
        unit = workspace.unit();
        EvidenceInput query = input.evidence();
        Origin origin = query.origin();
        records = PlantRecords.open(query.tables(), origin, workspace);
        Map<String, List<String>> where = new LinkedHashMap<>(query.where());
        Optional<String> modeKey = where.keySet().stream()
                .filter(key -> Text.key(key).equals(Attribute.MODE))
                .findFirst();
        List<String> modes = modeKey.map(where::remove).orElse(query.modes());
        screening = new Screening(query, modes, input.revealed(), records.plant());
        whole = new ScopeInput(
                        query.exclude(),
                        new Time(7, UnitOfTime.DAYS),
                        query.subordinates(),
                        true,
                        query.firstTest(),
                        origin)
                .population(records.plant(), where, query.since(), query.until());
        Problems problems = new Problems();
        checkModes(modes, modeKey.map(key -> origin.of("where", key)).orElse(origin.of("modes")), problems);
        checkModes(input.revealed(), input.origin().of("partial_test", "reveals"), problems);
        query.partial().forEach((name, values) -> {
            if (records.plant().entries(PlantTable.EVENTS).stream()
                    .noneMatch(event -> Screening.has(event, name, values))) {
                problems.add(
                        origin.of("partial", name),
                        "no event has " + String.join(" or ", values) + " as its " + name
                                + "; write both as the records do");
            }
        });
        input.by()
                .forEach(name -> problems.attempt(() -> attribute(name)).ifPresent(found -> grouping.put(name, found)));
        problems.throwIfAny();
        dangerous = whole.narrowed(screening::counts, screening::proves);
        if (!dangerous.mayShow(dangerous.watches())) {
            throw new BadInputException(
                    origin.place(),
                    "too few companies have tested these items, so the pool gives no figures; relax a condition");
        }
    }

    Evidence evidence() {
        List<Evidence.Piece> pieces = dangerous.watches().stream()
                .flatMap(watch -> pieces(watch).stream())
                .sorted(Comparator.comparingDouble(Evidence.Piece::date))
                .toList();
        List<Failure> counted = failures(dangerous).toList();
        long unclassified =
                counted.stream().filter(failure -> failure.modes().isEmpty()).count();
        if (unclassified > 0) {
            warnings.add(new Warning(
                    "mode-missing",
                    "Failures with no mode, counted as dangerous: " + unclassified
                            + ". Record their modes, since any that were safe make the rate too high."));
        }
        long unstated = dangerous.watches().stream()
                .flatMap(watch -> watch.events().stream())
                .filter(Event::lacksResult)
                .count();
        if (unstated > 0) {
            warnings.add(
                    0,
                    new Warning(
                            "no-result",
                            "Proof tests with no result, counted as passed: " + Digits.places((double) unstated, 0)
                                    + ". If any of them failed, the rate is too low and the advice unsafe: import their results."));
        }
        if (types().size() > 1) {
            warnings.add(new Warning(
                    "mixed-types",
                    "The tags are of " + types().size()
                            + " types, which need not share a rate. Pick one with \"where\"."));
        }
        List<Warning> all = Stream.of(warnings, dangerous.warnings(), records.warnings())
                .flatMap(List::stream)
                .toList();
        List<String> notes = Stream.concat(records.notes(dangerous).stream(), screening.notes().stream())
                .toList();
        if (isPool()) {
            // One failure, or one year, could point to a company.
            Evidence.Tally total = Evidence.Tally.of(pieces);
            double last =
                    pieces.stream().mapToDouble(Evidence.Piece::date).max().orElse(Double.NEGATIVE_INFINITY);
            return new Evidence(
                    List.of(new Evidence.Piece(
                            last, "all", Map.of(), total.failures(), total.revealed(), total.exposure())),
                    List.of(),
                    List.of(),
                    all,
                    notes,
                    screening);
        }
        return new Evidence(
                pieces,
                listed(counted.stream()),
                listed(failures(whole)
                        .filter(failure -> failure.only(screening::counts).isEmpty())),
                all,
                notes,
                screening);
    }

    /** Each stretch of service is credited on the date of the test that covers it, and each failure when it is found. */
    private List<Evidence.Piece> pieces(Watch watch) {
        Spell spell = watch.spell();
        Map<String, String> group = new LinkedHashMap<>();
        grouping.forEach((name, attribute) -> group.put(
                name, spell.named(attribute.key()).isEmpty() ? "not recorded" : spell.named(attribute.key())));
        List<Evidence.Piece> pieces = new ArrayList<>();
        for (Failure failure : watch.failures()) {
            pieces.add(new Evidence.Piece(
                    failure.start(), year(failure.start()), group, 1, screening.isRevealed(failure) ? 1 : 0, 0));
        }
        if (watch.surveillance() <= 0) {
            return pieces;
        }
        // A watch takes any failure as a test, but one that a partial test found says nothing of the other modes.
        NavigableSet<Double> tests = new TreeSet<>(watch.proofs().tests());
        spell.tag().failures().stream()
                .filter(failure -> !screening.proves(failure))
                .map(Failure::start)
                .forEach(tests::remove);
        watch.failures().stream()
                .filter(failure -> !screening.proves(failure))
                .map(Failure::start)
                .forEach(tests::remove);
        spell.tag().events().stream()
                .filter(event ->
                        screening.proves(event) && watch.proofs().tests().contains(event.start()))
                .map(Event::start)
                .forEach(tests::add);
        double[] ends = Stream.concat(
                        watch.proofs().tests().subSet(spell.start(), false, spell.end(), false).stream(),
                        Stream.of(spell.end()))
                .mapToDouble(time -> time)
                .toArray();
        double[] exposures = watch.exposuresAt(ends);
        for (int i = 0; i < ends.length; i++) {
            Double test = tests.ceiling(ends[i]);
            if (test != null
                    && watch.proofs()
                            .renewals()
                            .subSet(ends[i], true, test, false)
                            .isEmpty()) {
                double seconds = Math.max(0, exposures[i] - (i == 0 ? 0 : exposures[i - 1]));
                pieces.add(
                        new Evidence.Piece(test, year(test), group, 0, 0, UnitOfTime.SECONDS.convert(seconds, unit)));
            }
        }
        return pieces;
    }

    private List<RateUpdateOutput.FailureOutput> listed(Stream<Failure> failures) {
        return failures.sorted(Comparator.comparingDouble(Failure::start))
                .map(failure -> new RateUpdateOutput.FailureOutput(
                        failure.tag().name(),
                        Dates.text(failure.start()),
                        screening.isPartial(failure.first())
                                ? "partial test"
                                : failure.first().type().words(),
                        failure.modes(),
                        failure.references(),
                        screening.objection(failure).orElse(null)))
                .toList();
    }

    private Attribute attribute(String name) {
        Place place = input.origin().of("by");
        if (isPool()) {
            throw new BadInputException(
                    place,
                    "a pool gives only the total here; remove \"by\", or compare groups with the kind indicators");
        }
        Attribute attribute = Attribute.named(name, records.plant(), 0, place);
        if (attribute.ofEvents()) {
            throw new BadInputException(
                    place,
                    name + " describes events, and \"by\" groups tags; use an attribute such as site or manufacturer");
        }
        return attribute;
    }

    /** A misspelt mode would find no failures, and so make the rate too low. */
    private void checkModes(List<String> modes, Place place, Problems problems) {
        Catalogue catalogue = records.plant().catalogue();
        Set<String> known = new TreeSet<>();
        types().forEach(type -> catalogue
                .choices(Catalogue.MODES, type)
                .values()
                .forEach(choice -> known.add(Text.fold(choice.text(Field.VALUE)))));
        if (!isPool()) {
            records.plant().tags().forEach(tag -> tag.failures().forEach(failure -> known.addAll(failure.modes())));
        }
        modes.stream()
                .filter(mode -> types().stream().noneMatch(type -> known.contains(catalogue.mode(type, mode))))
                .forEach(mode -> problems.add(
                        place,
                        "no pick list and no failure has the mode \"" + mode + "\"; " + Spelling.advice(mode, known)));
    }

    private Set<String> types() {
        return whole.watches().stream().map(watch -> watch.spell().tag().type()).collect(Collectors.toSet());
    }

    private boolean isPool() {
        return records.plant().subscribers().isPool();
    }

    private static Stream<Failure> failures(Population population) {
        return population.watches().stream().flatMap(watch -> watch.failures().stream());
    }

    private static String year(double date) {
        return String.valueOf(Timestamp.ofSeconds(date).time().getYear());
    }
}
