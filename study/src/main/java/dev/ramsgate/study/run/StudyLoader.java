package dev.ramsgate.study.run;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Limit;
import dev.ramsgate.data.problem.Memory;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.text.DecodedText;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.data.text.TextDecoder;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.file.Overrides;
import dev.ramsgate.study.file.YamlReader;
import dev.ramsgate.study.shape.Binder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads and checks a study, and reports all of its problems at once. */
public final class StudyLoader {
    private final Map<String, Kind<?, ?>> kinds = new LinkedHashMap<>();
    private final StudyOptions options;
    private List<String> included = List.of();

    public StudyLoader(List<Kind<?, ?>> kinds, StudyOptions options) {
        kinds.forEach(kind -> this.kinds.put(kind.name(), kind));
        this.options = options;
    }

    /** Adds an analysis of each of these kinds, with no keys, to a study that has none. */
    public StudyLoader including(List<String> kinds) {
        included = List.copyOf(kinds);
        return this;
    }

    /** Throws {@link BadInputException} unless the study is ready to run. */
    public Study load(Path file) {
        Path folder = file.getParent();
        InputFiles files = new InputFiles(folder == null ? Path.of("") : folder);
        return load(files.read(file), files);
    }

    /** The same for a study that was read through {@code files}. */
    public Study load(InputFile study, InputFiles files) {
        if (study.isZip() || study.shownAs().matches("(?i).*\\.(csv|tsv)")) {
            throw new BadInputException(
                    study.place(),
                    "this is a table, not a study; use \"ramsgate fit\" on it, or \"ramsgate new life-data\" to start a study");
        }
        Limit.MODEL_FILE.check(study.bytes().length, study.place());
        DecodedText decoded = TextDecoder.decode(study, null);
        Problems problems = new Problems();
        Node root = problems.attempt(() -> YamlReader.read(decoded.text(), study.shownAs(), problems))
                .orElseThrow(() -> new BadInputException(problems.list()));
        Study loaded = Memory.guarded(study.place(), () -> load(root, files, problems));
        return decoded.warnings().isEmpty() ? loaded : guessed(loaded, study);
    }

    /** A study has no setting for its encoding, so the advice differs from a table's. */
    private static Study guessed(Study study, InputFile file) {
        Warning warning = new Warning(
                "encoding-guessed",
                file.shownAs()
                        + " is not all UTF-8, so its accents and other scripts had to be guessed. If names or titles look wrong, save it as UTF-8.");
        return new Study(
                study.heading(),
                study.analyses().stream()
                        .map(analysis ->
                                new Analysis(analysis.name(), analysis.heading(), warning(analysis.job(), warning)))
                        .toList(),
                study.inputs(),
                study.options());
    }

    private static <R extends Record> Job<R> warning(Job<R> job, Warning warning) {
        return context -> job.run(context).adding(List.of(warning), List.of());
    }

    /** Loads a study that a command has put together. */
    public Study load(Node root, InputFiles files) {
        return load(root, files, new Problems());
    }

    private Study load(Node root, InputFiles files, Problems problems) {
        if (!(root instanceof Node.Mapping written)) {
            throw new BadInputException(
                    root.place(),
                    (root instanceof Node.Empty ? "the file is empty" : "this is not a study")
                            + "; a study starts with \"ramsgate: 1\", and \"ramsgate new life-data\" prints one");
        }
        Node.Mapping changed = written;
        for (String assignment : options.assignments()) {
            Node.Mapping before = changed;
            changed = problems.attempt(() -> Overrides.apply(before, assignment, problems))
                    .orElse(before);
        }
        refuseOtherFormats(changed);
        for (String kind : included) {
            changed = withAnalysisOf(kind, changed);
        }
        StudyInput study = new Binder(UnitOfTime.HOURS, problems)
                .bind(StudyInput.class, "the study", new Node.Entry(written.place(), changed));
        if (study.analyses().isEmpty() && study.origin().sound()) {
            problems.add(
                    study.origin().of("analyses"), "the study has no analyses; \"ramsgate new life-data\" prints one");
        }
        Planner planner = new Planner(kinds, study, options, files, problems);
        List<Analysis> analyses = planner.plan();
        problems.throwIfAny();
        return new Study(study, analyses, files.all(), options);
    }

    private static Node.Mapping withAnalysisOf(String kind, Node.Mapping study) {
        if (!(study.get("analyses").orElse(null) instanceof Node.Mapping analyses)
                || analyses.entries().values().stream()
                        .anyMatch(entry -> entry.value() instanceof Node.Mapping keys
                                && keys.get("kind")
                                        .filter(written ->
                                                written.text().strip().equalsIgnoreCase(kind))
                                        .isPresent())) {
            return study;
        }
        Place place = Place.of("--" + kind);
        String name = Stream.iterate(1, copy -> copy + 1)
                .map(copy -> copy == 1 ? kind : kind + " " + copy)
                .filter(free -> analyses.get(free).isEmpty())
                .findFirst()
                .orElseThrow();
        return study.with(
                "analyses", analyses.with(name, Node.Mapping.empty(place).with("kind", new Node.Scalar(kind, place))));
    }

    /** A later format's keys would be so many puzzling errors, so its version is reported alone. */
    private static void refuseOtherFormats(Node.Mapping study) {
        if (study.get("ramsgate").orElse(study) instanceof Node.Scalar format
                && format.text().matches("\\d+")
                && !format.text().equals(String.valueOf(StudyInput.FORMAT))) {
            throw new BadInputException(
                    format.place(),
                    "this study is in format " + format.text() + ", and this version reads format " + StudyInput.FORMAT
                            + "; upgrade Ramsgate, or write \"ramsgate: 1\"");
        }
    }
}
