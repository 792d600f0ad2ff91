package dev.ramsgate.app.cli;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generates the records of the example plant from known parameters. Times are in years from the start of 2015. */
final class SyntheticPlant {
    static final double SEAL_SHAPE = 1.6;
    static final Map<String, Double> SEAL_SCALES = Map.of("Make A", 3.5, "Make B", 2.2);
    static final double BEARING_SHAPE = 2.2;
    static final double BEARING_SCALE = 6;
    static final double FOULING_SHAPE = 2.5;
    static final double FOULING_SCALE = 5;
    static final double TRIP_RATE = 0.9;
    static final double MOTOR_RATE = 0.15;
    static final double FAILURE_TO_START = 0.03;
    static final double STUCK_RELIEF_RATE = 0.02;
    static final double STUCK_VALVE_RATE = 0.025;
    static final double BLIND_DETECTOR_RATE = 0.04;
    /** Of a pump's time to restore, in hours. */
    static final double RESTORE_MU = 3;

    static final double RESTORE_SIGMA = 0.6;

    private static final double END = 3653 / 365.0;
    private static final double HOUR = 1 / 8760.0;
    private static final double CURE = 5.5;
    private static final LocalDateTime START = LocalDate.of(2015, 1, 1).atStartOfDay();

    private final SplittableRandom random;
    private final Map<String, List<Map<String, Object>>> tables = new TreeMap<>();
    private int orders = 400_000;

    SyntheticPlant(long seed) {
        random = new SplittableRandom(seed);
        IntStream.range(0, 110).forEach(this::pump);
        IntStream.range(0, 10).forEach(this::standbyPump);
        IntStream.range(0, 6).forEach(this::compressor);
        IntStream.range(0, 40).forEach(this::exchanger);
        IntStream.range(0, 80).forEach(this::reliefValve);
        IntStream.range(0, 30)
                .forEach(i ->
                        tested(tag("SDV-" + (101 + i), "shutdown valve", i), STUCK_VALVE_RATE, "moved", "actuator"));
        IntStream.range(0, 10)
                .forEach(i ->
                        tested(tag("BDV-" + (101 + i), "blowdown valve", i), STUCK_VALVE_RATE, "moved", "actuator"));
        IntStream.range(0, 40)
                .forEach(
                        i -> tested(tag("GD-" + (101 + i), "detector", i), BLIND_DETECTOR_RATE, "responded", "sensor"));
        badActor();
        tables.get("events")
                .sort(Comparator.comparing(event -> event.get("start").toString()));
    }

    /** By file name. */
    Map<String, String> files() {
        Map<String, String> files = new TreeMap<>();
        tables.forEach((name, rows) -> {
            List<String> headers = rows.stream()
                    .flatMap(row -> row.keySet().stream())
                    .distinct()
                    .toList();
            files.put(
                    name + ".csv",
                    "# Synthetic: generated from known parameters; no real plant is described.\n"
                            + String.join(",", headers) + "\n"
                            + rows.stream()
                                    .map(row -> headers.stream()
                                            .map(header -> String.valueOf(row.getOrDefault(header, "")))
                                            .collect(Collectors.joining(",", "", "\n")))
                                    .collect(Collectors.joining()));
        });
        return files;
    }

    private void pump(int i) {
        String make = i % 3 == 0 ? "Make B" : "Make A";
        double age = Math.floor(random.nextDouble(30, 700)) / 365;
        String tag = tag(
                "P-" + (101 + i),
                "pump",
                i,
                "manufacturer",
                make,
                "operating_mode",
                "continuous",
                "installed",
                time(-age).substring(0, 10));
        wear(
                age,
                SEAL_SHAPE,
                SEAL_SCALES.get(make),
                time -> pumpFailure(
                        tag, time, "seal", "external leakage", pick("wear", "wear", "installation", "process upset")));
        wear(
                age,
                BEARING_SHAPE,
                BEARING_SCALE,
                time -> pumpFailure(tag, time, "bearing", "high vibration", pick("lubrication", "fatigue")));
    }

    private double pumpFailure(String tag, double time, String component, String mode, String cause) {
        double hours = lognormal(RESTORE_MU, RESTORE_SIGMA);
        return event(
                tag,
                "failure",
                time,
                hours,
                "component",
                component,
                "mode",
                mode,
                "cause",
                cause,
                "consequence",
                pick("none", "none", "lost production"),
                "active_repair",
                Math.round(0.4 * hours),
                "cost",
                Math.round(1500 + 140 * hours),
                "description",
                "Renewed the " + component);
    }

    private void standbyPump(int i) {
        String tag = tag("P-" + (901 + i), "pump", i, "manufacturer", "Make C", "operating_mode", "standby");
        for (double time = 0.1 + i * 0.004; time < END; time += 0.25) {
            boolean fails = random.nextDouble() < FAILURE_TO_START;
            event(tag, "startup", time, 0, "result", fails ? "failed" : "passed");
            if (fails) {
                event(
                        tag,
                        "repair",
                        time + HOUR,
                        lognormal(RESTORE_MU, RESTORE_SIGMA),
                        "follows",
                        orders,
                        "component",
                        "controls",
                        "cost",
                        900);
            }
        }
    }

    private void compressor(int i) {
        String tag =
                tag("K-" + (101 + i), "centrifugal compressor", i, "manufacturer", "Make D", "power", 2500 + 500 * i);
        String motor = tag("KM-" + (101 + i), "motor", i, "parent", tag);
        wear(
                0,
                1,
                1 / TRIP_RATE,
                time -> event(
                        tag,
                        "shutdown",
                        time,
                        lognormal(3.2, 0.8),
                        "scheduled",
                        "no",
                        "component",
                        pick("seal", "controls", "controls", "bearing"),
                        "cost",
                        18_000));
        wear(
                0,
                1,
                1 / MOTOR_RATE,
                time -> event(motor, "failure", time, lognormal(4, 0.5), "mode", "breakdown", "cost", 30_000));
        DoubleStream.of(3.4, 7.4)
                .forEach(time -> event(tag, "preventive", time, 240, "description", "Overhaul", "cost", 160_000));
        event(tag, "shutdown", 4.1, 9, "scheduled", "no", "external", "yes", "common_cause", "Grid loss 2019");
    }

    private void exchanger(int i) {
        String tag = tag(
                "E-" + (101 + i), "shell and tube exchanger", i, "manufacturer", "Make E", "installed", "2014-12-01");
        wear(31 / 365.0, FOULING_SHAPE, FOULING_SCALE, time -> {
            event(tag, "curtailment", time, 0, "capacity_left", 70, "component", "tubes", "cause", "fouling");
            return event(
                    tag,
                    "condition based",
                    time,
                    lognormal(3.8, 0.4),
                    "follows",
                    orders,
                    "description",
                    "Cleaned the bundle",
                    "cost",
                    12_000);
        });
        event(tag, "inspection", 3.4 + i * 0.001, 0, "result", "passed");
        if (i == 7) {
            event(
                    tag,
                    "loss of containment",
                    6.3,
                    0,
                    "severity",
                    "minor leak",
                    "component",
                    "head",
                    "consequence",
                    "release");
        }
    }

    /** A test finds the valve stuck if it stuck at any time since the last. Ten valves are exchanged at their third test. */
    private void reliefValve(int i) {
        double set = 10 + 5 * (i % 7);
        String tag = tag("PSV-" + (101 + i), "relief valve", i, "manufacturer", "Make F", "set_pressure", (int) set);
        double last = 0;
        for (int test = 1; test <= 5; test++) {
            double time = Math.floor(365 * (2 * test - 1.2 + i / 80.0)) / 365;
            boolean stuck = weibull(0, 1, 1 / STUCK_RELIEF_RATE) < time - last;
            double ratio = stuck
                    ? random.nextDouble(1.55, 1.8)
                    : random.nextDouble() < 0.04 ? random.nextDouble(1.15, 1.4) : random.nextDouble(0.97, 1.06);
            event(tag, "proof test", time, 0, "lift_pressure", Math.round(10 * set * ratio) / 10.0);
            if (i < 10 && test == 3) {
                Map.of("A", "2014-06-01", "B", time(time)).entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .forEach(fitted -> {
                            row(
                                    "items",
                                    "serial",
                                    "F-" + (7001 + i) + fitted.getKey(),
                                    "type",
                                    "relief valve",
                                    "manufacturer",
                                    "Make F",
                                    "model",
                                    "Mark " + fitted.getKey());
                            row(
                                    "installations",
                                    "tag",
                                    tag,
                                    "serial",
                                    "F-" + (7001 + i) + fitted.getKey(),
                                    "installed",
                                    fitted.getValue());
                        });
            }
            last = time;
        }
        if (i % 20 == 0) {
            event(tag, "demand", 0.3, 0, "lifted", "no", "max_pressure", set);
        }
    }

    private void tested(String tag, double rate, String fact, String component) {
        double last = 0;
        for (double time = random.nextDouble(0.5, 1); time < END; time += 1) {
            boolean failed = weibull(0, 1, 1 / rate) < time - last;
            event(tag, "proof test", time, 0, fact, failed ? "no" : "yes");
            last = failed
                    ? event(tag, "repair", time + HOUR, 6, "follows", orders, "component", component, "cost", 2200)
                    : time;
        }
        if (tag.startsWith("GD")) {
            event(tag, "calibration", 5.02, 0, "result", "passed");
        }
    }

    /** Its seal fails three times a year until its pipework is put right, and 0.3 times after. */
    private void badActor() {
        String tag = tag("P-301", "pump", 0, "manufacturer", "Make C", "operating_mode", "continuous");
        int prompt = 0;
        for (double time = weibull(0, 1, 1 / 3.0); time < CURE; time += weibull(0, 1, 1 / 3.0)) {
            time = pumpFailure(tag, time, "seal", "external leakage", "installation");
            prompt = orders;
        }
        for (double time = CURE + weibull(0, 1, 1 / 0.3); time < END; time += weibull(0, 1, 1 / 0.3)) {
            time = pumpFailure(tag, time, "seal", "external leakage", "wear");
        }
        row(
                "reports",
                "id",
                "R-1",
                "failure",
                prompt,
                "why_1",
                "The seal faces wore on one side",
                "why_2",
                "The shaft ran out of line",
                "why_3",
                "The suction pipe pulls on the casing",
                "why_4",
                "A pipe support was left out",
                "why_5",
                "The handover did not check pipe strain",
                "root_cause",
                "No check of pipe strain at handover",
                "evidence",
                "Laser alignment record");
        row(
                "actions",
                "id",
                "A-1",
                "report",
                "R-1",
                "component",
                "seal",
                "action",
                "Fit the pipe support and realign",
                "owner",
                "Maintenance",
                "due",
                "2020-08-01",
                "done",
                time(CURE).substring(0, 10),
                "cost",
                6500);
        row(
                "actions",
                "id",
                "A-2",
                "report",
                "R-1",
                "type",
                "pump",
                "action",
                "Add pipe strain to the handover checklist",
                "owner",
                "Projects",
                "due",
                "2024-06-30");
        event(tag, "preventive", 8.2, 0, "description", "Credit for returned parts", "cost", -420);
        row(
                "deviations",
                "id",
                "D-1",
                "finding",
                "negative-cost: id " + orders,
                "description",
                "A negative cost",
                "action",
                "Confirmed as a credit note",
                "owner",
                "Planning",
                "done",
                "2023-04-03");
    }

    /** Failures in one mode of an item that has survived to {@code age}. The receiver returns when the item is as new again. */
    private void wear(double age, double shape, double scale, DoubleUnaryOperator failure) {
        for (double time = weibull(age, shape, scale); time < END; time += weibull(0, shape, scale)) {
            time = failure.applyAsDouble(time);
        }
    }

    private String tag(String tag, String type, int number, Object... more) {
        row(
                "equipment",
                Stream.concat(
                                Stream.of(
                                        "tag",
                                        tag,
                                        "type",
                                        type,
                                        "industry",
                                        "oil and gas",
                                        "site",
                                        number % 2 == 0 ? "North" : "South",
                                        "unit",
                                        "Unit " + (1 + number % 5),
                                        "since",
                                        "2015-01-01",
                                        "until",
                                        "2025-01-01"),
                                Arrays.stream(more))
                        .toArray());
        return tag;
    }

    private double event(String tag, String event, double time, double hours, Object... more) {
        row(
                "events",
                Stream.concat(
                                Stream.of(
                                        "id",
                                        ++orders,
                                        "tag",
                                        tag,
                                        "event",
                                        event,
                                        "start",
                                        time(time),
                                        "end",
                                        hours > 0 ? time(time + hours * HOUR) : ""),
                                Arrays.stream(more))
                        .toArray());
        return time + hours * HOUR;
    }

    private void row(String table, Object... keysAndValues) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            row.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        tables.computeIfAbsent(table, any -> new ArrayList<>()).add(row);
    }

    private double weibull(double age, double shape, double scale) {
        return scale
                        * StrictMath.pow(
                                StrictMath.pow(age / scale, shape) - StrictMath.log(1 - random.nextDouble()), 1 / shape)
                - age;
    }

    private double lognormal(double mu, double sigma) {
        return StrictMath.exp(mu
                + sigma
                        * StrictMath.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
                        * StrictMath.cos(2 * Math.PI * random.nextDouble()));
    }

    private String pick(String... choices) {
        return choices[(int) (choices.length * random.nextDouble())];
    }

    private static String time(double years) {
        return START.plusMinutes(Math.round(years * 525_600)).toString().replace('T', ' ');
    }
}
