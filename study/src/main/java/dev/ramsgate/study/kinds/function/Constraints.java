package dev.ramsgate.study.kinds.function;

import dev.ramsgate.engine.safety.Architecture;
import dev.ramsgate.engine.safety.Channel;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.safety.Subsystem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a subsystem's hardware and design allow, whatever its PFD. Its weakest channel decides.
 *
 * @param architecture null where the inputs are missing, as is {@code capability}
 */
record Constraints(
        double safeFailureFraction,
        @Nullable Integer architecture,
        @Nullable Integer capability) {
    /** What route 2H asks of a type B element's diagnostics. */
    private static final double LEAST_COVERAGE = 0.6;

    static Constraints of(FunctionInput function, SubsystemInput input, Subsystem subsystem) {
        Architecture tables = function.architecture().tables();
        List<ChannelInput> written = input.each();
        List<Integer> levels = new ArrayList<>();
        double lowest = 1;
        for (int i = 0; i < written.size(); i++) {
            Channel channel = subsystem.channels().get(i);
            ChannelInput.Type type = written.get(i).type();
            double fraction =
                    Objects.requireNonNullElse(written.get(i).sff(), Architecture.safeFailureFraction(channel));
            lowest = Math.min(lowest, fraction);
            boolean typed = function.rule().equals(FunctionInput.BY_FRACTION)
                    || function.rule().equals(FunctionInput.BY_FIELD_DATA);
            if (typed && type == null) {
                continue;
            }
            boolean complex = type == ChannelInput.Type.B;
            if (function.rule().equals(FunctionInput.BY_FRACTION)) {
                levels.add(tables.byFraction(complex, fraction, subsystem.faultTolerance()));
            } else if (typed
                    && complex
                    && !Sil.isWithin(
                            LEAST_COVERAGE * channel.dangerous().total(),
                            channel.dangerous().detected())) {
                levels.add(0);
            } else {
                levels.add(
                        tables.byTolerance(subsystem.faultTolerance(), function.demand() != FunctionInput.Demand.LOW));
            }
        }
        List<Integer> capabilities = written.stream()
                .flatMap(one -> Stream.ofNullable(one.systematicCapability()))
                .toList();
        return new Constraints(lowest, lowestOfAll(levels, written.size()), lowestOfAll(capabilities, written.size()));
    }

    /** Null unless there are as many as expected. */
    static @Nullable Integer lowestOfAll(List<Integer> levels, int expected) {
        return levels.size() < expected ? null : Collections.min(levels);
    }
}
