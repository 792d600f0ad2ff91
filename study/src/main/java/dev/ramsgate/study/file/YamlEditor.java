package dev.ramsgate.study.file;

import dev.ramsgate.data.problem.BadInputException;
import dev.ramsgate.data.problem.Place;
import dev.ramsgate.data.problem.Problems;
import dev.ramsgate.study.file.Pairing.Pair;
import dev.ramsgate.study.file.Written.Form;
import dev.ramsgate.study.file.Written.Member;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Changes a value in a study's text, and leaves the rest as it was typed. It walks the whole text against the tree that
 * is wanted and copies what already agrees, so an alias stays for as long as its anchor still means what it should.
 */
public final class YamlEditor {
    private static final String SOURCE = "the study";

    private final String text;
    private final YamlWriter writer;
    /** What each anchor means in the new text so far. */
    private final Map<String, Object> anchors = new HashMap<>();

    private YamlEditor(String text, boolean textBlocks) {
        this.text = text;
        writer = new YamlWriter(text.contains("\r\n") ? "\r\n" : "\n", textBlocks);
    }

    /**
     * Makes the value at a path equal to a tree, with its keys in the tree's order. No other value changes, not even one
     * that shares an anchor with it. Missing keys on the path are added.
     *
     * @param path keys, and positions in lists counted from 0; the position after the last adds an item
     * @param value null to remove it; the comments above it stay
     * @throws BadInputException if the text is not sound YAML, or the result would not read back as it should
     */
    public static String rewrite(String text, List<String> path, @Nullable Node value) {
        Object old = read(text);
        Object wanted = Trees.with(old, path, value == null ? null : Trees.of(value));
        for (boolean textBlocks : List.of(true, false)) {
            String result = new YamlEditor(text, textBlocks).document(old, wanted);
            if (new Problems().attempt(() -> read(result)).equals(Optional.of(wanted))) {
                return result;
            }
        }
        throw new BadInputException(
                Place.of(SOURCE),
                "this change cannot be written safely into the file as it is laid out; make it in the text");
    }

    private static Object read(String text) {
        Problems problems = new Problems();
        Node root = YamlReader.read(text, SOURCE, problems);
        problems.throwIfAny();
        return Trees.of(root);
    }

    private String document(Object old, Object wanted) {
        boolean filled = YamlWriter.isCollection(wanted) && !isEmpty(wanted);
        if (old == Trees.Nothing.EMPTY) {
            return old == wanted
                    ? text
                    : text
                            + (text.isEmpty() || text.endsWith("\n") ? "" : writer.newline())
                            + (filled ? writer.block(wanted, 0) : YamlWriter.flow(wanted))
                            + writer.newline();
        }
        Written root = Written.of(text);
        String body = kept(root, wanted)
                .orElseGet(() -> filled ? writer.block(wanted, column(root.start())) : YamlWriter.flow(wanted));
        return text.substring(0, root.start()) + body + text.substring(root.end());
    }

    /** The wanted value in the form of the written one, if that form can hold it. */
    private Optional<String> kept(Written written, Object wanted) {
        String typed = text.substring(written.start(), written.end());
        if (written.form() == Form.ALIAS) {
            return alias(typed, anchors.get(written.anchor()), wanted);
        }
        boolean same = written.value().equals(wanted);
        if (written.form() == Form.SCALAR) {
            return same && (writer.textBlocks() || !typed.matches("(?s)[|>].*"))
                    ? Optional.of(typed)
                    : Optional.empty();
        }
        // [a: b] holds a mapping without braces.
        boolean bare = written.form() == Form.FLOW && written.value() instanceof Map && !typed.startsWith("{");
        if (written.members().isEmpty() || bare) {
            return same && !typed.contains("*") ? Optional.of(typed) : Optional.empty();
        }
        List<Pair> pairs = List.of();
        if (wanted instanceof Map<?, ?> map && written.value() instanceof Map) {
            pairs = entries(written.members(), map);
        } else if (wanted instanceof List<?> list && written.value() instanceof List) {
            pairs = Pairing.items(written.members(), list);
        }
        return pairs.isEmpty()
                ? Optional.empty()
                : Optional.of(written.form() == Form.FLOW ? flow(written, pairs) : block(written, pairs));
    }

    private static Optional<String> alias(String typed, @Nullable Object meant, Object wanted) {
        if (wanted.equals(meant)) {
            return Optional.of(typed);
        }
        if (meant instanceof Map<?, ?> shared
                && wanted instanceof Map<?, ?> all
                && all.keySet().containsAll(shared.keySet())) {
            Map<Object, Object> own = new LinkedHashMap<>(all);
            own.entrySet().removeIf(shared.entrySet()::contains);
            if (own.size() < all.size()) {
                return Optional.of("{<<: " + typed + ", " + YamlWriter.flow(own).substring(1));
            }
        }
        return Optional.empty();
    }

    /** A merge stays unless it would bring a key that is not wanted. */
    private List<Pair> entries(List<Member> members, Map<?, ?> wanted) {
        int at = members.stream().map(Member::key).toList().indexOf("<<");
        if (at < 0) {
            return Pairing.entries(members, wanted);
        }
        Written merge = members.get(at).written();
        boolean several = merge.value() instanceof List && merge.form() != Form.ALIAS;
        List<Object> sources = new ArrayList<>();
        Map<Object, Object> merged = new HashMap<>();
        for (Written source :
                several ? merge.members().stream().map(Member::written).toList() : List.of(merge)) {
            if (!((source.form() == Form.ALIAS ? anchors.get(source.anchor()) : source.value())
                            instanceof Map<?, ?> keys)
                    || !wanted.keySet().containsAll(keys.keySet())) {
                return Pairing.entries(members, wanted);
            }
            sources.add(keys);
            keys.forEach(merged::putIfAbsent);
        }
        members.forEach(member -> merged.remove(member.key()));
        Map<Object, Object> own = new LinkedHashMap<>(wanted);
        own.entrySet().removeIf(merged.entrySet()::contains);
        // The tree has merged keys where the merge stands, which says nothing of the order in which they are written.
        List<Pair> pairs = new ArrayList<>(Pairing.entries(members, own));
        pairs.add(new Pair("<<", several ? sources : sources.get(0), at));
        pairs.sort(Comparator.comparingInt(pair -> pair.source() < 0 ? Integer.MAX_VALUE : pair.source()));
        return pairs;
    }

    private String block(Written written, List<Pair> pairs) {
        List<Member> members = written.members();
        int column = column(written.start());
        boolean dash = written.value() instanceof List;
        BitSet staying = new BitSet();
        pairs.stream().filter(pair -> pair.source() >= 0).forEach(pair -> staying.set(pair.source()));
        StringBuilder out = new StringBuilder();
        for (Pair pair : pairs) {
            int source = pair.source();
            if (source < 0) {
                out.append(writer.line(column))
                        .append(writer.block(dash ? List.of(pair.value()) : Map.of(pair.key(), pair.value()), column));
            } else {
                out.append(comments(members, staying.previousSetBit(source - 1) + 1, source))
                        .append(source == 0 ? writer.line(column) : gap(members, source))
                        .append(blockMember(members.get(source), pair, column, dash));
            }
        }
        return out.append(comments(members, staying.length(), members.size()))
                .toString()
                .stripLeading();
    }

    /** The lines above members that have gone, where they hold a comment. */
    private String comments(List<Member> members, int from, int to) {
        return IntStream.range(Math.max(from, 1), to)
                .mapToObj(i -> gap(members, i))
                .filter(gap -> gap.contains("#"))
                .map(String::stripTrailing)
                .collect(Collectors.joining());
    }

    private String gap(List<Member> members, int before) {
        return text.substring(members.get(before - 1).end(), members.get(before).start());
    }

    private String blockMember(Member member, Pair pair, int column, boolean dash) {
        Written old = member.written();
        String between = text.substring(member.keyEnd(), old.start());
        String remark = text.substring(old.end(), member.end());
        Object wanted = pair.value();
        Optional<String> kept = kept(old, wanted);
        note(old, wanted);
        String key = key(member, pair, false);
        if (kept.isPresent()) {
            return key + between + kept.get() + remark;
        }
        String anchor = old.form() == Form.ALIAS || old.anchor().isEmpty() ? "" : " &" + old.anchor();
        String fresh = wanted instanceof String words && !writer.isTextBlock(words)
                ? " " + scalar(old, words, false)
                : writer.after(wanted, column, dash && anchor.isEmpty());
        int firstBreak = fresh.indexOf(writer.newline());
        if (firstBreak < 0 && !fresh.isEmpty() && old.form() != Form.BLOCK && old.start() < old.end()) {
            return key + between + fresh.substring(1) + remark;
        }
        if (between.contains("#")) {
            String comments = between.substring(0, between.indexOf('#'));
            remark = between.substring(comments.stripTrailing().length()).stripTrailing() + remark;
        }
        int lineEnd = firstBreak < 0 ? fresh.length() : firstBreak;
        return key + (dash ? "" : ":") + anchor + fresh.substring(0, lineEnd) + remark + fresh.substring(lineEnd);
    }

    private String flow(Written written, List<Pair> pairs) {
        List<Member> members = written.members();
        int last = members.size() - 1;
        boolean keyed = written.value() instanceof Map;
        String opening = text.substring(written.start(), members.get(0).start());
        String closing = text.substring(members.get(last).end(), written.end());
        boolean lineEach = (last == 0 ? opening : gap(members, last)).contains("\n");
        String comma = lineEach ? "," + writer.line(column(members.get(last).start())) : ", ";
        StringBuilder out = new StringBuilder(opening);
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            int source = pair.source();
            out.append(
                    source >= 0
                            ? flowMember(members.get(source), pair, keyed)
                            : (keyed ? YamlWriter.scalar(pair.key(), true) + ": " : "")
                                    + YamlWriter.flow(pair.value()));
            String after = source >= 0 && source < last ? gap(members, source + 1) : comma;
            if (i == pairs.size() - 1) {
                // A comment stays with the member before it.
                out.append(after.contains("#") ? after + closing.substring(closing.length() - 1) : closing);
            } else if (source == last && closing.contains("#")) {
                String comment = closing.substring(0, closing.length() - 1).stripTrailing();
                closing = closing.substring(comment.length());
                out.append(comment.stripLeading().startsWith(",") ? "" : ",")
                        .append(comment)
                        .append(writer.line(column(members.get(last).start())));
            } else {
                out.append(after);
            }
        }
        return out.toString();
    }

    private String flowMember(Member member, Pair pair, boolean keyed) {
        Written old = member.written();
        Optional<String> kept = kept(old, pair.value());
        note(old, pair.value());
        String between = text.substring(member.keyEnd(), old.start());
        if (kept.isEmpty() && old.start() == old.end()) {
            between = (keyed ? ": " : "") + (old.anchor().isEmpty() ? "" : "&" + old.anchor() + " ");
        }
        return key(member, pair, true)
                + between
                + kept.orElseGet(() -> pair.value() instanceof String words
                        ? scalar(old, words, true)
                        : YamlWriter.flow(pair.value()));
    }

    private String key(Member member, Pair pair, boolean inFlow) {
        return member.key().equals(pair.key())
                ? text.substring(member.start(), member.keyEnd())
                : YamlWriter.scalar(pair.key(), inFlow);
    }

    /** Text that stood in quotes keeps them. */
    private String scalar(Written old, String words, boolean inFlow) {
        String quoted = YamlWriter.quoted(words);
        if (old.form() == Form.SCALAR && text.startsWith("'", old.start()) && !quoted.contains("\\")) {
            return "'" + words.replace("'", "''") + "'";
        }
        return old.form() == Form.SCALAR && text.startsWith("\"", old.start())
                ? quoted
                : YamlWriter.scalar(words, inFlow);
    }

    private void note(Written written, Object wanted) {
        if (written.form() != Form.ALIAS) {
            anchors.put(written.anchor(), wanted);
        }
    }

    private int column(int offset) {
        return offset - text.lastIndexOf('\n', offset - 1) - 1;
    }

    private static boolean isEmpty(Object collection) {
        return collection.equals(Map.of()) || collection.equals(List.of());
    }
}
