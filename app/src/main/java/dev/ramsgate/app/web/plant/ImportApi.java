package dev.ramsgate.app.web.plant;

import dev.ramsgate.app.importing.ImportOutcome;
import dev.ramsgate.app.web.frame.Fault;
import dev.ramsgate.app.web.frame.PlantStore;
import dev.ramsgate.app.web.frame.Refusal;
import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.intake.Mapping;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.text.InputFile;
import dev.ramsgate.study.kinds.plant.MappingInput;
import dev.ramsgate.study.report.Words;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An import for scripts, with the parts and the answer of "ramsgate db import --json". */
final class ImportApi {
    static final String PATH = "/api/v1/imports";
    private static final String MAP = "map";
    private static final List<String> OPTIONS =
            List.of("dry_run", "skip_invalid", "create_tags", "since", "until", "subscriber");

    private ImportApi() {}

    static void post(Visit visit, PlantStore store, Plant plant) throws IOException {
        UnaryOperator<String> option = name -> visit.query(name).isEmpty() ? visit.field(name) : visit.query(name);
        Stream.concat(visit.http().queryParamMap().keySet().stream(), visit.http().formParamMap().keySet().stream())
                .filter(name -> !OPTIONS.contains(name)
                        && !name.equals("csrf")
                        && visit.http().uploadedFiles(name).isEmpty())
                .forEach(name -> {
                    throw new Refusal(
                            400,
                            "\"" + name + "\" is neither a file nor an option. The options are " + Words.listed(OPTIONS)
                                    + ".");
                });
        // A bare ?dry_run must not be taken for false, and stored.
        OPTIONS.stream()
                .filter(name -> option.apply(name).isEmpty()
                        && (visit.http().queryParamMap().containsKey(name)
                                || visit.http().formParamMap().containsKey(name)))
                .forEach(name -> {
                    throw new Refusal(400, name + " has no value; give it one, or leave it out.");
                });
        List<Source> sources = sources(visit, flag(option, "create_tags"));
        ImportOutcome.Terms terms = terms(
                option,
                Senders.subscriber(plant, visit.user(), sources, option.apply("subscriber")),
                flag(option, "dry_run"));
        ImportOutcome outcome = ImportOutcome.run(store.address(), sources, terms, report -> {});
        Map<String, @Nullable Object> answer = outcome.document();
        answer.put(
                "problems", outcome.problems().stream().map(Fault.Located::of).toList());
        if (outcome.refused()) {
            visit.http().status(422);
            answer.put("error", "Invalid rows keep everything out. Correct them, or set skip_invalid.");
        }
        if (outcome.isStored()) {
            visit.audit(
                    "imported",
                    Words.listed(sources.stream().map(Source::file).toList()) + " as batch "
                            + outcome.result().batch());
            store.changed();
        }
        visit.json(answer);
    }

    /** From options that are empty where they are not given. */
    static ImportOutcome.Terms terms(UnaryOperator<String> option, String subscriber, boolean dryRun) {
        String since = option.apply("since").strip();
        String until = option.apply("until").strip();
        return new ImportOutcome.Terms(
                ImportOutcome.Terms.submission(
                        subscriber, since.isEmpty() ? null : since, until.isEmpty() ? null : until, ""),
                dryRun,
                flag(option, "skip_invalid"));
    }

    private static boolean flag(UnaryOperator<String> option, String name) {
        return switch (option.apply(name)) {
            case "true", Entry.YES -> true;
            case "false", Entry.NO, "" -> false;
            default -> throw new Refusal(400, name + " is \"" + option.apply(name) + "\"; write true or false.");
        };
    }

    private static List<Source> sources(Visit visit, boolean createTags) throws IOException {
        List<String> names = Stream.concat(Arrays.stream(PlantTable.values()).map(PlantTable::key), Stream.of(MAP))
                .toList();
        Map<String, InputFile> files = new TreeMap<>();
        for (Map.Entry<String, List<UploadedFile>> part :
                visit.http().uploadedFileMap().entrySet()) {
            if (!names.contains(part.getKey()) || part.getValue().size() > 1) {
                throw new Refusal(
                        400,
                        "Send one file for each table, under the table's name, as in events or equipment; \""
                                + part.getKey() + "\" is not that.");
            }
            files.put(part.getKey(), Upload.read(part.getValue().get(0)));
        }
        Map<PlantTable, Mapping> mappings =
                Optional.ofNullable(files.remove(MAP)).map(MappingInput::read).orElse(Map.of());
        if (files.isEmpty()) {
            throw new Refusal(
                    400,
                    "No table came. Send multipart/form-data, with a file under events, equipment or another table's name.");
        }
        Map<PlantTable, Supplier<InputFile>> tables = new EnumMap<>(PlantTable.class);
        files.forEach((name, file) -> tables.put(PlantTable.valueOf(name.toUpperCase(Locale.ROOT)), () -> file));
        return Source.readAll(tables, mappings, createTags);
    }
}
