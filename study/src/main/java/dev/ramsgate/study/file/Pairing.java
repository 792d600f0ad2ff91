package dev.ramsgate.study.file;

import dev.ramsgate.study.file.Written.Member;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the written member that each wanted one comes from, so that its comments and layout follow it. */
final class Pairing {
    /** How far ahead a changed member is looked for. */
    private static final int REACH = 20;

    /** {@code source} is a position among the written members, or -1 for a new one. */
    record Pair(String key, Object value, int source) {}

    private Pairing() {}

    static List<Pair> items(List<Member> members, List<?> wanted) {
        int[] sources = new int[wanted.size()];
        Arrays.fill(sources, -1);
        // Equal items stay where they are, counted from the front and then from the back, before any is moved.
        BitSet taken = new BitSet();
        int shift = members.size() - wanted.size();
        int front = 0;
        for (;
                front < Math.min(members.size(), wanted.size())
                        && members.get(front).written().value().equals(wanted.get(front));
                front++) {
            sources[front] = front;
            taken.set(front);
        }
        for (int i = wanted.size() - 1;
                i >= front
                        && i + shift >= front
                        && members.get(i + shift).written().value().equals(wanted.get(i));
                i--) {
            sources[i] = i + shift;
            taken.set(i + shift);
        }
        Map<Object, Deque<Integer>> free = new HashMap<>();
        IntStream.range(0, members.size())
                .filter(i -> !taken.get(i))
                .forEach(i -> free.computeIfAbsent(members.get(i).written().value(), any -> new ArrayDeque<>())
                        .add(i));
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < sources.length; i++) {
            Deque<Integer> equal = sources[i] < 0 ? free.get(wanted.get(i)) : null;
            pairs.add(new Pair("", wanted.get(i), equal == null || equal.isEmpty() ? sources[i] : equal.remove()));
        }
        return withChanged(members, pairs, 0);
    }

    /** A new key with much the value of a lost one, and in its place, is that one renamed. */
    static List<Pair> entries(List<Member> members, Map<?, ?> wanted) {
        Map<String, Integer> positions = new HashMap<>();
        IntStream.range(0, members.size())
                .forEach(i -> positions.put(members.get(i).key(), i));
        List<Pair> pairs = new ArrayList<>();
        wanted.forEach((key, value) -> pairs.add(new Pair((String) key, value, positions.getOrDefault(key, -1))));
        return withChanged(members, pairs, 1);
    }

    private static List<Pair> withChanged(List<Member> members, List<Pair> pairs, int leastLikeness) {
        BitSet taken = new BitSet();
        pairs.stream().filter(pair -> pair.source() >= 0).forEach(pair -> taken.set(pair.source()));
        int previous = -1;
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            int source = pair.source();
            long best = leastLikeness - 1L;
            for (int next = previous + 1;
                    pair.source() < 0 && next < Math.min(members.size(), previous + REACH) && !taken.get(next);
                    next++) {
                long likeness = Trees.likeness(members.get(next).written().value(), pair.value());
                if (likeness > best && !members.get(next).key().equals("<<")) {
                    best = likeness;
                    source = next;
                }
            }
            if (source >= 0) {
                pairs.set(i, new Pair(pair.key(), pair.value(), source));
                taken.set(source);
                previous = source;
            }
        }
        return pairs;
    }
}
