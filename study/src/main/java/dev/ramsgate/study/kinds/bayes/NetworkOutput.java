package dev.ramsgate.study.kinds.bayes;

import dev.ramsgate.study.shape.Doc;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record NetworkOutput(
        @Doc("The study's `query`.") @Nullable QueryOutput query,

        @Doc("The probability that the evidence had beforehand; 1 if there is none.")
        double evidenceProbability,

        @Doc("By node, and then by state.") Map<String, Map<String, BeliefOutput>> nodes) {

    record QueryOutput(
            @Doc("Its node.") String node,
            @Doc("Its state.") String state,
            @Doc("Its probability without the evidence.") double prior,
            @Doc("With it. Other analyses take this.") double posterior) {}

    record BeliefOutput(
            @Doc("The state's probability without the evidence.")
            double prior,

            @Doc("With it.") double posterior,

            @Doc("With the evidence, and supposing that the query is true.") @Nullable
            Double givenQuery,

            @Doc("The query's probability with the evidence, if this state were also seen.") @Nullable
            Double queryIf) {}

    static NetworkOutput of(NetworkRun run) {
        Map<String, Map<String, BeliefOutput>> nodes = new LinkedHashMap<>();
        for (Variable node : run.model.nodes.values()) {
            Map<String, BeliefOutput> states = new LinkedHashMap<>();
            for (int state = 0; state < node.states().size(); state++) {
                Event event = new Event(node, state);
                states.put(
                        event.stateName(),
                        new BeliefOutput(
                                run.prior(event), run.posterior(event), run.givenQuery(event), run.queryIf(event)));
            }
            nodes.put(node.name(), states);
        }
        Event query = run.model.query;
        return new NetworkOutput(
                query == null
                        ? null
                        : new QueryOutput(
                                query.node().name(), query.stateName(), run.prior(query), run.posterior(query)),
                run.evidenceProbability(),
                nodes);
    }
}
