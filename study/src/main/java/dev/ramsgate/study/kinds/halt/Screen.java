package dev.ramsgate.study.kinds.halt;

import dev.ramsgate.engine.units.UnitOfTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A HASS profile: cycles beyond the operating limits to bring out flaws, and then one within them to find those. */
final class Screen {
    private Screen() {}

    /** All stresses move together: to their lower levels, and then to their upper ones. Vibration runs through both. */
    static List<HaltOutput.CornerOutput> profile(List<Sweep> sweeps, HaltInput.ScreenInput timing, UnitOfTime unit) {
        List<Sweep> screened = sweeps.stream()
                .filter(sweep -> sweep.output.detection() != null)
                .toList();
        if (screened.isEmpty()) {
            return List.of();
        }
        Map<String, Double> ambient = new LinkedHashMap<>();
        screened.forEach(sweep -> ambient.put(sweep.name, sweep.stress.rest()));
        List<HaltOutput.CornerOutput> corners =
                new ArrayList<>(List.of(new HaltOutput.CornerOutput(0, HaltOutput.Phase.PRECIPITATION, ambient)));
        double time = 0;
        for (int cycle = 0; cycle <= timing.cycles(); cycle++) {
            HaltOutput.Phase phase =
                    cycle < timing.cycles() ? HaltOutput.Phase.PRECIPITATION : HaltOutput.Phase.DETECTION;
            for (HaltOutput.Side side : HaltOutput.Side.values()) {
                Map<String, Double> levels = levels(screened, phase, side, ambient);
                time += timing.ramp().in(unit);
                corners.add(new HaltOutput.CornerOutput(time, phase, levels));
                time += timing.dwell().in(unit);
                corners.add(new HaltOutput.CornerOutput(time, phase, levels));
            }
        }
        corners.add(new HaltOutput.CornerOutput(time + timing.ramp().in(unit), HaltOutput.Phase.DETECTION, ambient));
        return corners;
    }

    private static Map<String, Double> levels(
            List<Sweep> sweeps, HaltOutput.Phase phase, HaltOutput.Side side, Map<String, Double> ambient) {
        Map<String, Double> levels = new LinkedHashMap<>(ambient);
        for (Sweep sweep : sweeps) {
            if (sweep.output.side() == side || sweep.stress.isVibration()) {
                levels.put(
                        sweep.name,
                        Objects.requireNonNull(
                                phase == HaltOutput.Phase.DETECTION
                                        ? sweep.output.detection()
                                        : sweep.output.precipitation()));
            }
        }
        return levels;
    }
}
