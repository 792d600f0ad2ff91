package dev.ramsgate.study.kinds.societal;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Warning;
import dev.ramsgate.data.table.Text;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.measure.KeptRows;
import dev.ramsgate.study.kinds.measure.TimeScale;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.run.Workspace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** A table of scenarios or of past accidents, as it was read. */
record Listed<T>(T rows, List<Warning> warnings, String provenance) {
    /** @param frequency in the study's unit */
    record Scenario(double frequency, double fatalities) {}

    static Listed<Map<String, Scenario>> scenarios(TableInput table, Set<String> taken, Workspace workspace) {
        Map<String, Predicate<String>> headers = new LinkedHashMap<>();
        headers.put("scenario", TimeScale.plain("scenario|name|accident|event|id"));
        headers.put("frequency", header -> Text.key(header).matches("freq(uency|\\.)?([(\\[/,].*|per.*)?"));
        headers.put("fatalities", TimeScale.plain("fatalities|deaths|n"));
        KeptRows sheet = new KeptRows(table.open(workspace.files(), headers));
        sheet.filled("scenario");
        double[] frequencies = amounts(sheet, "frequency");
        double[] fatalities = amounts(sheet, "fatalities");
        sheet.throwIfFaulty();
        Rate one = rateOfOne(sheet);
        Map<String, Scenario> rows = new LinkedHashMap<>();
        for (int row = 0; row < sheet.size(); row++) {
            String name = sheet.text("scenario", row);
            if (taken.contains(name)
                    || rows.put(name, new Scenario(frequencies[row] * one.per(workspace.unit()), fatalities[row]))
                            != null) {
                sheet.refuse("scenario", row, "another scenario has that name; give each its own");
            } else if (Text.key(name).matches("(grand|sub)?totals?|sum")) {
                sheet.refuse("scenario", row, "a total is not a scenario; remove the row");
            }
        }
        sheet.throwIfFaulty();
        return new Listed<>(
                rows,
                sheet.records().table().warnings(),
                sheet.provenance() + " Its frequencies are per " + one.unit().singular() + ".");
    }

    static Listed<double[]> losses(TableInput table, Workspace workspace) {
        KeptRows sheet = new KeptRows(table.open(
                workspace.files(), Map.of("loss", TimeScale.plain("loss(es)?|cost|fatalities|deaths|column1"))));
        double[] losses = amounts(sheet, "loss");
        sheet.throwIfFaulty();
        return new Listed<>(losses, sheet.records().table().warnings(), sheet.provenance());
    }

    /** What 1 in the frequency column means, by a header such as "Frequency (/h)" or "Frequency per 1000 years". */
    private static Rate rateOfOne(KeptRows sheet) {
        String header = sheet.column("frequency").header();
        String unit = Text.fold(header)
                .replace('_', ' ')
                .replaceFirst("^freq(uency|\\.)?", "")
                .replaceAll("[()\\[\\],]", " ")
                .strip()
                .replaceFirst("^(1|events?) ?(?=/|per)", "");
        try {
            return unit.isEmpty() || (!Text.key(header).startsWith("freq") && !unit.matches(".*(/|\\bper ).*"))
                    ? new Rate(1, UnitOfTime.YEARS)
                    : Rate.parse("1 " + unit.replaceFirst("^.*?(?=/|\\bper )", ""), UnitOfTime.YEARS);
        } catch (IllegalArgumentException unreadable) {
            throw new BadInputException(
                    sheet.records().table().headerPlace(),
                    "the unit in \"" + header + "\" is not understood; write it as in \"frequency (/year)\"");
        }
    }

    private static double[] amounts(KeptRows sheet, String ours) {
        double[] values = sheet.numbers(sheet.filled(ours));
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0 || values[row] > 1e15) {
                sheet.refuse(ours, row, "it must be from 0 to 1e15");
            }
        }
        return values;
    }
}
