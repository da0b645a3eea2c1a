package org.equicone.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.equicone.cli.console.ExitCode;

/** Turns Ctrl-C into an interrupt of the solving thread, which gets a moment to report the point it has reached. */
final class Interruption extends Thread {
    /** Reading a file or one large factorization may not notice the interrupt, and must not keep the user waiting. */
    private static final long GRACE_MILLIS = 1000;

    private final Thread worker;
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile int code = ExitCode.NOT_SOLVED.code();

    private Interruption(Thread worker) {
        super("equicone-interruption");
        this.worker = worker;
    }

    static Interruption watch(Thread worker) {
        Interruption hook = new Interruption(worker);
        Runtime.getRuntime().addShutdownHook(hook);
        return hook;
    }

    /** Ends the process once the command is done, whether or not a signal has come. */
    void exit(int exitCode) {
        code = exitCode;
        try {
            Runtime.getRuntime().removeShutdownHook(this);
        } catch (IllegalStateException signalled) {
            finished.countDown();
            return;
        }
        System.exit(exitCode);
    }

    @Override
    public void run() {
        worker.interrupt();
        try {
            if (!finished.await(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
                System.err.println(System.lineSeparator() + "equicone: cancelled");
            }
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(code);
    }
}
