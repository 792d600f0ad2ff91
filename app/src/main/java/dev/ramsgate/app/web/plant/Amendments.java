package dev.ramsgate.app.web.plant;

import dev.ramsgate.app.web.frame.Visit;
import dev.ramsgate.data.plant.intake.Mapping;
import dev.ramsgate.data.plant.intake.Matching;
import dev.ramsgate.data.plant.intake.Source;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.data.table.Column;
import dev.ramsgate.data.table.TableSettings;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.data.text.InputFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads the answers of a {@link MatchPage} into its upload's plan. */
record Amendments(Visit visit, Plans plans, Upload upload) {
    private static final List<String> SETTINGS =
            List.of("sheet", "encoding", "separator", "decimal", "dates", "header_row", "time_zone");

    /** Where another table is chosen, or the settings give other headers, the columns are guessed afresh. */
    Plan plan() {
        Plan old = upload.plan();
        InputFile file = upload.file();
        Plan stated = stated();
        TableSettings settings = stated.mapping().settings();
        Optional<Source> before = new Problems().attempt(() -> old.source(file));
        Optional<Source> after = stated.table() == old.table()
                        && settings.equals(old.mapping().settings())
                ? before
                : new Problems()
                        .attempt(() ->
                                new Plan(stated.table(), old.mapping().withSettings(settings, null)).source(file));
        Plan plan;
        if (before.isPresent() && before.map(MatchPage::shape).equals(after.map(MatchPage::shape))) {
            plan = MatchPage.shape(before.get()).equals(visit.field("shape"))
                    ? new Plan(old.table(), matched(new Matching(before.get())))
                    : old;
        } else {
            plan = plans.guess(
                    file,
                    settings,
                    stated.table() == old.table()
                                    && before.filter(source ->
                                                    source.table().columns().size() > 1)
                                            .isEmpty()
                            ? null
                            : stated.table());
        }
        return new Plan(
                plan.table(),
                plan.mapping().withSettings(settings, stated.mapping().zone()));
    }

    /** The table and the settings, checked as those of a mapping file are. */
    private Plan stated() {
        return Plan.read(SETTINGS.stream()
                .filter(key -> !visit.field(key).isBlank())
                .map(key -> key + ": "
                        + (visit.field(key).matches("[1-9]\\d*") && key.equals("header_row")
                                ? visit.field(key)
                                : Quoted.of(visit.field(key))))
                .collect(Collectors.joining(", ", Quoted.of(visit.field("table")) + ": {", "}")));
    }

    private Mapping matched(Matching matching) {
        List<Column> columns = matching.source().table().columns();
        Map<Column, String> wanted = new LinkedHashMap<>();
        for (int at = 0; at < columns.size(); at++) {
            if (!visit.field("column." + at).isEmpty()) {
                wanted.put(columns.get(at), visit.field("column." + at));
            }
        }
        Map<String, String> constants = new LinkedHashMap<>(matching.mapping().constants());
        Map<String, Map<String, String>> codes = new LinkedHashMap<>();
        matching.mapping().codes().forEach((name, meanings) -> codes.put(name, new LinkedHashMap<>(meanings)));
        for (String key : visit.http().formParamMap().keySet()) {
            String[] parts = key.split("\\.", 3);
            String answer = visit.field(key).strip();
            if (parts.length == 2 && parts[0].equals("constant")) {
                constants.compute(parts[1], (name, earlier) -> answer.isEmpty() ? null : answer);
            } else if (parts.length == 3 && parts[0].equals("code")) {
                Map<String, String> meanings = codes.computeIfAbsent(parts[1], any -> new LinkedHashMap<>());
                boolean stated =
                        meanings.keySet().removeIf(code -> Text.key(code).equals(Text.key(parts[2])));
                String usual = matching.source()
                        .target()
                        .field(parts[1])
                        .map(field -> Matching.usualMeaning(field, parts[2]))
                        .orElse("");
                if (!answer.isEmpty() && (stated || !answer.equals(usual))) {
                    meanings.put(parts[2], answer);
                }
            }
        }
        codes.values().removeIf(Map::isEmpty);
        Source source = matching.source();
        return new Matching(new Source(
                        source.target(), source.table(), matching.mapping().withValues(constants, codes), ""))
                .reading(wanted);
    }
}
