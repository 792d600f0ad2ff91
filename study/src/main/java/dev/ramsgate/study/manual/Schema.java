package dev.ramsgate.study.manual;

import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.study.file.Node;
import dev.ramsgate.study.file.YamlReader;
import dev.ramsgate.study.output.Json;
import dev.ramsgate.study.run.AnalysisInput;
import dev.ramsgate.study.run.Kind;
import dev.ramsgate.study.run.StudyInput;
import dev.ramsgate.study.shape.Must;
import dev.ramsgate.study.shape.Shape;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The JSON Schema of a study, for editors and forms. {@code check} knows more: units, names and tables. */
public final class Schema {
    private final Map<String, Class<?>> types = new HashMap<>();
    private static final List<String> SCALAR = List.of("string", "number", "boolean");

    private final Map<String, Object> definitions = new TreeMap<>();

    private Schema() {}

    public static String of(List<Kind<?, ?>> kinds) {
        Schema schema = new Schema();
        Map<String, Object> analysis = object(
                "type",
                "object",
                "required",
                List.of("kind"),
                "properties",
                object("kind", object("enum", kinds.stream().map(Kind::name).toList())),
                // With if/then, a mistake is reported against its own kind alone.
                "allOf",
                kinds.stream()
                        .map(kind -> object(
                                "if",
                                        object(
                                                "required",
                                                List.of("kind"),
                                                "properties",
                                                object("kind", object("const", kind.name()))),
                                "then", schema.analysis(kind)))
                        .toList());
        Shape.Keyed top = new Shape.Keyed(StudyInput.class);
        Map<String, Object> properties = schema.properties(top);
        properties.put(
                "ramsgate",
                object("description", top.key("ramsgate").orElseThrow().doc(), "const", StudyInput.FORMAT));
        properties.put(
                "analyses",
                object(
                        "description",
                        top.key("analyses").orElseThrow().doc(),
                        "type",
                        "object",
                        "minProperties",
                        1,
                        "additionalProperties",
                        analysis));
        Map<String, Object> root =
                object("$schema", "https://json-schema.org/draft/2020-12/schema", "title", "Ramsgate study");
        root.putAll(record(top, properties));
        root.put("$defs", schema.definitions);
        return Json.write(root);
    }

    private Map<String, Object> analysis(Kind<?, ?> kind) {
        Shape.Keyed input = new Shape.Keyed(kind.input());
        Map<String, Object> properties = properties(new Shape.Keyed(AnalysisInput.class));
        properties.putAll(properties(input));
        return record(input, properties);
    }

    private Map<String, Object> properties(Shape.Keyed record) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Shape.Key key : record.keys()) {
            Map<String, Object> property = object("description", key.doc());
            property.putAll(schema(key.shape()));
            if (key.byDefault() != null) {
                property.put(
                        "default", plain(YamlReader.readValue(key.byDefault(), Place.of(key.name()), new Problems())));
            }
            properties.put(key.name(), property);
        }
        return properties;
    }

    private static Map<String, Object> record(Shape.Keyed record, Map<String, Object> properties) {
        Map<String, Object> schema = object(
                "description",
                record.doc(),
                "type",
                "object",
                "properties",
                properties,
                "required",
                record.keys().stream()
                        .filter(Shape.Key::required)
                        .map(Shape.Key::name)
                        .toList(),
                "additionalProperties",
                false);
        if (!record.alternatives().isEmpty()) {
            schema.put(
                    "allOf",
                    record.alternatives().stream()
                            .map(keys -> object(
                                    "oneOf",
                                    keys.stream()
                                            .map(key -> object("required", List.of(key)))
                                            .toList()))
                            .toList());
        }
        return schema;
    }

    private Map<String, Object> schema(Shape shape) {
        if (shape instanceof Shape.Value value) {
            return value(value);
        }
        if (shape instanceof Shape.Choice choice) {
            // A lone letter, such as an element's type, is usually written as a capital.
            return object(
                    "enum",
                    choice.constants().keySet().stream()
                            .flatMap(name -> name.length() == 1
                                    ? Stream.of(name.toUpperCase(Locale.ROOT), name)
                                    : Stream.of(name))
                            .toList());
        }
        if (shape instanceof Shape.ListOf list) {
            return object(
                    "if",
                    object("type", "array"),
                    "then",
                    object("items", schema(list.element())),
                    "else",
                    schema(list.element()));
        }
        if (shape instanceof Shape.MapOf map) {
            return object("type", "object", "additionalProperties", schema(map.value()));
        }
        if (shape instanceof Shape.Keyed record) {
            String title = record.title().replace(' ', '-');
            // Two kinds may each have a "step".
            String name = types.computeIfAbsent(title, any -> record.type()).equals(record.type())
                    ? title
                    : record.type().getPackageName().replaceFirst(".*\\.", "") + "-" + title;
            // Entered before it is described, because a record may contain itself.
            if (definitions.putIfAbsent(name, Map.of()) == null) {
                definitions.put(name, withShorthands(record));
            }
            return object("$ref", "#/$defs/" + name);
        }
        return shape instanceof Shape.Supplied ? object("type", SCALAR) : object();
    }

    private Map<String, Object> withShorthands(Shape.Keyed record) {
        Map<String, Object> schema = record(record, properties(record));
        for (Shape.Key key : record.keys()) {
            if (key.shorthand()) {
                schema = object(
                        "if",
                        object("type", key.shape() instanceof Shape.ListOf ? List.of("array") : SCALAR),
                        "then",
                        schema(key.shape()),
                        "else",
                        schema);
            }
        }
        return schema;
    }

    private static Map<String, Object> value(Shape.Value value) {
        Map<String, Object> schema = switch (value.type()) {
            case TEXT -> object("type", SCALAR);
            case FLAG -> object("enum", List.of(true, false, "yes", "no"));
            case WHOLE, LONG -> object("type", "integer");
            // Readers of YAML 1.1 take 1e-6 for text, so a number may arrive as a string.
            case NUMBER -> object("type", List.of("number", "string"), "pattern", "^[-+.0-9eE]+ ?%?$");
            case TIME, RATE -> object("type", List.of("number", "string"), "pattern", "^[-+]?[.0-9]");
        };
        if (value.range() != Must.Be.ANY) {
            schema.put(value.range().allows(0) ? "minimum" : "exclusiveMinimum", 0);
        }
        if (!value.range().allows(2)) {
            schema.put(value.range().allows(1) ? "maximum" : "exclusiveMaximum", 1);
        }
        return schema;
    }

    private static Object plain(Node node) {
        if (node instanceof Node.Scalar scalar) {
            String text = scalar.text();
            return text.matches("\\d+")
                    ? (Object) Long.valueOf(text)
                    : text.matches("\\d+\\.\\d+")
                            ? (Object) Double.valueOf(text)
                            : text.matches("true|false") ? Boolean.valueOf(text) : text;
        }
        return node instanceof Node.Sequence list
                ? list.items().stream().map(Schema::plain).toList()
                : Map.of();
    }

    private static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }
}
