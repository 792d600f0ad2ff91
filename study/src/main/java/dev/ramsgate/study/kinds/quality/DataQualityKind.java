package dev.ramsgate.study.kinds.quality;

import dev.ramsgate.data.plant.entry.Entry;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.entry.PlantTable;
import dev.ramsgate.data.plant.history.Attribute;
import dev.ramsgate.data.plant.history.Condition;
import dev.ramsgate.data.plant.history.Failure;
import dev.ramsgate.data.plant.history.Plant;
import dev.ramsgate.data.plant.history.Standing;
import dev.ramsgate.data.plant.history.Tag;
import dev.ramsgate.data.plant.quality.Audit;
import dev.ramsgate.data.plant.quality.Check;
import dev.ramsgate.data.plant.quality.Deviation;
import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.study.kinds.plant.Dates;
import dev.ramsgate.study.kinds.plant.PlantRecords;
import dev.ramsgate.study.kinds.quality.DataQualityOutput.DeviationOutput;
import dev.ramsgate.study.kinds.quality.DataQualityOutput.LoggedOutput;
import dev.ramsgate.study.kinds.quality.DataQualityOutput.SourceOutput;
import dev.ramsgate.study.run.Job;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.Outcome;
import dev.ramsgate.study.run.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Audits the records, and sets the findings beside the log of deviations. */
public final class DataQualityKind implements Kind<DataQualityInput, DataQualityOutput> {
    private static final int MOST_OF_A_CHECK = 1000;

    @Override
    public String name() {
        return "data-quality";
    }

    @Override
    public Class<DataQualityInput> input() {
        return DataQualityInput.class;
    }

    @Override
    public Class<DataQualityOutput> result() {
        return DataQualityOutput.class;
    }

    @Override
    public Job<DataQualityOutput> prepare(DataQualityInput input, Workspace workspace) {
        if (!input.origin().sound()) {
            return Job.refused();
        }
        PlantRecords records = PlantRecords.withInvalidRows(input.tables(), input.origin(), workspace, false);
        Plant plant = records.plant();
        if (plant.subscribers().isPool() && workspace.study().subscriber() != null) {
            throw new BadInputException(
                    input.origin().place(),
                    "the quality report names every company's records, so it is not for a subscriber; run it in a study without \"subscriber\"");
        }
        List<Tag> tags = Condition.tags(plant, input.where(), input.origin()::at);
        double asOf = Dates.seconds(input.asOf(), "as_of", input.origin())
                .orElseGet(() -> Standing.latestDate(plant, PlantTable.DEVIATIONS));
        return context -> {
            DataQualityOutput output = output(input, plant, tags, Audit.of(plant, tags, records.imports(), asOf), asOf);
            return new Outcome<>(
                    output,
                    records.warnings().stream()
                            .filter(warning -> !warning.code().equals("duplicates"))
                            .toList(),
                    () -> new DataQualityView(output, records.name(), asOf).view(),
                    List.of(),
                    Boolean.FALSE.equals(output.accepted()));
        };
    }

    private static DataQualityOutput output(
            DataQualityInput input, Plant plant, List<Tag> tags, List<Deviation> found, double asOf) {
        Map<String, Entry> log = new HashMap<>();
        plant.entries(PlantTable.DEVIATIONS).forEach(entry -> log.put(Text.fold(entry.text(Field.FINDING)), entry));
        Map<String, Long> checks = new LinkedHashMap<>();
        Arrays.stream(Check.values()).forEach(check -> checks.put(check.code(), 0L));
        Map<Check.Severity, Long> open = new EnumMap<>(Check.Severity.class);
        Map<Entry, Long> remaining = new HashMap<>();
        List<DeviationOutput> listed = new ArrayList<>();
        for (Deviation deviation : found) {
            Check check = deviation.check();
            Entry logged = log.getOrDefault(Text.fold(deviation.reference()), log.get(check.code()));
            Standing standing = logged == null ? null : Standing.of(logged, asOf);
            Optional.ofNullable(logged).ifPresent(entry -> remaining.merge(entry, 1L, Long::sum));
            open.merge(check.severity(), standing == Standing.DONE ? 0L : 1L, Long::sum);
            if (checks.merge(check.code(), 1L, Long::sum) <= MOST_OF_A_CHECK) {
                listed.add(new DeviationOutput(
                        check.code(),
                        check.severity(),
                        deviation.reference(),
                        deviation.tag(),
                        deviation.message(),
                        deviation.place().toString(),
                        standing));
            }
        }
        List<Failure> failures =
                tags.stream().flatMap(tag -> tag.failures().stream()).toList();
        Map<String, Double> completeness = completeness(failures);
        long errors = open.getOrDefault(Check.Severity.ERROR, 0L);
        DataQualityInput.AcceptanceInput target = input.target();
        return new DataQualityOutput(
                tags.size(),
                tags.stream().mapToLong(tag -> tag.events().size()).sum(),
                failures.size(),
                errors,
                open.getOrDefault(Check.Severity.DOUBT, 0L),
                open.getOrDefault(Check.Severity.NOTE, 0L),
                checks,
                listed,
                completeness,
                plant.entries(PlantTable.DEVIATIONS).stream()
                        .map(entry -> new LoggedOutput(
                                entry.text(Field.ID),
                                entry.text(Field.FINDING),
                                entry.text(Field.DESCRIPTION),
                                entry.text(Field.ACTION),
                                entry.text(Field.OWNER),
                                entry.text(Field.DUE),
                                Standing.of(entry, asOf),
                                remaining.getOrDefault(entry, 0L)))
                        .toList(),
                plant.batches().stream()
                        .skip(1)
                        .flatMap(batch -> batch.sources().stream()
                                .map(source -> new SourceOutput(
                                        batch.number(),
                                        source.table(),
                                        source.file(),
                                        source.counts().added(),
                                        source.counts().updated(),
                                        source.counts().rejected(),
                                        source.counts().duplicates(),
                                        !batch.stands())))
                        .toList(),
                target == null
                        ? null
                        : errors <= target.errors()
                                && (failures.isEmpty()
                                        || completeness.getOrDefault("all", 0.0) >= target.completeness()));
    }

    /** What Calixto (2016) asks of a failure record. */
    private static Map<String, Double> completeness(List<Failure> failures) {
        Map<String, Predicate<Failure>> fields = new LinkedHashMap<>();
        for (String key : List.of("component", "mode", "cause", "consequence", "end", "description")) {
            fields.put(
                    key,
                    failure -> !(key.equals(Attribute.MODE)
                            ? failure.modes().isEmpty()
                            : failure.named(key).isEmpty()));
        }
        fields.put("all", fields.values().stream().reduce(Predicate::and).orElseThrow());
        Map<String, Double> shares = new LinkedHashMap<>();
        fields.forEach((key, has) ->
                shares.put(key, (double) failures.stream().filter(has).count() / failures.size()));
        return shares;
    }
}
