package org.equicone.sparse.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void everyItemRunsOnceAndNoWorkerRunsTwoAtATime(int threads) {
        Workers workers = new Workers(threads);
        AtomicIntegerArray busy = new AtomicIntegerArray(workers.count);
        int[] runs = new int[13];
        for (int round = 0; round < 20_000; round++) {
            workers.run(runs.length, (item, worker) -> {
                runs[item] += busy.incrementAndGet(worker);
                busy.decrementAndGet(worker);
            });
        }
        assertThat(runs).containsOnly(20_000);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 9_000, 30_000, 1L << 40})
    void rangesCoverTheLoopOnceAndATaskRunsOnce(long accesses) {
        Workers workers = new Workers(4);
        for (int size : new int[] {0, 1, 3, 1001}) {
            int[] runs = new int[size + 2];
            Workers.RangeJob count = (from, to) -> {
                for (int i = from; i < to; i++) {
                    runs[i]++;
                }
            };
            workers.runRanges(size, accesses, count);
            workers.runBeside(() -> runs[size] += 2, size, accesses, count);
            workers.runBoth(() -> runs[size + 1]++, () -> {}, accesses);
            workers.runBoth(() -> {}, () -> runs[size + 1]++, accesses);
            assertThat(runs).containsOnly(2);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7})
    void aFailureReachesTheCallerAndHarmsNoLaterLoop(int failing) {
        Workers workers = new Workers(2);
        assertThatThrownBy(() -> workers.run(8, (item, worker) -> {
                    if (item == failing) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        int[] runs = new int[8];
        workers.run(8, (item, worker) -> runs[item]++);
        assertThat(runs).containsOnly(1);
    }
}
