package dev.ramsgate.study.kinds.hazard;

import dev.ramsgate.study.kinds.actions.Action;
import dev.ramsgate.study.kinds.actions.ActionTables;
import dev.ramsgate.study.kinds.hazard.HazardOutput.FindingOutput;
import dev.ramsgate.study.kinds.hazard.HazardOutput.RowOutput;
import dev.ramsgate.study.kinds.risk.HazardRow;
import dev.ramsgate.study.kinds.risk.Matrix;
import dev.ramsgate.study.kinds.risk.Rating;
import dev.ramsgate.study.report.Attachment;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Digits;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.report.Exhibit.Figure;
import dev.ramsgate.study.report.Exhibit.Grid;
import dev.ramsgate.study.report.View;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A hazard study for people. */
record HazardView(HazardSheet sheet, Review review, List<String> notes) {
    View view() {
        HazardOutput output = review.output;
        SheetTables tables = new SheetTables(sheet, review.actions);
        String name = sheet.input.origin().name();
        Attachment worksheet = Attachment.of(name, "worksheet", tables.forWorkbook());
        Attachment register = Attachment.of(name, "actions", ActionTables.forImport(output.actions()));
        List<Exhibit> exhibits = new ArrayList<>(figures());
        exhibits.addAll(matrices());
        exhibits.add(new Columns<FindingOutput>()
                .text("Row, action or node", FindingOutput::subject)
                .text("Finding", FindingOutput::message)
                .grid("Findings", "The gravest first.", output.findings(), Grid.Reach.REPORT));
        exhibits.add(ActionTables.grid(
                output.actions(), register.name() + ".xlsx has them in the form that db import takes."));
        exhibits.addAll(background());
        exhibits.add(tables.forReport(worksheet.name() + ".xlsx"));
        exhibits.add(worksheet);
        if (!output.actions().isEmpty()) {
            exhibits.add(register);
        }
        List<String> advice = new ArrayList<>();
        review.subjects()
                .forEach((finding, subjects) -> advice.add(finding.remedy + ": " + Words.listed(subjects) + "."));
        List<String> awaited = output.rows().stream()
                .filter(row -> output.intolerable().contains(row.id()))
                .flatMap(row -> row.actions().stream())
                .distinct()
                .filter(id -> Objects.requireNonNull(review.actions.get(id)).isToDo())
                .toList();
        if (!awaited.isEmpty()) {
            advice.add(
                    Math.min(1, advice.size()),
                    "Carry out the actions on intolerable rows: " + Words.listed(awaited) + ".");
        }
        List<String> assumptions = new ArrayList<>(notes);
        if (output.ranked()) {
            assumptions.add(sheet.matrix().assumption());
            assumptions.add(
                    "A row's worst receptor governs. Its residual risk counts once all its actions are done, and not if one is cancelled;"
                            + " a residual cell that is left blank is as before. The ratings are the team's judgement.");
        }
        if (sheet.input.isHazop() && sheet.input.skip() == null) {
            assumptions.add(
                    "Pressure and temperature are paired only with less and more, level also with none, and contamination only with more, of the usual guide words. \"skip\" changes that.");
        }
        return new View(answer(), verdict(), advice, exhibits, assumptions, true);
    }

    private View.@Nullable Verdict verdict() {
        HazardOutput output = review.output;
        if (!output.ranked() || output.rows().isEmpty()) {
            return null;
        }
        boolean whole = sheet.blanks.isEmpty()
                && !review.subjects().containsKey(Finding.NOT_RANKED)
                && review.warnings().stream()
                        .noneMatch(warning -> warning.code().equals(Review.NOT_RATED));
        return !output.intolerable().isEmpty() ? View.Verdict.MISSED : whole ? View.Verdict.MET : View.Verdict.UNPROVEN;
    }

    private String answer() {
        HazardOutput output = review.output;
        String rows = Digits.counted(output.rows().size(), "row", "rows");
        List<String> sentences = new ArrayList<>();
        if (output.rows().isEmpty()) {
            sentences.add("The " + output.method() + " has no rows yet.");
        } else if (!output.ranked()) {
            sentences.add("The " + output.method() + " has " + rows + ", not ranked, and "
                    + Digits.counted(output.actions().size(), "action", "actions") + ".");
        } else {
            int count = output.intolerable().size();
            boolean wasIntolerable = output.rows().stream()
                    .anyMatch(row -> row.risk() != null && row.risk().intolerable());
            String ending = wasIntolerable ? ", now that their actions are done." : ".";
            sentences.add("Of the " + output.method() + "'s " + rows + ", "
                    + (count == 0 ? "none is rated" : Digits.counted(count, "is", "are"))
                    + " intolerable on the risk matrix"
                    + (count == 0 ? ending : " (" + Words.listed(output.intolerable()) + "), where none may be."));
        }
        tell(sentences, count(Finding.INTOLERABLE_WITHOUT_ACTION), "of them has no action.", "of them have no action.");
        tell(sentences, count(Finding.NOT_RANKED), "row is not ranked.", "rows are not ranked.");
        tell(
                sentences,
                sheet.blanks.size(),
                "deviation is yet to be considered.",
                "deviations are yet to be considered.");
        tell(sentences, count(Finding.ACTION_OVERDUE), "action is overdue.", "actions are overdue.");
        return String.join(" ", sentences);
    }

    private static void tell(List<String> sentences, int count, String one, String many) {
        if (count > 0) {
            sentences.add(Digits.counted(count, one, many));
        }
    }

    private int count(Finding finding) {
        return review.subjects().getOrDefault(finding, List.of()).size();
    }

    private List<Figure> figures() {
        HazardOutput output = review.output;
        List<Figure> figures = new ArrayList<>();
        if (output.ranked()) {
            figures.add(new Figure(
                    "Intolerable now",
                    Cell.count(output.intolerable().size()),
                    "of " + Digits.counted(output.rows().size(), "row", "rows")));
            figures.add(new Figure(
                    "Intolerable after actions",
                    Cell.count(output.rows().stream()
                            .flatMap(row -> Stream.ofNullable(planned(row)))
                            .filter(Rating::intolerable)
                            .count()),
                    "once all are done"));
        } else {
            figures.add(new Figure("Rows", Cell.count(output.rows().size()), "not ranked"));
        }
        figures.add(new Figure(
                "Actions to do",
                Cell.count(output.actions().stream().filter(Action::isToDo).count()),
                "of " + output.actions().size()));
        figures.add(
                output.asOf() == null
                        ? new Figure("Overdue", Cell.NONE, "no date is given")
                        : new Figure("Overdue", Cell.count(count(Finding.ACTION_OVERDUE)), "on " + output.asOf()));
        if (sheet.input.isHazop()) {
            figures.add(new Figure("Not considered", Cell.count(sheet.blanks.size()), "deviations"));
        }
        return figures;
    }

    private @Nullable Rating planned(RowOutput row) {
        return review.isBacked(row) && row.residual() != null ? row.residual() : row.risk();
    }

    private List<Exhibit> matrices() {
        if (!review.output.ranked()) {
            return List.of();
        }
        List<Exhibit> charts = new ArrayList<>(List.of(sheet.matrix()
                .chart("Risk before actions", "Each row at its worst receptor.", marks(RowOutput::risk))));
        if (review.output.rows().stream().anyMatch(row -> row.residual() != null)) {
            charts.add(sheet.matrix()
                    .chart(
                            "Risk after actions",
                            "A row stays where it was unless it has a residual rating, and actions of which none is cancelled.",
                            marks(this::planned)));
        }
        return charts;
    }

    private List<Matrix.Mark> marks(Function<RowOutput, @Nullable Rating> rating) {
        return review.output.rows().stream()
                .flatMap(row -> Stream.ofNullable(rating.apply(row)).map(one -> new Matrix.Mark(row.id(), one)))
                .toList();
    }

    private List<Grid> background() {
        HazardInput input = sheet.input;
        Map<String, @Nullable String> about = new LinkedHashMap<>();
        about.put("System", input.system());
        about.put("Boundary", input.boundary());
        about.put("Drawings", String.join("; ", input.drawings()));
        about.put("Leader", input.leader());
        about.put("Team", String.join("; ", input.team()));
        about.put("Date", input.date());
        Columns<HazardInput> heading = new Columns<HazardInput>()
                .text("Method", study -> study.method().name());
        about.forEach((title, text) -> {
            if (text != null && !text.isEmpty()) {
                heading.text(title, any -> text);
            }
        });
        List<Grid> grids = new ArrayList<>(List.of(
                heading.grid("The study", "", List.of(input), Grid.Reach.REPORT),
                new Columns<Map.Entry<String, HazardInput.NodeInput>>()
                        .text("Node", Map.Entry::getKey)
                        .text(
                                "Design intent",
                                node -> Objects.requireNonNullElse(
                                        node.getValue().intent(), ""))
                        .text(
                                "Safe limits",
                                node -> Objects.requireNonNullElse(
                                        node.getValue().limits(), ""))
                        .text(
                                "Drawings",
                                node -> String.join("; ", node.getValue().drawings()))
                        .grid("Nodes", "", input.nodes().entrySet(), Grid.Reach.REPORT)));
        if (review.output.ranked()) {
            List<String> rated = sheet.rated();
            grids.add(sheet.matrix()
                    .severityTable(
                            rated.isEmpty() || rated.contains(HazardRow.OVERALL)
                                    ? sheet.matrix().receptors()
                                    : rated));
        }
        return grids;
    }
}
