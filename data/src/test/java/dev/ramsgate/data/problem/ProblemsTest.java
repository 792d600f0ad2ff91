package dev.ramsgate.data.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemsTest {
    @Test
    void listsEachProblemOnceInLineOrder() {
        Problems problems = new Problems();
        problems.add(new Place("b.yaml", 9), "late");
        problems.add(Place.of("a.csv"), "whole\nfile");
        problems.add(new Place("b.yaml", 2), "early");
        problems.add(new Place("b.yaml", 9), "late");

        assertThatThrownBy(problems::throwIfAny).hasMessage("b.yaml:2: early\nb.yaml:9: late\na.csv: whole file");
    }

    @Test
    void offersANearSpellingOrElseTheChoices() {
        List<String> keys = List.of("failure", "repair", "age");

        assertThat(Spelling.advice("failur", keys)).isEqualTo("did you mean \"failure\"?");
        assertThat(Spelling.advice("Reapir", keys)).isEqualTo("did you mean \"repair\"?");
        assertThat(Spelling.advice("colour", keys)).isEqualTo("use failure, repair or age");
    }
}
