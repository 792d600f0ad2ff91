package dev.ramsgate.app.web.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MergeTest {
    private static long clashes(String base, String mine, String theirs) {
        return Merge.of(base, mine, theirs).stream()
                .filter(piece ->
                        !piece.mine().equals(piece.base()) && !piece.theirs().equals(piece.base()))
                .count();
    }

    @Test
    void neighbouringLinesMergeButAnAdditionToWhatWasRemovedDoesNot() {
        assertThat(clashes("a\nb\n", "A\nb\n", "a\nB\n")).isZero();
        assertThat(clashes("a\nb\n", "A\nb\n", "Z\nb\n")).isOne();
        assertThat(clashes("x:\n a\ny:\n b\n", "x:\n a\ny:\n b\n c\n", "x:\n a\n"))
                .isOne();
    }

    @Test
    void thePiecesHoldEveryLineOfAllThreeVersions() {
        Random random = new Random(3);
        Supplier<String> text = () -> random.ints(random.nextInt(12), 0, 5)
                .mapToObj(line -> line + "\n")
                .collect(Collectors.joining());
        for (int trial = 0; trial < 2000; trial++) {
            List<String> versions = List.of(text.get(), text.get(), text.get());
            List<Merge.Piece> pieces = Merge.of(versions.get(0), versions.get(1), versions.get(2));
            assertThat(Stream.<Function<Merge.Piece, String>>of(
                                    Merge.Piece::base, Merge.Piece::mine, Merge.Piece::theirs)
                            .map(side -> pieces.stream().map(side).collect(Collectors.joining())))
                    .containsExactlyElementsOf(versions);
        }
    }
}
