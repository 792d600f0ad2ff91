package dev.ramsgate.app.web.plant;

import static j2html.TagCreator.each;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.small;
import static j2html.TagCreator.text;

import dev.ramsgate.app.web.frame.Ui;
import dev.ramsgate.app.web.frame.Ui.Tone;
import dev.ramsgate.data.plant.catalogue.Finding;
import dev.ramsgate.data.plant.entry.Field;
import dev.ramsgate.data.plant.history.Event;
import dev.ramsgate.study.kinds.plant.Dates;
import dev.ramsgate.study.report.Words;
import j2html.tags.DomContent;

/** Says what the rules made of an event. */
final class Outcomes {
    private Outcomes() {}

    static Tone tone(Finding finding) {
        return switch (finding.outcome()) {
            case FAILED -> Tone.BAD;
            case PASSED -> Tone.GOOD;
            case UNCHALLENGED, UNDETERMINED -> Tone.CAUTION;
            case NONE, EXTERNAL -> Tone.PLAIN;
        };
    }

    static DomContent cell(Finding finding) {
        return finding.outcome() == Finding.Outcome.NONE
                ? text("")
                : each(
                        Ui.badge(tone(finding), finding.outcome().words()),
                        text(" " + String.join("; ", finding.modes())),
                        iff(!finding.basis().equals(Finding.STATED), small(finding.basis())));
    }

    static String sentence(Event event) {
        Finding finding = event.finding();
        String basis = finding.basis().equals(Finding.STATED) ? "as stated" : finding.basis();
        return "The " + event.type().words() + " of " + Dates.text(event.start()) + " is recorded."
                + switch (finding.outcome()) {
                    case NONE -> "";
                    case FAILED ->
                        " It counts as failed"
                                + (finding.modes().isEmpty() ? ", with no mode" : ": " + Words.listed(finding.modes()))
                                + " (" + basis + ")."
                                + (event.entry().text(Field.RESULT).equals("passed")
                                        ? " The facts overrule the result that was entered."
                                        : "");
                    case PASSED -> " It counts as passed (" + basis + ").";
                    case UNCHALLENGED ->
                        " It was too weak to show whether the item works, so it counts as neither passed nor failed ("
                                + basis + ").";
                    case UNDETERMINED ->
                        " It is undetermined (" + basis + "), so it counts as neither passed nor failed.";
                    case EXTERNAL -> " Its cause lay outside, so it is not this tag's failure.";
                };
    }
}
