package org.padiclinalg.dgemm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

/** The engines here only advance a clock, so no test depends on the machine. */
class EngineRaceTest {
    private final AtomicLong clock = new AtomicLong();
    private final Engine builtIn = costing(side -> 300);

    private Engine costing(IntUnaryOperator ticks) {
        return new Engine() {
            @Override
            public String name() {
                return "clocked";
            }

            @Override
            public Operand prepare(double[] b, int offset, int depth, int columns) {
                return (a, aOffset, rows, c, cOffset) -> clock.addAndGet(ticks.applyAsInt(rows));
            }
        };
    }

    @Test
    void theChallengerWinsOnlyAtSizesWhereItLeadsClearly() {
        Engine challenger = costing(side -> side < 100 ? 600 : side < 300 ? 280 : 150);
        EngineRace race = new EngineRace(() -> builtIn, () -> Optional.of(challenger), clock::get);
        assertThat(race.winner(1, 1000, 1)).as("before the race").isEmpty();
        race.run();
        assertThat(race.winner(1, 8, 1)).as("below every timed size").isEmpty();
        assertThat(race.winner(1, 32, 1)).as("slower").isEmpty();
        assertThat(race.winner(1, 383, 1)).as("within the noise").isEmpty();
        assertThat(race.winner(1, 384, 1)).containsSame(challenger);
        assertThat(race.winner(1, 384, 2)).as("against two threads").isEmpty();
    }

    @Test
    void enoughWorkStartsTheRaceAndAMissingChallengerNeverWins() throws InterruptedException {
        CountDownLatch asked = new CountDownLatch(1);
        EngineRace race = new EngineRace(
                () -> builtIn,
                () -> {
                    asked.countDown();
                    return Optional.empty();
                },
                clock::get);
        assertThat(race.winner(1L << 40, 1000, 1)).isEmpty();
        assertThat(asked.getCount()).isOne();
        assertThat(race.winner(1, 1000, 1)).isEmpty();
        assertThat(asked.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(race.winner(1, 1000, 1)).isEmpty();
    }
}
