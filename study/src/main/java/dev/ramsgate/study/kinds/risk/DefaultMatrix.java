package dev.ramsgate.study.kinds.risk;

import dev.ramsgate.engine.units.Time;
import dev.ramsgate.engine.units.UnitOfTime;
import dev.ramsgate.study.kinds.risk.MatrixInput.FrequencyInput;
import dev.ramsgate.study.kinds.risk.MatrixInput.RiskInput;
import dev.ramsgate.study.kinds.risk.MatrixInput.SeverityInput;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The matrix of Calixto 2016, Gas and Oil Reliability Engineering, §6.1. */
final class DefaultMatrix {
    static final List<String> RECEPTORS = List.of("people", "asset", "environment", "image", "social");

    static final Map<String, FrequencyInput> FREQUENCIES = ordered(
            List.of("A", "B", "C", "D", "E", "F"),
            List.of(every(1000), every(50), every(30), every(5), every(1), new FrequencyInput(null, null, null)));

    static final Map<String, SeverityInput> SEVERITIES = ordered(
            List.of("I", "II", "III", "IV"),
            List.of(
                    severity("no effect", "no injury", "no damage", "negligible", "negligible", "no loss"),
                    severity(
                            "marginal",
                            "first aid",
                            "cheap repair",
                            "needs clean-up",
                            "national",
                            "up to R$ 2.5 million"),
                    severity(
                            "critical",
                            "lost-time injury",
                            "costly repair",
                            "hard to restore",
                            "international",
                            "R$ 2.5 to 101 million"),
                    severity(
                            "catastrophic",
                            "death, possibly off site",
                            "replacement",
                            "ecosystem lost",
                            "international",
                            "R$ 101 to 336 million")));

    static final Map<String, RiskInput> RISKS = ordered(
            List.of("T", "M", "NT"),
            List.of(
                    new RiskInput("tolerable", false),
                    new RiskInput("moderate", false),
                    new RiskInput("not tolerable", true)));

    static final Map<String, List<String>> CELLS = ordered(
            List.of("I", "II", "III", "IV"),
            List.of(
                    List.of("T", "T", "T", "M", "M", "M"),
                    List.of("T", "T", "M", "M", "M", "M"),
                    List.of("M", "M", "NT", "NT", "NT", "NT"),
                    List.of("M", "NT", "NT", "NT", "NT", "NT")));

    private DefaultMatrix() {}

    private static FrequencyInput every(double years) {
        return new FrequencyInput(null, new Time(years, UnitOfTime.YEARS), null);
    }

    private static SeverityInput severity(String label, String... words) {
        return new SeverityInput(label, ordered(RECEPTORS, List.of(words)));
    }

    private static <T> Map<String, T> ordered(List<String> keys, List<T> values) {
        Map<String, T> map = new LinkedHashMap<>();
        keys.forEach(key -> map.put(key, values.get(map.size())));
        return Collections.unmodifiableMap(map);
    }
}
