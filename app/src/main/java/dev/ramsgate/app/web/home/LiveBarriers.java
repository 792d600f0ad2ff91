package dev.ramsgate.app.web.home;

import dev.ramsgate.app.web.frame.Office;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.file.YamlReader;
import dev.ramsgate.study.kinds.Kinds;
import dev.ramsgate.study.kinds.function.FunctionModel;
import dev.ramsgate.study.kinds.plant.PlantRecords;
import dev.ramsgate.study.kinds.status.StatusOutput;
import dev.ramsgate.study.report.Dashboard;
import dev.ramsgate.study.run.InputFiles;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Progress;
import dev.ramsgate.study.run.Study;
import dev.ramsgate.study.run.StudyOptions;
import dev.ramsgate.study.run.StudyResult;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps each {@code barrier-status} of the folder worked out for the present, whatever date its study gives. */
final class LiveBarriers {
    private static final String KIND = "barrier-status";

    /** Records that end longer ago than this are shown as they then stood, unless today is asked for. */
    private static final Duration ABANDONED = Duration.ofDays(90);

    /** How long after a calculation begins pages still wait for it. */
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    /** Two clocks differ by this much at most. */
    private static final Duration ZONES = Duration.ofHours(26);

    /**
     * @param analysis "" if the study seems to have one that cannot be made out
     * @param date in seconds since 1970, and NaN if it cannot be read
     * @param unknown the study's analyses of no known kind. Any might be a barrier, which must not just drop out
     */
    record Source(String study, String analysis, double date, List<String> unknown) {}

    /**
     * @param present whether it is for today
     * @param ahead the tags with records that may have happened by a clock in another zone
     * @param inputs the hashes of the files that were read, by name
     */
    record Result(
            StatusOutput output,
            Dashboard dashboard,
            List<Warning> warnings,
            Map<String, FunctionModel> functions,
            boolean present,
            List<String> ahead,
            UnitOfTime unit,
            Map<String, String> inputs) {}

    /** While it is {@code refreshing}, the result is the one before. It has none if there are problems. */
    record Board(Source source, @Nullable Result result, List<Problem> problems, boolean refreshing) {
        /** The study has turned out to be sound, and to have no barrier status. */
        boolean isVoid() {
            return result == null && problems.isEmpty() && !refreshing;
        }
    }

    private record Sources(String version, List<Source> found) {}

    /** The versions of a study's file and of the database. */
    private record State(String study, String records) {}

    private record Work(
            State state,
            double now,
            Instant begun,
            CompletableFuture<Board> board,
            @Nullable Result before) {}

    private final Office office;
    private final Supplier<LocalDateTime> clock;
    private final Map<String, Sources> sources = new ConcurrentHashMap<>();
    private final Map<List<Object>, Work> works = new ConcurrentHashMap<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "barriers");
        thread.setDaemon(true);
        return thread;
    });

    LiveBarriers(Office office, Supplier<LocalDateTime> clock) {
        this.office = office;
        this.clock = clock;
        office.onClose(worker::shutdownNow);
    }

    /** On the records' clock, in seconds since 1970. */
    double now() {
        return new Timestamp(clock.get(), true).seconds();
    }

    List<Source> in(String study) {
        String version = office.folder().hash(study);
        Sources known = sources.get(study);
        if (known == null || !known.version().equals(version)) {
            known = new Sources(
                    version, read(study, known != null && !known.found().isEmpty()));
            sources.put(study, known);
        }
        return known.found();
    }

    /** Barriers must not just vanish from the page when their study breaks, so it is kept and will show its problems. */
    private List<Source> read(String study, boolean hadSome) {
        List<Source> doubtful = List.of(new Source(study, "", Double.NaN, List.of()));
        boolean likely = hadSome;
        try {
            String text = office.folder().read(study).text();
            likely |= Text.fold(text).contains(KIND);
            if (likely
                    && YamlReader.read(text, study, new Problems()) instanceof Node.Mapping top
                    && top.get("analyses").orElse(top) instanceof Node.Mapping analyses) {
                List<String> unknown = analyses.entries().keySet().stream()
                        .filter(name -> Kinds.all().stream()
                                .noneMatch(kind -> kind.name().equals(Text.fold(key(analyses, name, "kind")))))
                        .toList();
                List<Source> found = analyses.entries().keySet().stream()
                        .filter(name -> Text.fold(key(analyses, name, "kind")).equals(KIND))
                        .map(name -> new Source(study, name, seconds(key(analyses, name, "as_of")), unknown))
                        .toList();
                return found.isEmpty() ? doubtful : found;
            }
            return likely ? doubtful : List.of();
        } catch (BadInputException | Refusal unreadable) {
            return likely ? doubtful : List.of();
        }
    }

    private static String key(Node.Mapping analyses, String name, String key) {
        return analyses.get(name).orElseThrow() instanceof Node.Mapping keys
                ? keys.get(key).map(Node::text).orElse("")
                : "";
    }

    private static double seconds(String date) {
        try {
            return Timestamp.parse(date).seconds();
        } catch (IllegalArgumentException unreadable) {
            return Double.NaN;
        }
    }

    Board board(Source source, boolean today) {
        State state = state(source);
        Work work = works.compute(List.of(source.study(), source.analysis(), today), (key, known) -> {
            double now = now();
            Board done = known == null
                    ? null
                    : known.board().exceptionally(fault -> null).getNow(null);
            // A bypass starts or ends, and a record comes into force, at any minute of the day.
            if (known != null
                    && (!known.board().isDone()
                            || (known.state().equals(state)
                                    && Math.floor(known.now() / 60) == Math.floor(now / 60)
                                    && done != null
                                    && done.source().equals(source)
                                    && isCurrent(done, known.begun())))) {
                return known;
            }
            return new Work(
                    state,
                    now,
                    Instant.now(),
                    CompletableFuture.supplyAsync(() -> calculate(source, today, now), worker),
                    done == null ? null : done.result());
        });
        long left = Duration.between(Instant.now(), work.begun().plus(PATIENCE)).toMillis();
        Board waiting = new Board(source, work.before(), List.of(), true);
        Board board = work.board()
                .copy()
                .completeOnTimeout(waiting, Math.max(0, left), TimeUnit.MILLISECONDS)
                .join();
        // Anything may have changed again while it was being worked out.
        Result result = board.result();
        return work.state().equals(state(source)) && (result == null || hasSameFiles(result))
                ? board
                : new Board(source, result, board.problems(), true);
    }

    private State state(Source source) {
        return new State(office.folder().hash(source.study()), office.plant().version());
    }

    /** A study with problems is tried again now and then, since any file might mend it. */
    private boolean isCurrent(Board board, Instant begun) {
        Result result = board.result();
        return result == null ? begun.plus(PATIENCE).isAfter(Instant.now()) : hasSameFiles(result);
    }

    private boolean hasSameFiles(Result result) {
        return result.inputs().entrySet().stream()
                .allMatch(input -> input.getValue().equals(office.folder().hash(input.getKey())));
    }

    private Board calculate(Source source, boolean today, double now) {
        try {
            InputFiles files = office.folder().files(source.study());
            if (source.analysis().isEmpty()) {
                office.folder().load(source.study(), StudyOptions.NONE, files);
                sources.computeIfPresent(
                        source.study(),
                        (study, known) ->
                                known.version().equals(files.all().get(0).sha256())
                                        ? new Sources(known.version(), List.of())
                                        : known);
                return new Board(source, null, List.of(), false);
            }
            Study study = load(source, now, files);
            // These may be tables of its own, and not the workbench's database.
            List<Plant> plants = files.made(PlantRecords.class).stream()
                    .map(PlantRecords::plant)
                    .toList();
            double last = DoubleStream.concat(
                            DoubleStream.of(source.date()), plants.stream().mapToDouble(Plant::lastRecord))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(now);
            boolean present = today || now - last < ABANDONED.toSeconds();
            Study dated = present ? study : load(source, last, files);
            return new Board(source, result(source, dated, present, plants, now), List.of(), false);
        } catch (BadInputException bad) {
            return new Board(source, null, bad.problems(), false);
        } catch (Refusal gone) {
            return new Board(
                    source,
                    null,
                    List.of(new Problem(Place.of(source.study()), String.valueOf(gone.getMessage()))),
                    false);
        }
    }

    private Study load(Source source, double date, InputFiles files) {
        return office.folder()
                .load(
                        source.study(),
                        new StudyOptions(
                                List.of("analyses." + source.analysis() + ".as_of="
                                        + Timestamp.ofSeconds(Math.floor(date))),
                                Stream.concat(Stream.of(source.analysis()), source.unknown().stream())
                                        .toList(),
                                Map.of()),
                        files);
    }

    private static Result result(Source source, Study study, boolean present, List<Plant> plants, double now) {
        Map<String, String> inputs = study.inputs().stream()
                .filter(input ->
                        input.shownAs().endsWith("/") || !input.shownAs().equals(database(study)))
                .collect(Collectors.toMap(InputFile::shownAs, InputFile::sha256, (first, again) -> first));
        StudyResult result = study.run(1, Progress.NONE);
        Outcome<?> outcome = result.entries().stream()
                .filter(entry -> entry.analysis().name().equals(source.analysis()))
                .findFirst()
                .orElseThrow()
                .outcome();
        Map<String, FunctionModel> functions = result.entries().stream()
                .flatMap(entry -> entry.outcome().supplies().stream())
                .filter(FunctionModel.class::isInstance)
                .map(FunctionModel.class::cast)
                .collect(Collectors.toMap(FunctionModel::name, model -> model));
        List<String> ahead = functions.values().stream()
                .flatMap(model -> model.tags().stream())
                .flatMap(name -> plants.stream().flatMap(plant -> plant.tag(name).stream()))
                .filter(tag -> tag.events().stream()
                        .anyMatch(event -> event.start() > now && event.start() <= now + ZONES.toSeconds()))
                .map(Tag::name)
                .distinct()
                .sorted()
                .toList();
        return new Result(
                (StatusOutput) outcome.result(),
                outcome.view().get().all(Dashboard.class).get(0),
                outcome.warnings(),
                functions,
                present,
                ahead,
                study.heading().unit(),
                inputs);
    }

    /** As it stands among the inputs, where a URL has no query. */
    private static String database(Study study) {
        return String.valueOf(study.heading().database()).replaceFirst("(?s)^(jdbc:[^?]*)\\?.*", "$1");
    }
}
