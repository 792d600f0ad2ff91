package dev.ramsgate.study.kinds.markov;

import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.engine.units.Rate;
import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.kinds.table.TableInput;
import dev.ramsgate.study.shape.Checked;
import dev.ramsgate.study.shape.Default;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Example;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Origin;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Doc("Solves a chain of states joined by constant rates, for availability, failure frequency, MTTF and costs.")
record MarkovInput(
        @Doc("Rates by name, for use in `transitions`.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Default("{}")
        @Example("{fail: 2 /year, repair: 0.04 /h}")
        Map<String, Rate> rates,

        @Doc(
                "A table with `from`, `to`, and in each row a `rate` or a `mean_time`. A rate may be a multiple of a named one.")
        @Example("""
                - [from, to, rate]
                - [Both pumps, One pump, 2 * fail]
                - [One pump, Both pumps, repair]
                - [One pump, No pump, fail]
                - [No pump, One pump, repair]
                - [Both pumps, No pump, 0.05 /year]
                """)
        TableInput transitions,

        @Doc("The state at time 0, or states with their probabilities, as in `{new: 0.98, faulty: 0.02}`.")
        @Example("Both pumps")
        Node initial,

        @Doc("The states in which the system has failed. In any list of states, `*` stands for any text.")
        @Example("[No pump]")
        List<String> down,

        @Doc("Other sets of states to report, and for other analyses to take by name.")
        @Default("{}")
        @Example("{no spare: [One pump]}")
        Map<String, List<String>> sets,

        @Doc("The time to follow the chain for. Without it or `at`, only the long run and the MTTF are found.")
        @Must(Must.Be.POSITIVE)
        @Example("1 year")
        @Nullable
        Time horizon,

        @Doc("Other times at which to give the probabilities.")
        @Must(Must.Be.NOT_NEGATIVE)
        @Default("[]")
        @Example("[24 h, 1 month]")
        List<Time> at,

        @Doc("Costs, production and the like, by name.") @Default("{}") @Example("""
                cost:
                  states: {No pump: 5000 /h}
                  transitions: {"One pump -> Both pumps": 8000, "No pump -> One pump": 8000}
                """)
        Map<String, RewardInput> rewards,

        Origin origin)
        implements Checked {

    @Doc("Something that builds up in states, on transitions, or both. Entries that overlap add up.")
    record RewardInput(
            @Doc("By state, the amount in a unit of time, as in `{stopped: 5000 /h}`.") @Default("{}")
            Map<String, Rate> states,

            @Doc("The amount each time that a transition is made, as in `{\"* -> stopped\": 20000}`.") @Default("{}")
            Map<String, Double> transitions,

            @Doc("The header of a column of the transitions table that holds such amounts.") @Nullable
            String column,

            Origin origin)
            implements Checked {
        @Override
        public void check(Problems problems) {
            if (states.isEmpty() && transitions.isEmpty() && column == null) {
                problems.add(origin.place(), origin.name() + " is empty; give it states, transitions or column");
            }
        }
    }

    @Override
    public void check(Problems problems) {
        if (down.isEmpty()) {
            problems.add(origin.of("down"), "down is empty; list the states in which the system has failed");
        }
        if (horizon != null && horizon.in(UnitOfTime.YEARS) > 1e12) {
            problems.add(origin.of("horizon"), "horizon is out of range; keep it within 1e12 years");
        }
        if (at.stream().anyMatch(time -> time.in(UnitOfTime.YEARS) > 1e12)) {
            problems.add(origin.of("at"), "at is out of range; keep it within 1e12 years");
        }
    }
}
