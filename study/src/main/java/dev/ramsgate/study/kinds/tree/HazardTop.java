package dev.ramsgate.study.kinds.tree;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.kinds.logic.GateInput;
import dev.ramsgate.study.kinds.logic.LogicInput;
import dev.ramsgate.study.kinds.risk.HazardRow;
import dev.ramsgate.study.kinds.risk.HazardRows;
import dev.ramsgate.study.run.Workspace;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.From;
import dev.ramsgate.study.shape.Origin;
import java.util.Map;
import java.util.Optional;

@Doc("A row of a hazard study, as the top event.")
record HazardTop(
        @Doc("The `hazard-study`.") From<HazardRows> from,
        @Doc("The row's id.") String row,
        Origin origin) {

    /** Empty if the hazard study was refused. */
    Optional<HazardRow> find(Workspace workspace) {
        return HazardRows.prepared(from, workspace).map(rows -> rows.row(row, origin.of("row")));
    }

    /** A tree that has no gates of its own is the OR of the row's causes. */
    LogicInput logic(HazardRow found, LogicInput written, Workspace workspace) {
        if (!written.gates().isEmpty()) {
            return written;
        }
        Place place = origin.of("row");
        if (found.causes().isEmpty()) {
            throw new BadInputException(
                    place,
                    "row " + found.id() + " (" + found.place()
                            + ") lists no cause; add its causes, or give the tree \"gates\"");
        }
        Node causes = new Node.Sequence(
                found.causes().stream()
                        .distinct()
                        .<Node>map(cause -> new Node.Scalar(cause, place))
                        .toList(),
                place);
        GateInput gate = workspace
                .neighbours()
                .bind(
                        GateInput.class,
                        "hazard",
                        new Node.Entry(place, Node.Mapping.empty(place).with("or", causes)));
        return new LogicInput(Map.of("row " + found.id(), gate), written.events(), written.commonCauses());
    }
}
