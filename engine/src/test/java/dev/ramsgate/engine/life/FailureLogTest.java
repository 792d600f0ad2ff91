package dev.ramsgate.engine.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ramsgate.engine.life.FailureLog.Adjustment;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class FailureLogTest {
    @ParameterizedTest
    @CsvFileSource(resources = "logs.csv")
    void reproducesTheUptimesOfCalixtosLogs(String since, String outages, String uptimes) {
        History.Builder history =
                History.builder().since(24.0 * LocalDate.parse(since).toEpochDay());
        for (String outage : outages.split(" ")) {
            List<Moment> dates = Stream.of(outage.split("/"))
                    .map(date -> day(LocalDate.parse(date).toEpochDay()))
                    .toList();
            history.failure(dates.get(0), dates.get(1));
        }
        assertThat(String.join(" ", rows(read(history).lives()))).isEqualTo(uptimes);
    }

    @Test
    void theTimeBeforeTheFirstFailureCountsOnlyWithSince() {
        History.Builder history =
                History.builder().failure(at(70)).failure(at(20), at(25)).until(100);
        assertThat(rows(read(history).lives())).containsExactly("45", "30+");
        assertThat(rows(read(history.since(5)).lives())).containsExactly("15", "45", "30+");
        assertThat(rows(read(History.builder().since(5).until(100)).lives())).containsExactly("95+");
        assertThat(read(History.builder()).lives().rows()).isZero();
    }

    @Test
    void aRenewalCensorsALifeButNotTheTrendsClock() {
        FailureLog log = read(History.builder()
                .since(0)
                .renewal(at(30), at(40))
                .failure(at(90))
                .until(110));
        assertThat(rows(log.lives())).containsExactly("30+", "50", "20+");
        assertThat(log.timesToRestore().rows()).isZero();
        assertThat(log.trend().laplace())
                .isEqualTo(Trend.builder().observedUntil(100, 80).build().laplace());
    }

    @Test
    void aLogThatEndsAtAFailureIsFailureTerminated() {
        FailureLog log = read(History.builder().since(0).failure(at(30), at(40)).failure(at(90), at(95)));
        assertThat(log.trend().laplace())
                .isEqualTo(Trend.builder().observedToLastFailure(30, 80).build().laplace());
        assertThat(log.adjustments()).isEqualTo(Map.of(Adjustment.ZERO_SUSPENSION, 1));
    }

    @Test
    void rowsWithOneStartAreOneFailure() {
        FailureLog log = read(History.builder()
                .since(0)
                .renewal(at(10), at(20))
                .failure(at(10), at(12))
                .failure(at(10), at(15))
                .failure(at(10))
                .until(50));
        assertThat(rows(log.lives())).containsExactly("10", "30+");
        assertThat(rows(log.timesToRestore())).containsExactly("5");
        assertThat(log.adjustments()).isEqualTo(Map.of(Adjustment.SAME_START, 3));
    }

    @Test
    void overlappingOutagesAreOneAndBackToBackOnesLeaveNoLife() {
        FailureLog log = read(History.builder()
                .failure(at(10), at(30))
                .failure(at(12), at(14))
                .failure(at(20), at(35))
                .failure(at(35), at(40))
                .failure(at(60), at(60))
                .until(70));
        assertThat(rows(log.lives())).containsExactly("20", "10+");
        assertThat(rows(log.timesToRestore())).containsExactly("25", "5");
        assertThat(log.adjustments())
                .isEqualTo(Map.of(Adjustment.OVERLAP, 2, Adjustment.ZERO_LIFE, 1, Adjustment.ZERO_RESTORATION, 1));
    }

    @Test
    void nothingOutsideSinceAndUntilIsUsed() {
        FailureLog log = read(History.builder()
                .since(10)
                .until(50)
                .failure(at(5))
                .failure(at(42), at(60))
                .failure(at(70)));
        assertThat(rows(log.lives())).containsExactly("32");
        assertThat(rows(log.timesToRestore())).containsExactly("8+");
        assertThat(log.adjustments())
                .isEqualTo(Map.of(Adjustment.BEFORE_SINCE, 1, Adjustment.AFTER_UNTIL, 1, Adjustment.OPEN_AT_UNTIL, 1));
    }

    @Test
    void aRepairKnownByItsDatesIsAnInterval() {
        FailureLog log = read(History.builder()
                .failure(day(0), day(0))
                .failure(day(10), day(11))
                .failure(day(20), day(23))
                .failure(at(30 * 24 + 14), day(30))
                .failure(at(40 * 24 + 14), day(42))
                .failure(day(50), at(50 * 24 + 9))
                .failure(day(60), at(61 * 24 + 9)));
        assertThat(rows(log.timesToRestore()))
                .containsExactly("0..24", "0..48", "48..96", "0..10", "34..58", "0..9", "9..33");
        assertThat(rows(log.lives())).containsExactly("240", "216", "182", "240", "192", "231");
    }

    @Test
    void anEndBeforeItsStartIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> History.builder().failure(at(5), at(4)));
        assertThatIllegalArgumentException().isThrownBy(() -> History.builder().failure(day(5), day(4)));
    }

    @Test
    void utilisationScalesLivesButNotRepairs() {
        FailureLog log = read(
                History.builder().since(0).failure(at(40), at(48)).until(68).utilisation(0.25));
        assertThat(rows(log.lives())).containsExactly("10", "5+");
        assertThat(rows(log.timesToRestore())).containsExactly("8");
    }

    @Test
    void readingsAtFailuresGiveRunningTimeAndItsPaceGivesTheRest() {
        FailureLog log = read(History.builder()
                .failure(at(0), at(10))
                .reading(0, 500)
                .failure(at(110), at(150))
                .reading(110, 520)
                .failure(at(250), at(260))
                .reading(250, 600)
                .until(300));
        assertThat(rows(log.lives())).containsExactly("20", "80", "20+");
        assertThat(log.adjustments()).isEqualTo(Map.of(Adjustment.RUNNING_TIME_ESTIMATED, 1));
    }

    @Test
    void aMissingReadingIsInterpolatedAndAReplacedMeterBridged() {
        FailureLog log = read(History.builder()
                .since(0)
                .reading(0, 0)
                .failure(at(40), at(60))
                .failure(at(120))
                .reading(120, 50)
                .failure(at(200))
                .reading(200, 7));
        assertThat(rows(log.lives())).containsExactly("20", "30", "40");
        assertThat(log.adjustments()).containsEntry(Adjustment.RUNNING_TIME_ESTIMATED, 3);
    }

    @Test
    void aLoneReadingGivesNoLives() {
        FailureLog log = read(History.builder().since(0).failure(at(40)).reading(40, 9));
        assertThat(log.lives().rows()).isZero();
        assertThat(log.adjustments()).containsEntry(Adjustment.RUNNING_TIME_UNKNOWN, 1);
    }

    @Test
    void tagsArePooledEachToItsOwnEnd() {
        FailureLog log = FailureLog.of(List.of(
                History.builder().failure(at(10)).failure(at(30)).until(35).build(),
                History.builder().failure(at(10)).until(90).build()));
        assertThat(rows(log.lives())).containsExactly("20", "5+", "80+");
    }

    private static FailureLog read(History.Builder history) {
        return FailureLog.of(List.of(history.build()));
    }

    private static Moment at(double hour) {
        return Moment.at(hour);
    }

    private static Moment day(long day) {
        return Moment.onDay(24.0 * day, 24);
    }

    /** A failure as 20, a suspension as 20+ and an interval as 20..30. */
    private static List<String> rows(LifeData lives) {
        return IntStream.range(0, lives.rows())
                .mapToObj(row -> switch (lives.censoring(row)) {
                    case EXACT -> "" + lives.lower(row);
                    case RIGHT -> lives.lower(row) + "+";
                    case LEFT, INTERVAL -> lives.lower(row) + ".." + lives.upper(row);
                })
                .map(row -> row.replaceAll("\\.0\\b", ""))
                .toList();
    }
}
