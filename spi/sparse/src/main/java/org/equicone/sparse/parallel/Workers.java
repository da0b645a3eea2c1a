package org.equicone.sparse.parallel;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Shares independent items between one calling thread and helpers from the common pool. The caller never waits for a
 * helper to start, so a busy pool only makes it do more of the items itself.
 *
 * <p>Waking a thread takes longer than most loops of a Newton step. So a helper spins for a moment after its last item,
 * and is still there when the next loop comes.
 */
public final class Workers {
    /** Work on one item; a worker's number is below {@link #count} and is not in use by another at the time. */
    @FunctionalInterface
    public interface Job {
        void run(int item, int worker);
    }

    /** Work on the indices [from, to). */
    @FunctionalInterface
    public interface RangeJob {
        void run(int from, int to);
    }

    /** A loop is cut into pieces of about this many memory accesses or more, which take a few microseconds. */
    private static final int LEAST_PIECE = 8_000;

    private static final long PIECES_PER_WORKER = 4;
    private static final long SPIN_NANOSECONDS = 500_000;

    /** The caller and its helpers. */
    public final int count;

    /** Whether each helper is queued or running. */
    private final AtomicIntegerArray present;

    private volatile @Nullable Round current;

    public Workers(int threads) {
        count = Math.min(threads, Runtime.getRuntime().availableProcessors());
        present = new AtomicIntegerArray(count);
    }

    /** Runs all items, and passes on what any of them throws. A job must not use these workers itself. */
    public void run(int items, Job job) {
        if (count == 1 || items <= 1) {
            for (int item = 0; item < items; item++) {
                job.run(item, 0);
            }
            return;
        }
        Round round = new Round(items, job);
        current = round;
        for (int worker = 1; worker < Math.min(count, items); worker++) {
            if (present.get(worker) == 0 && present.compareAndSet(worker, 0, 1)) {
                int helper = worker;
                ForkJoinPool.commonPool().execute(() -> help(helper));
            }
        }
        try {
            round.work(0);
            round.await();
        } finally {
            current = null;
        }
    }

    /**
     * Runs a loop over [0, size) that makes about so many memory accesses, in pieces if that pays. The cuts depend on the
     * number of threads, so the result must not depend on them.
     */
    public void runRanges(int size, long accesses, RangeJob job) {
        int pieces = pieces(accesses);
        if (pieces <= 1) {
            job.run(0, size);
        } else {
            run(pieces, (k, worker) -> runPiece(job, size, k, pieces));
        }
    }

    /** As {@link #runRanges}, beside an independent task that cannot be cut. */
    public void runBeside(Runnable task, int size, long accesses, RangeJob job) {
        int pieces = pieces(accesses);
        if (pieces == 0) {
            task.run();
            job.run(0, size);
            return;
        }
        run(1 + pieces, (k, worker) -> {
            if (k == 0) {
                task.run();
            } else {
                runPiece(job, size, k - 1, pieces);
            }
        });
    }

    /** Runs two independent tasks, of which the shorter makes about so many memory accesses. */
    public void runBoth(Runnable first, Runnable second, long accesses) {
        runBeside(first, 1, Math.min(accesses, LEAST_PIECE), (from, to) -> second.run());
    }

    private int pieces(long accesses) {
        return count == 1 ? 0 : (int) Math.min(PIECES_PER_WORKER * count, accesses / LEAST_PIECE);
    }

    private static void runPiece(RangeJob job, int size, long piece, int pieces) {
        job.run((int) (size * piece / pieces), (int) (size * (piece + 1) / pieces));
    }

    @SuppressWarnings("ThreadPriorityCheck") // An idle helper gives its core to any thread that has work.
    private void help(int worker) {
        long idleSince = System.nanoTime();
        do {
            Round round = current;
            if (round != null && round.work(worker)) {
                idleSince = System.nanoTime();
            }
            Thread.yield();
        } while (System.nanoTime() - idleSince < SPIN_NANOSECONDS);
        present.set(worker, 0);
    }

    /** The caller takes items from the front and the helpers from the back, so each meets the same data in every loop. */
    private static final class Round {
        /** The caller spins this often before it lets a helper that shares its core finish. */
        private static final int SPINS_BEFORE_YIELD = 2_000;

        private final int items;
        private final Job job;
        private final AtomicInteger claimed = new AtomicInteger();
        private final AtomicInteger takenFromBack = new AtomicInteger();
        private final AtomicInteger finished = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Round(int items, Job job) {
            this.items = items;
            this.job = job;
        }

        /** Works until no item is left, and says whether there was any. */
        boolean work(int worker) {
            int done = 0;
            for (; claimed.get() < items && claimed.getAndIncrement() < items; done++) {
                try {
                    job.run(worker == 0 ? done : items - takenFromBack.incrementAndGet(), worker);
                } catch (RuntimeException | Error thrown) {
                    failure.set(thrown);
                } finally {
                    finished.incrementAndGet();
                }
            }
            return done > 0;
        }

        @SuppressWarnings("ThreadPriorityCheck") // See SPINS_BEFORE_YIELD.
        void await() {
            for (int spins = 0; finished.get() < items; spins = Math.min(spins + 1, SPINS_BEFORE_YIELD)) {
                if (spins < SPINS_BEFORE_YIELD) {
                    Thread.onSpinWait();
                } else {
                    Thread.yield();
                }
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
