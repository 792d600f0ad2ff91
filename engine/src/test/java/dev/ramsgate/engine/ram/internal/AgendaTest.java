package dev.ramsgate.engine.ram.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AgendaTest {
    @Test
    void agreesWithAScanOfAllTimers() {
        Random random = new Random(1);
        for (int size : new int[] {1, 2, 3, 17, 64}) {
            Agenda agenda = new Agenda();
            agenda.clear();
            double[] times = new double[size];
            Arrays.fill(times, Agenda.NEVER);
            for (int step = 0; step < 2000; step++) {
                int slot = random.nextInt(size);
                times[slot] = random.nextInt(4) == 0 ? Agenda.NEVER : random.nextInt(20) / 4.0;
                agenda.makeRoomFor(slot);
                agenda.set(slot, times[slot]);

                int first = IntStream.range(0, size)
                        .reduce((a, b) -> times[b] < times[a] ? b : a)
                        .getAsInt();
                assertThat(agenda.nextTime()).isEqualTo(times[first]);
                if (times[first] < Agenda.NEVER) {
                    assertThat(agenda.nextSlot()).isEqualTo(first);
                }
            }
        }
    }
}
