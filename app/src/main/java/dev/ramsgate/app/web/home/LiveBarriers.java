package dev.ramsgate.app.web.home;

import dev.ramsgate.app.web.frame.Office;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Problem;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.table.Timestamp;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.file.YamlReader;
import dev.ramsgate.study.kinds.function.FunctionModel;
import dev.ramsgate.study.kinds.status.StatusOutput;
import dev.ramsgate.study.report.Dashboard;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Progress;
import dev.ramsgate.study.run.Study;
import dev.ramsgate.study.run.StudyOptions;
import dev.ramsgate.study.run.StudyResult;
import java.io.File;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Keeps each {@code barrier-status} of the folder worked out for the present, whatever date its study gives. */
final class LiveBarriers {
    /** Records that end longer ago than this are shown as they then stood, unless today is asked for. */
    private static final Duration ABANDONED = Duration.ofDays(90);

    /** How long after a calculation begins pages still wait for it. */
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    /** {@code date} is in seconds since 1970, and NaN if it cannot be read. */
    record Source(String study, String analysis, double date) {}

    /** {@code present} is whether it is for today. */
    record Result(
            StatusOutput output,
            Dashboard dashboard,
            List<Warning> warnings,
            Map<String, FunctionModel> functions,
            boolean present,
            UnitOfTime unit,
            List<String> inputs) {}

    /** While it is {@code refreshing}, the result is the one before. It has none if there are problems. */
    record Board(Source source, @Nullable Result result, List<Problem> problems, boolean refreshing) {}

    private record Sources(String version, List<Source> found) {}

    private record Work(
            List<Object> state,
            Instant begun,
            CompletableFuture<Board> board,
            @Nullable Result before) {}

    private final Office office;
    private final Map<String, Sources> sources = new ConcurrentHashMap<>();
    private final Map<List<Object>, Work> works = new ConcurrentHashMap<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "barriers");
        thread.setDaemon(true);
        return thread;
    });

    LiveBarriers(Office office) {
        this.office = office;
        office.onClose(worker::shutdownNow);
    }

    List<Source> in(String study) {
        String stamp = stamp(study);
        Sources known = sources.get(study);
        if (known == null || !known.version().equals(stamp)) {
            known = new Sources(stamp, read(study));
            sources.put(study, known);
        }
        return known.found();
    }

    private List<Source> read(String study) {
        List<Source> found = new ArrayList<>();
        String text = "";
        try {
            text = office.folder().read(study).text();
            if (Text.fold(text).contains("barrier-status")
                    && YamlReader.read(text, study, new Problems()) instanceof Node.Mapping top
                    && top.get("analyses").orElse(top) instanceof Node.Mapping analyses) {
                analyses.entries().forEach((name, entry) -> {
                    if (entry.value() instanceof Node.Mapping keys
                            && keys.get("kind")
                                    .filter(kind -> Text.fold(kind.text()).equals("barrier-status"))
                                    .isPresent()) {
                        found.add(new Source(
                                study,
                                name,
                                keys.get("as_of")
                                        .map(date -> seconds(date.text()))
                                        .orElse(Double.NaN)));
                    }
                });
            }
        } catch (BadInputException unreadable) {
            // Its barriers must not just vanish from the page, so it is kept and will show its problems.
            return text.contains("barrier-status") ? List.of(new Source(study, "", Double.NaN)) : List.of();
        }
        return found;
    }

    private static double seconds(String date) {
        try {
            return Timestamp.parse(date).seconds();
        } catch (IllegalArgumentException unreadable) {
            return Double.NaN;
        }
    }

    Board board(Source source, boolean today) {
        Work work = works.compute(List.of(source.study(), source.analysis(), today), (key, known) -> {
            List<Object> state =
                    List.of(stamp(source.study()), office.plant().version(), LocalDate.now(ZoneId.systemDefault()));
            Board done = known == null
                    ? null
                    : known.board().exceptionally(fault -> null).getNow(null);
            if (known != null
                    && (!known.board().isDone()
                            || (known.state().equals(state) && done != null && isCurrent(done, known.begun())))) {
                return known;
            }
            return new Work(
                    state,
                    Instant.now(),
                    CompletableFuture.supplyAsync(() -> calculate(source, today), worker),
                    done == null ? null : done.result());
        });
        long left = Duration.between(Instant.now(), work.begun().plus(PATIENCE)).toMillis();
        Board waiting = new Board(source, work.before(), List.of(), true);
        Board board = work.board()
                .copy()
                .completeOnTimeout(waiting, Math.max(0, left), TimeUnit.MILLISECONDS)
                .join();
        // The records may have changed again while it was being worked out.
        return work.state().get(1).equals(office.plant().version())
                ? board
                : new Board(source, board.result(), board.problems(), true);
    }

    /** A study with problems is tried again now and then, since any file might mend it. */
    private boolean isCurrent(Board board, Instant begun) {
        Result result = board.result();
        return result == null
                ? begun.plus(PATIENCE).isAfter(Instant.now())
                : result.inputs().stream()
                        .allMatch(input -> input.equals(stamp(input.substring(0, input.lastIndexOf('\n')))));
    }

    private String stamp(String name) {
        File file = new File(office.folder().enclosure().root().toFile(), name);
        return name + "\n" + file.lastModified() + " " + file.length();
    }

    private Board calculate(Source source, boolean today) {
        try {
            double now = new Timestamp(LocalDateTime.now(ZoneId.systemDefault()), true).seconds();
            double last = DoubleStream.of(
                            source.date(),
                            office.plant().latest().map(Plant::lastRecord).orElse(Double.NaN))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(now);
            boolean present = today || now - last < ABANDONED.toSeconds();
            Study study = office.folder()
                    .load(
                            source.study(),
                            new StudyOptions(
                                    source.analysis().isEmpty()
                                            ? List.of()
                                            : List.of("analyses." + source.analysis() + ".as_of="
                                                    + Timestamp.ofSeconds(present ? now : last)),
                                    List.of(source.analysis()),
                                    Map.of()));
            String database = String.valueOf(study.heading().database());
            List<String> inputs = study.inputs().stream()
                    .map(InputFile::shownAs)
                    .filter(name -> !name.equals(database))
                    .map(this::stamp)
                    .toList();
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
            return new Board(
                    source,
                    new Result(
                            (StatusOutput) outcome.result(),
                            outcome.view().get().all(Dashboard.class).get(0),
                            outcome.warnings(),
                            functions,
                            present,
                            study.heading().unit(),
                            inputs),
                    List.of(),
                    false);
        } catch (BadInputException bad) {
            return new Board(source, null, bad.problems(), false);
        }
    }
}
