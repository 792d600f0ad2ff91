package dev.ramsgate.study.kinds.ram.result;

import dev.ramsgate.engine.ram.result.Performance;
import dev.ramsgate.engine.ram.result.Subject;
import dev.ramsgate.study.shape.Doc;
import dev.ramsgate.study.shape.Embedded;
import java.util.List;
import java.util.Map;

@Doc("A year, a window or a season.")
public record StretchOutput(
        @Doc("When it first starts.") double start,
        @Doc("When it last ends.") double end,
        @Embedded PlantOutput plant,

        @Doc("The named blocks that lose most over the horizon; see `detail`.")
        Map<String, PartOutput> blocks,

        @Doc("The items that do.") Map<String, PartOutput> items) {

    @Doc("A block, an item, or one of an item's modes or tasks.")
    public record PartOutput(
            @Doc("Its result sheet.") SheetOutput sheet,
            @Doc("Its indexes.") CriticalityOutput criticality,

            @Doc("An item's modes and tasks, if it has more than the one.")
            Map<String, PartOutput> causes) {}

    static StretchOutput of(Forecast forecast, Performance span, List<String> blocks, List<String> items) {
        return new StretchOutput(
                span.start(),
                span.end(),
                PlantOutput.of(forecast, span),
                PlantOutput.each(blocks.stream(), name -> part(forecast, span, new Subject.OfBlock(name))),
                PlantOutput.each(items.stream(), name -> part(forecast, span, new Subject.OfItem(name))));
    }

    private static PartOutput part(Forecast forecast, Performance span, Subject subject) {
        Map<String, PartOutput> causes = subject instanceof Subject.OfItem item && forecast.hasNamedCauses(item.name())
                ? PlantOutput.each(
                        forecast.item(item.name()).causes().keySet().stream(),
                        name -> part(forecast, span, new Subject.OfCause(item.name(), name)))
                : Map.of();
        return new PartOutput(
                SheetOutput.of(forecast, span.sheet(subject), null, null),
                CriticalityOutput.of(span.criticality(subject)),
                causes);
    }
}
