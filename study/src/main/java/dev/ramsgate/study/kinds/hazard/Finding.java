package dev.ramsgate.study.kinds.hazard;

import dev.ramsgate.study.report.Words;

/** What a hazard study can leave open, the gravest first. */
enum Finding {
    INTOLERABLE_WITHOUT_ACTION(
            "Intolerable, with no action", "Agree an action, or take the row on to a LOPA or a fault tree"),
    RESIDUAL_INTOLERABLE("Still intolerable after the actions", "Find a further measure"),
    ACTION_OVERDUE("Overdue", "Chase what is overdue"),
    RESIDUAL_WORSE("Worse after the actions than before", "Check the residual rating"),
    RESIDUAL_WITHOUT_ACTION(
            "Lowered with no action to do it, or with a cancelled one", "Name the action that lowers the risk"),
    RESIDUAL_NOT_RATED("Intolerable, and not rated after the actions", "Rate the residual risk"),
    RATING_DIFFERS("Rated otherwise in the worksheet than by the matrix", "Check that this is the team's matrix"),
    NOT_RANKED("Lacking a frequency or a severity", "Complete the ranking"),
    ACTION_UNASSIGNED("Lacking an owner or a due date", "Give each action an owner and a date"),
    NOT_CONSIDERED("Deviations were not considered at", "Fill in the blank rows of the worksheet");

    final String state;
    final String remedy;

    Finding(String state, String remedy) {
        this.state = state;
        this.remedy = remedy;
    }

    String code() {
        return Words.of(this).replace(' ', '-');
    }
}
