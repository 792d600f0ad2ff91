package dev.ramsgate.study.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LetteringTest {
    @Test
    void everyLetterIsKeptAndEveryLineFits() {
        SplittableRandom random = new SplittableRandom(6);
        String letters = "abcilmWM019-_  ";
        for (int trial = 0; trial < 200; trial++) {
            String text = random.ints(60, 0, letters.length())
                    .mapToObj(i -> letters.substring(i, i + 1))
                    .collect(Collectors.joining());

            List<String> lines = Lettering.NOTE.wrapped(text, 100);

            assertThat(String.join("", lines).replace(" ", "")).isEqualTo(text.replace(" ", ""));
            assertThat(lines).allMatch(line -> Lettering.NOTE.width(line) <= 100);
        }
    }

    @Test
    void linesBreakBetweenWordsAndOnlyAParagraphIsCutShort() {
        assertThat(Lettering.NOTE.wrapped("operator distracted at handover", 82))
                .containsExactly("operator", "distracted at", "handover");
        assertThat(Lettering.NOTE.wrapped("operator distracted at handover", 82, 2))
                .containsExactly("operator", "distracted at…");
    }
}
