package org.equicone.sparse.numeric;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Shares independent items between the calling thread and the common pool. The caller never waits for a helper to
 * start, so a busy pool only makes it do more of the items itself.
 */
final class Workers {
    /** Work on one item; a worker's number is below {@link #count} and is not in use by another at the time. */
    @FunctionalInterface
    interface Job {
        void run(int item, int worker);
    }

    /** Work of fewer floating-point operations takes less time than waking another thread. */
    static final double LEAST_SHARED_WORK = 2e6;

    /** The columns in one item of a shared dense update. */
    static final int COLUMNS_IN_ITEM = 16;

    final int count;

    Workers(int threads) {
        count = threads == 1 ? 1 : Math.min(threads, ForkJoinPool.getCommonPoolParallelism() + 1);
    }

    void run(int items, Job job) {
        if (count == 1 || items == 1) {
            for (int item = 0; item < items; item++) {
                job.run(item, 0);
            }
            return;
        }
        Round round = new Round(items, job);
        for (int helper = 1; helper < Math.min(count, items); helper++) {
            ForkJoinPool.commonPool().execute(round);
        }
        round.work(0);
        round.await();
    }

    private static final class Round implements Runnable {
        private final int items;
        private final Job job;
        private final AtomicInteger claimed = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private final AtomicInteger helpers = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Round(int items, Job job) {
            this.items = items;
            this.job = job;
        }

        @Override
        public void run() {
            work(helpers.incrementAndGet());
        }

        void work(int worker) {
            for (int item = claimed.getAndIncrement(); item < items; item = claimed.getAndIncrement()) {
                try {
                    job.run(item, worker);
                } catch (RuntimeException | Error thrown) {
                    failure.set(thrown);
                } finally {
                    finished.incrementAndGet();
                }
            }
        }

        /** Spins, since at most one small item for each helper is still running. */
        @SuppressWarnings("ThreadPriorityCheck") // Yielding lets a helper that shares this core finish.
        void await() {
            while (finished.get() < items) {
                Thread.yield();
            }
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            } else if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
