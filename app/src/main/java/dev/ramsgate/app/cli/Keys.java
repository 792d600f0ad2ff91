package dev.ramsgate.app.cli;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.study.file.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a command's options into a study's keys, each with the option as its place. */
final class Keys {
    private Keys() {}

    static Node.Mapping with(Node.Mapping keys, String key, @Nullable String value) {
        return value == null ? keys : keys.with(key, new Node.Scalar(value, Place.of("--" + key.replace('_', '-'))));
    }

    static Node list(String option, List<String> values) {
        Place place = Place.of(option);
        return new Node.Sequence(
                values.stream()
                        .<Node>map(value -> new Node.Scalar(value, place))
                        .toList(),
                place);
    }
}
