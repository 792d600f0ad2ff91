package dev.ramsgate.study.kinds.lopa;

import dev.ramsgate.engine.logic.EventModel;
import dev.ramsgate.study.kinds.frequency.OccurrenceInput;
import dev.ramsgate.study.report.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** An initiator with the layers that stand against it: what is claimed for them, and what the rules of credit leave of that. */
record Defences(Initiator initiator, double enabling, double modifiers, List<Layer> layers, CreditInput rules) {
    /**
     * @param uses the type of layer whose credit it uses up
     * @param lowest the frequency that it may claim
     */
    record Initiator(EventModel model, LayerType uses, Map<String, String> needs, double lowest) {
        double frequency(double age) {
            return OccurrenceInput.at(model, age);
        }
    }

    /** @param dependence why it gets no credit; empty if it is independent */
    record Credit(double pfd, String dependence) {}

    double unmitigated(double age) {
        return initiator.frequency(age) * enabling * modifiers;
    }

    double claimed(double age) {
        return layers.stream().mapToDouble(layer -> layer.pfd(age)).reduce(unmitigated(age), (a, b) -> a * b);
    }

    double creditable(double age) {
        return past(credits(age, ""), age);
    }

    /** How often one layer alone stands in the way. Those that depend on it get no credit. */
    double restingOn(String layer, double age) {
        Map<String, Credit> others = credits(age, layer);
        others.remove(layer);
        return past(others, age);
    }

    /** How often each is called on: the layers before it have failed. Modifiers come after all of them. */
    Map<String, Double> demands(double age) {
        Map<String, Credit> credits = credits(age, "");
        Map<String, Double> demands = new LinkedHashMap<>();
        double reaching = started(age);
        for (Layer layer : layers) {
            demands.put(layer.name(), reaching);
            reaching *= Objects.requireNonNull(credits.get(layer.name())).pfd();
        }
        return demands;
    }

    /** Of layers that depend on one another the best is credited, unless one of them is named to come {@code first}. */
    Map<String, Credit> credits(double age, String first) {
        Map<String, Credit> credits = new LinkedHashMap<>();
        List<Layer> kept = new ArrayList<>();
        List<Map.Entry<Layer, Double>> bestFirst = layers.stream()
                .map(layer -> Map.entry(layer, allowed(layer, age)))
                .sorted(Comparator.comparingDouble(
                        entry -> entry.getKey().name().equals(first) ? -1 : entry.getValue()))
                .toList();
        for (Map.Entry<Layer, Double> entry : bestFirst) {
            String dependence = dependence(entry.getKey(), kept);
            if (dependence.isEmpty()) {
                kept.add(entry.getKey());
            }
            credits.put(entry.getKey().name(), new Credit(dependence.isEmpty() ? entry.getValue() : 1, dependence));
        }
        return credits;
    }

    /** The best that its type may claim, were it independent. */
    double allowed(Layer layer, double age) {
        return Math.max(
                layer.pfd(age), layer.sil() != null && layer.type() == LayerType.SIF ? 0 : rules.best(layer.type()));
    }

    /** With some layers out of service, and so their twins too. */
    Defences without(Collection<String> names) {
        List<Layer> out =
                layers.stream().filter(layer -> names.contains(layer.name())).toList();
        return changed(
                layers.stream()
                        .filter(layer -> out.contains(layer) || out.stream().anyMatch(layer::isTwinOf))
                        .map(Layer::name)
                        .toList(),
                List.of());
    }

    List<EventModel> models() {
        return Stream.concat(Stream.of(initiator.model()), layers.stream().map(Layer::model))
                .toList();
    }

    boolean varies() {
        return models().stream().anyMatch(EventModel::varies);
    }

    /** A layer that is added under a present name replaces that one. */
    Defences changed(Collection<String> removed, List<Layer> added) {
        Map<String, Layer> all = new LinkedHashMap<>();
        layers.stream().filter(layer -> !removed.contains(layer.name())).forEach(layer -> all.put(layer.name(), layer));
        added.forEach(layer -> all.put(layer.name(), layer));
        return new Defences(initiator, enabling, modifiers, List.copyOf(all.values()), rules);
    }

    private double started(double age) {
        return Math.max(initiator.lowest(), initiator.frequency(age)) * enabling;
    }

    private double past(Map<String, Credit> credits, double age) {
        return credits.values().stream().mapToDouble(Credit::pfd).reduce(started(age) * modifiers, (a, b) -> a * b);
    }

    private String dependence(Layer layer, List<Layer> kept) {
        for (Map.Entry<String, String> need : layer.needs().entrySet()) {
            if (initiator.needs().containsKey(need.getKey())) {
                return "it shares " + need.getValue() + " with the initiator";
            }
            for (Layer other : kept) {
                if (other.needs().containsKey(need.getKey())) {
                    return "it shares " + need.getValue() + " with \"" + other.name() + "\"";
                }
            }
        }
        List<String> users = Stream.concat(
                        Stream.of("the initiator").filter(any -> initiator.uses() == layer.type()),
                        kept.stream()
                                .filter(other -> other.type() == layer.type())
                                .map(other -> "\"" + other.name() + "\""))
                .toList();
        return users.size() < rules.most(layer.type())
                ? ""
                : (layer.type() == LayerType.CONTROL ? "the control system" : "the operator")
                        + (users.isEmpty() ? " is allowed no credit" : " already counts as " + Words.listed(users));
    }
}
