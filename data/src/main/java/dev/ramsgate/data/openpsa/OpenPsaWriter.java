package dev.ramsgate.data.openpsa;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.engine.distribution.Distribution;
import dev.ramsgate.engine.distribution.Exponential;
import dev.ramsgate.engine.distribution.Shifted;
import dev.ramsgate.engine.distribution.Weibull;
import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.engine.logic.EventModels;
import dev.ramsgate.engine.logic.Formula;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes formulas and their events as Open-PSA XML. Every part gets a gate of its own, since some tools read no nested ones. */
public final class OpenPsaWriter {
    private final StringBuilder gates = new StringBuilder();
    private final StringBuilder data = new StringBuilder();
    private final Map<String, EventModel> models;
    private final Map<String, String> labels;
    private final double hours;
    private final Place place;
    private final Set<String> taken = new HashSet<>();
    /** By formula, or by an event's name. */
    private final Map<Object, String> references = new HashMap<>();

    /** {@code hours} is the length of the models' unit of time, and {@code place} is where to report what cannot be written. */
    public OpenPsaWriter(Map<String, EventModel> models, Map<String, String> labels, double hours, Place place) {
        this.models = models;
        this.labels = labels;
        this.hours = hours;
        this.place = place;
    }

    /** Defines a formula and all in it that is new, and returns the element that refers to it. */
    public String add(Formula formula) {
        List<Formula> parts = formula.parts();
        Set<Formula> bodies = parts.stream()
                .filter(part -> part.kind() == Formula.Kind.GATE)
                .map(part -> part.inputs().get(0))
                .collect(Collectors.toSet());
        parts.stream()
                .filter(part -> part.kind() == Formula.Kind.GATE || !bodies.contains(part))
                .forEach(this::reference);
        return reference(formula);
    }

    /** {@code more} is XML that goes before the fault tree, such as an event tree. */
    public String document(String name, String more) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<opsa-mef>\n" + more
                + (gates.isEmpty()
                        ? ""
                        : "  <define-fault-tree name=\"" + identifier(name) + "\">\n" + gates
                                + "  </define-fault-tree>\n")
                + "  <model-data>\n" + data + "  </model-data>\n</opsa-mef>\n";
    }

    /** A name that the format allows, and that is not yet in use. */
    public String identifier(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9_-]+", "_")
                .replaceAll("-{2,}|^-|-$", "_")
                .replaceFirst("^(?![A-Za-z_])", "_");
        String free = plain;
        for (int copy = 2; !taken.add(free.toLowerCase(Locale.ROOT)); copy++) {
            free = plain + "_" + copy;
        }
        return free;
    }

    private String reference(Formula part) {
        Object key = part.kind() == Formula.Kind.EVENT ? part.name() : part;
        String known = references.get(key);
        if (known == null) {
            known = switch (part.kind()) {
                case EVENT ->
                    define(
                            data,
                            "basic-event",
                            part.name(),
                            Optional.ofNullable(models.get(part.name()))
                                    .map(model -> expression(part.name(), model))
                                    .orElse(""));
                case TRUE, FALSE ->
                    define(
                            data,
                            "house-event",
                            part.kind() == Formula.Kind.TRUE ? "always" : "never",
                            "<constant value=\"" + (part.kind() == Formula.Kind.TRUE) + "\"/>");
                case GATE ->
                    define(gates, "gate", part.name(), body(part.inputs().get(0)));
                default -> define(gates, "gate", "", body(part));
            };
            references.put(key, known);
        }
        return known;
    }

    private String body(Formula part) {
        if (part.inputs().isEmpty() || part.kind() == Formula.Kind.GATE) {
            return reference(part);
        }
        List<String> inputs = part.inputs().stream().map(this::reference).toList();
        int least = part.kind() == Formula.Kind.AND ? inputs.size() : part.kind() == Formula.Kind.OR ? 1 : part.least();
        return switch (part.kind()) {
            case NOT -> "<not>" + inputs.get(0) + "</not>";
            case XOR ->
                inputs.size() == 1
                        ? inputs.get(0)
                        : "<xor>"
                                + (inputs.size() == 2
                                        ? inputs.get(0)
                                        : reference(Formula.xor(part.inputs().subList(0, inputs.size() - 1))))
                                + inputs.get(inputs.size() - 1) + "</xor>";
            default -> {
                List<String> distinct = inputs.stream().distinct().toList();
                String tag = least == 1 ? "or" : "and";
                yield least == 0
                        ? reference(Formula.TRUE)
                        : least > 1 && least < inputs.size()
                                ? "<atleast min=\"" + least + "\">" + String.join("", inputs) + "</atleast>"
                                : distinct.size() == 1
                                        ? distinct.get(0)
                                        : "<" + tag + ">" + String.join("", distinct) + "</" + tag + ">";
            }
        };
    }

    private String define(StringBuilder section, String kind, String name, String content) {
        String id = identifier(name.isEmpty() ? "part" + taken.size() : name);
        String label = labels.getOrDefault(name, id.equals(name) ? "" : name)
                .replaceAll("\\p{Cc}", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
        section.append("    <define-" + kind + " name=\"" + id + "\">"
                + (label.isBlank() ? "" : "<label>" + label + "</label>") + content + "</define-" + kind + ">\n");
        return "<" + kind + " name=\"" + id + "\"/>";
    }

    private String expression(String event, EventModel model) {
        if (model instanceof EventModels.Constant constant) {
            return number(constant.value());
        } else if (model instanceof EventModels.Scaled scaled) {
            return "<mul>" + number(scaled.factor()) + expression(event, scaled.whole()) + "</mul>";
        } else if (model instanceof EventModels.Repairable item) {
            return item.repairRate() == 0 && item.initial() == 0
                    ? timed("exponential", item.rate() / hours)
                    : timed("GLM", item.initial(), item.rate() / hours, item.repairRate() / hours);
        } else if (model instanceof EventModels.Tested item) {
            return Double.isInfinite(item.repairRate())
                    ? timed("periodic-test", item.rate() / hours, item.interval() * hours, item.first() * hours)
                    : timed(
                            "periodic-test",
                            item.rate() / hours,
                            item.repairRate() / hours,
                            item.interval() * hours,
                            item.first() * hours);
        } else if (model instanceof EventModels.Unrepaired item) {
            double location = item.life() instanceof Shifted shifted ? shifted.location() : 0;
            Distribution life = item.life() instanceof Shifted shifted ? shifted.base() : item.life();
            if ((life instanceof Exponential ? new Weibull(1, life.mean()) : life) instanceof Weibull weibull
                    && location >= 0
                    && item.factor() > 0) {
                return timed(
                        "Weibull",
                        weibull.scale() * hours * Math.pow(item.factor(), -1 / weibull.shape()),
                        weibull.shape(),
                        location * hours);
            }
        }
        throw new BadInputException(
                place,
                "Open-PSA has no expression for the model of \"" + event
                        + "\"; give it a probability, a rate or a Weibull life");
    }

    private static String timed(String tag, double... arguments) {
        return Arrays.stream(arguments)
                .mapToObj(OpenPsaWriter::number)
                .collect(Collectors.joining("", "<" + tag + ">", "<system-mission-time/></" + tag + ">"));
    }

    private static String number(double value) {
        return "<float value=\"" + value + "\"/>";
    }
}
