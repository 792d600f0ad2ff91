package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.study.kinds.risk.HazardRow;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario with its numbers, from the study and from the analyses that it draws on.
 *
 * @param alternatives by name
 */
record Scenario(
        String name,
        ScenarioInput input,
        @Nullable HazardRow row,
        Defences defences,
        Criteria criteria,
        double age,
        Map<String, Defences> alternatives,
        Map<String, Outage> outages) {

    /** @param compensated with the temporary layers too */
    record Outage(ScenarioInput.OutageInput input, Criteria criteria, Defences out, Defences compensated) {}

    String cause() {
        ScenarioInput.InitiatorInput initiator = input.initiator();
        return initiator != null && initiator.label() != null ? initiator.label() : row != null ? row.cause() : "";
    }

    String consequence() {
        return input.consequence() != null ? input.consequence() : row != null ? row.consequence() : "";
    }

    /** Its own layers first, and then each variant of them. */
    List<Defences> variants() {
        return Stream.of(
                        Stream.of(defences),
                        alternatives.values().stream(),
                        outages.values().stream().map(Outage::compensated))
                .flatMap(some -> some)
                .toList();
    }
}
