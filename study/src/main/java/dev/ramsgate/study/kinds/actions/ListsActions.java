package dev.ramsgate.study.kinds.actions;

import java.util.List;

/** A result that holds actions, which a review of the whole study follows up. */
public interface ListsActions {
    List<Action> listedActions();
}
