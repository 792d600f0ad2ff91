package dev.ramsgate.study.shape;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.study.file.Node;
import java.util.List;
import java.util.Optional;

/**
 * Where an input record was written. The binder fills in a component of this type; it is not a key.
 *
 * @param name the key that the record stands under, for messages
 * @param sound false when something in the record was wrong, so that it holds stand-in values
 */
public record Origin(String name, Place place, Node node, boolean sound) {
    /** The place of a key in the record, or of one nested below it; failing that, of the nearest that is written. */
    public Place of(String... keys) {
        Place nearest = place;
        Node within = node;
        for (String key : keys) {
            Node.Entry entry =
                    within instanceof Node.Mapping mapping ? mapping.entries().get(key) : null;
            if (entry == null) {
                break;
            }
            nearest = entry.place();
            within = entry.value();
        }
        return nearest;
    }

    /** As {@link #of}, for a path held in a list. */
    public Place at(List<String> keys) {
        return of(keys.toArray(String[]::new));
    }

    /** Whether the user wrote this key, or this path of keys, as against leaving it to its default. */
    public boolean has(String... keys) {
        Optional<Node> within = Optional.of(node);
        for (String key : keys) {
            within = within.flatMap(
                    found -> found instanceof Node.Mapping mapping ? mapping.get(key) : Optional.empty());
        }
        return within.isPresent();
    }
}
