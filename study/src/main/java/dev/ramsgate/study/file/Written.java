package dev.ramsgate.study.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * A value as it stands in the text. A block runs from its first member to the end of its last member's line.
 *
 * @param anchor the name that it is given or, of an alias, the name that it refers to; else ""
 * @param start after any anchor
 * @param value what it means, in the form of {@link Trees}
 */
record Written(Form form, String anchor, int start, int end, List<Member> members, Object value) {
    enum Form {
        SCALAR,
        ALIAS,
        FLOW,
        BLOCK
    }

    /**
     * An entry of a mapping, or an item of a list, which has no key.
     *
     * @param start of its key or dash
     * @param end in a block, of its last line
     */
    record Member(String key, int start, int keyEnd, Written written, int end) {}

    /** The first document of a text that {@link YamlReader} accepts and finds something in. */
    static Written of(String text) {
        return new Reader(text.replace('\u00a0', ' ').replace('\u202f', ' ')).document();
    }

    private static final class Reader {
        private final String text;
        private final int[] offsets;
        private final Iterator<Event> events;
        private final Map<String, Object> anchors = new HashMap<>();

        Reader(String text) {
            this.text = text;
            // The parser counts code points.
            offsets = IntStream.rangeClosed(0, text.length())
                    .filter(at -> at == text.length() || !Character.isLowSurrogate(text.charAt(at)))
                    .toArray();
            events = new Parse(YamlReader.settings(text)).parseString(text).iterator();
        }

        Written document() {
            while (true) {
                if (events.next() instanceof DocumentStartEvent) {
                    return read(events.next());
                }
            }
        }

        private Written read(Event event) {
            int start = offsets[event.getStartMark().orElseThrow().getIndex()];
            int end = end(event);
            if (event instanceof AliasEvent alias) {
                String name = alias.getAlias().getValue();
                return new Written(Form.ALIAS, name, start, end, List.of(), Objects.requireNonNull(anchors.get(name)));
            }
            String anchor =
                    ((NodeEvent) event).getAnchor().map(Object::toString).orElse("");
            while (start < end && "&!".indexOf(text.charAt(start)) >= 0) {
                while (start < end && !Character.isWhitespace(text.charAt(start))) {
                    start++;
                }
                start = Math.min(end, content(start));
            }
            Written written;
            if (event instanceof ScalarEvent scalar) {
                // The parser counts the line breaks after a text block as part of it.
                while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
                    end--;
                }
                boolean empty = scalar.isPlain() && YamlReader.NULLS.contains(scalar.getValue());
                written = new Written(
                        Form.SCALAR, anchor, start, end, List.of(), empty ? Trees.Nothing.EMPTY : scalar.getValue());
            } else {
                written = collection((CollectionStartEvent) event, anchor, start);
            }
            anchors.put(anchor, written.value());
            return written;
        }

        private Written collection(CollectionStartEvent opening, String anchor, int start) {
            boolean keyed = opening instanceof MappingStartEvent;
            List<Member> members = new ArrayList<>();
            int done = start;
            Event event = events.next();
            for (; !(event instanceof CollectionEndEvent); event = events.next()) {
                int from = offsets[event.getStartMark().orElseThrow().getIndex()];
                int keyEnd = from;
                String key = "";
                if (keyed) {
                    Written name = read(event);
                    key = name.value().toString().strip();
                    keyEnd = name.end();
                    event = events.next();
                } else if (!opening.isFlow()) {
                    from = content(done);
                    keyEnd = from + 1;
                }
                Written value = read(event);
                done = value.end();
                while (!opening.isFlow() && done < text.length() && "\r\n".indexOf(text.charAt(done)) < 0) {
                    done++;
                }
                members.add(new Member(key, from, keyEnd, value, done));
            }
            Object value = keyed
                    ? entries(members)
                    : members.stream().map(item -> item.written().value()).toList();
            return opening.isFlow()
                    ? new Written(
                            Form.FLOW,
                            anchor,
                            start,
                            text.charAt(start) == (keyed ? '{' : '[') ? end(event) : done,
                            members,
                            value)
                    : new Written(Form.BLOCK, anchor, members.get(0).start(), done, members, value);
        }

        private static Map<Object, Object> entries(List<Member> members) {
            Map<Object, Object> entries = new LinkedHashMap<>();
            for (Member member : members) {
                Object value = member.written().value();
                if (member.key().equals("<<")) {
                    (value instanceof List<?> several ? several : List.of(value))
                            .forEach(source -> ((Map<?, ?>) source).forEach(entries::putIfAbsent));
                } else {
                    entries.put(member.key(), value);
                }
            }
            return entries;
        }

        private int end(Event event) {
            return offsets[event.getEndMark().orElseThrow().getIndex()];
        }

        /** The next thing that is neither space nor comment. */
        private int content(int from) {
            int at = from;
            for (boolean comment = false; at < text.length(); at++) {
                char next = text.charAt(at);
                comment = next == '#' || (comment && next != '\n' && next != '\r');
                if (!comment && !Character.isWhitespace(next)) {
                    break;
                }
            }
            return at;
        }
    }
}
