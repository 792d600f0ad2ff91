package dev.ramsgate.study.kinds.function;

import dev.ramsgate.engine.safety.PfdCurve;
import dev.ramsgate.engine.safety.SafetyFunction;
import dev.ramsgate.engine.safety.Sil;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.run.RunContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out everything about one function. */
final class Verification {
    final FunctionInput input;
    final FunctionModel model;
    final FunctionOutput output;

    private final UnitOfTime unit;

    Verification(FunctionInput input, UnitOfTime unit, RunContext context) {
        this.input = input;
        this.unit = unit;
        List<Part> parts = new ArrayList<>();
        List<Constraints> constraints = new ArrayList<>();
        input.subsystems().forEach((name, written) -> {
            Part part = Part.of(name, written, unit, context);
            parts.add(part);
            constraints.add(Constraints.of(input, written, part.subsystem()));
        });
        SafetyFunction function = new SafetyFunction(
                parts.stream().map(Part::subsystem).toList(),
                input.missionTime() == null
                        ? Double.POSITIVE_INFINITY
                        : input.missionTime().in(unit));
        List<Integer> allowed = constraints.stream()
                .flatMap(one -> Stream.ofNullable(one.architecture()))
                .toList();
        List<Integer> capable = constraints.stream()
                .flatMap(one -> Stream.ofNullable(one.capability()))
                .toList();
        int ceiling = Stream.concat(allowed.stream(), capable.stream()).reduce(Sil.HIGHEST, Math::min);
        FunctionOutput.MeasureOutput pfd = pfd(function);
        FunctionOutput.MeasureOutput pfh = pfh(function, pfd);
        double judged = judged(pfd, pfh);
        int band = FunctionModel.band(input.measure(), judged, unit);
        model = new FunctionModel(
                input.origin().name(),
                parts,
                function,
                input.measure(),
                Target.of(input, unit, context).orElse(null),
                ceiling,
                Math.min(band, ceiling),
                pfd.exact(),
                unit);
        Map<String, FunctionOutput.PartOutput> each = parts(constraints);
        PfdCurve curve = function.curve();
        output = new FunctionOutput(
                pfd,
                curve.peak(),
                1 / pfd.exact(),
                pfh,
                each.values().stream()
                        .mapToDouble(FunctionOutput.PartOutput::spuriousTripRate)
                        .sum(),
                band,
                Constraints.lowestOfAll(allowed, parts.size()),
                Constraints.lowestOfAll(capable, parts.size()),
                model.sil(),
                target(judged),
                IntStream.iterate(Sil.HIGHEST, level -> level > 0, level -> level - 1)
                        .boxed()
                        .flatMap(level -> curve.firstAt(Sil.pfdLimit(level)).stream()
                                .mapToObj(time -> new FunctionOutput.ExitOutput(level, time)))
                        .toList(),
                input.at().stream()
                        .map(time -> new FunctionOutput.InstantOutput(time.in(unit), function.at(time.in(unit))))
                        .toList(),
                each);
    }

    /** Whichever of the two it is judged by, in the study's unit. */
    private double judged(FunctionOutput.MeasureOutput pfd, FunctionOutput.MeasureOutput pfh) {
        return input.measure() == SafetyFunction.Measure.PFD
                ? pfd.exact()
                : pfh.exact() * unit.convert(1, UnitOfTime.HOURS);
    }

    private static FunctionOutput.MeasureOutput pfd(SafetyFunction function) {
        return new FunctionOutput.MeasureOutput(
                function.exact(SafetyFunction.Measure.PFD),
                function.simplified(SafetyFunction.Measure.PFD).orElse(Double.NaN));
    }

    private FunctionOutput.MeasureOutput pfh(SafetyFunction function, FunctionOutput.MeasureOutput pfd) {
        return new FunctionOutput.MeasureOutput(
                FunctionModel.perHour(FunctionModel.pfh(function, pfd.exact()), unit),
                FunctionModel.perHour(
                        function.simplified(SafetyFunction.Measure.PFH).orElse(Double.NaN), unit));
    }

    private FunctionOutput.@Nullable TargetOutput target(double judged) {
        Target target = model.target();
        if (target == null) {
            return null;
        }
        List<Map<Integer, FunctionModel.Belief>> beliefs = model.parts().stream()
                .map(part -> part.updates().entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                update -> new FunctionModel.Belief(
                                        update.getValue().name(),
                                        update.getValue().asOf(Double.POSITIVE_INFINITY)))))
                .toList();
        return new FunctionOutput.TargetOutput(
                target.sil(),
                model.shown(target.limit()),
                target.allows(judged) && model.sil() >= target.sil(),
                beliefs.stream().allMatch(Map::isEmpty)
                        ? Double.NaN
                        : model.chanceOfTarget(model.function(), beliefs, 0),
                model.longestInterval(model.function()));
    }

    private Map<String, FunctionOutput.PartOutput> parts(List<Constraints> constraints) {
        SafetyFunction function = model.function();
        int count = constraints.size();
        List<FunctionOutput.MeasureOutput> pfds =
                IntStream.range(0, count).mapToObj(i -> pfd(function.only(i))).toList();
        List<FunctionOutput.MeasureOutput> pfhs = IntStream.range(0, count)
                .mapToObj(i -> pfh(function.only(i), pfds.get(i)))
                .toList();
        double sum = IntStream.range(0, count)
                .mapToDouble(i -> judged(pfds.get(i), pfhs.get(i)))
                .sum();
        Map<String, FunctionOutput.PartOutput> outputs = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            Part part = model.parts().get(i);
            double own = judged(pfds.get(i), pfhs.get(i));
            boolean safeRates = Objects.requireNonNull(input.subsystems().get(part.name())).each().stream()
                    .allMatch(ChannelInput::hasSafeRate);
            outputs.put(
                    part.name(),
                    new FunctionOutput.PartOutput(
                            part.vote(),
                            part.subsystem().channels().stream()
                                    .map(channel -> channel.dangerous().undetected())
                                    .toList(),
                            pfds.get(i),
                            pfhs.get(i),
                            own / sum,
                            safeRates ? function.only(i).spuriousRate() : Double.NaN,
                            part.subsystem().faultTolerance(),
                            constraints.get(i).safeFailureFraction(),
                            constraints.get(i).architecture(),
                            constraints.get(i).capability(),
                            model.longestInterval(function, i, sum - own)));
        }
        return outputs;
    }
}
