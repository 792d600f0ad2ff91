package dev.ramsgate.engine.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LifeDataTest {
    @Test
    void countsUnitsByWhatIsKnownOfThem() {
        LifeData lives = LifeData.builder()
                .failures(5)
                .failureBetween(7, 7, 2)
                .failureBetween(0, 9, 4)
                .failureBetween(3, 9, 8)
                .suspension(10, 3_000_000_000L)
                .build();
        assertThat(Arrays.stream(Censoring.values()).map(lives::units)).containsExactly(3L, 3_000_000_000L, 4L, 8L);
        assertThat(lives.failures()).isEqualTo(15);
        assertThat(lives.isTruncated()).isFalse();
    }

    @Test
    void aLeftCensoredRowRunsFromItsEntry() {
        LifeData lives = LifeData.builder().failureBefore(9, 1, 4).build().scaled(2);
        assertThat(List.of(lives.entry(0), lives.lower(0), lives.upper(0))).containsExactly(8.0, 8.0, 18.0);
        assertThat(lives.censoring(0)).isEqualTo(Censoring.LEFT);
        assertThat(lives.isTruncated()).isTrue();
    }

    @Test
    void impossibleRowsAreRefusedWithTheValue() {
        LifeData.Builder lives = LifeData.builder();
        assertThatThrownBy(() -> lives.failures(-40)).hasMessageContaining("time is -40");
        assertThatThrownBy(() -> lives.suspensions(Double.NaN)).hasMessageContaining("time is NaN");
        assertThatThrownBy(() -> lives.failure(5, 0)).hasMessageContaining("count is 0");
        assertThatThrownBy(() -> lives.failure(5, 1, 5)).hasMessageContaining("entry is 5");
        assertThatThrownBy(() -> lives.suspension(5, 1, 6)).hasMessageContaining("entry is 6");
        assertThatThrownBy(() -> lives.failureBetween(9, 3, 1)).hasMessageContaining("lower is 9");
        assertThat(lives.build().rows()).isZero();
    }
}
