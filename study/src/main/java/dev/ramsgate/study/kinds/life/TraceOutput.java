package dev.ramsgate.study.kinds.life;

import dev.ramsgate.data.plant.history.Life;
import dev.ramsgate.study.kinds.plant.Dates;
import dev.ramsgate.study.report.Cell;
import dev.ramsgate.study.report.Columns;
import dev.ramsgate.study.report.Exhibit;
import dev.ramsgate.study.shape.Doc;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record TraceOutput(
        @Doc("The tag.") String tag,
        @Doc("The date on which watching this life began.") String from,

        @Doc("The date on which it failed, was found failed, or was last known to work.")
        String to,

        @Doc("Its age at `from`.") double entry,
        @Doc("The age that it is known to have reached.") double lower,

        @Doc("The age by which it had failed; null for a suspension.") @Nullable
        Double upper,

        @Doc("The event that began it, or what else did.") String begunBy,
        @Doc("The events that ended it, or what else did.") String endedBy,
        @Doc("The batch of the record that ended it.") int batch,
        @Doc("That record's file and line.") String source) {

    static TraceOutput of(Life life, double perSecond) {
        return new TraceOutput(
                life.tag(),
                Dates.text(life.from()),
                Dates.text(life.to()),
                life.entry() * perSecond,
                life.lower() * perSecond,
                life.failed() ? life.upper() * perSecond : null,
                life.begunBy(),
                life.endedBy(),
                life.source().batch(),
                life.source().place().toString());
    }

    static Exhibit.Grid grid(List<TraceOutput> lives, String unit) {
        return new Columns<TraceOutput>()
                .text("Tag", TraceOutput::tag)
                .text("From", TraceOutput::from)
                .text("To", TraceOutput::to)
                .number("Entry (" + unit + ")", TraceOutput::entry)
                .number("Reached", TraceOutput::lower)
                .add("Failed by", life -> life.upper() == null ? Cell.NONE : Cell.number(life.upper()))
                .text("Ended by", TraceOutput::endedBy)
                .text("Record", life -> life.source().replaceFirst(".*[/\\\\]", "") + " (batch " + life.batch() + ")")
                .grid(
                        "Lives behind the fit",
                        "Each life with the record that ended it. One that has not failed is a suspension.",
                        lives,
                        Exhibit.Grid.Reach.REPORT);
    }
}
