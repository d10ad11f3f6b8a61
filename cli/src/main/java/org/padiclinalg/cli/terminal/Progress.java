package org.padiclinalg.cli.terminal;

import java.time.Duration;
import java.util.Objects;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, if that is a terminal and the work lasts. It moves even when nothing is reported. */
public final class Progress implements AutoCloseable {
    private static final int DELAY_MILLIS = 700;
    private static final int TICK_MILLIS = 120;
    private static final int WIDTH = 79;
    private static final long UNKNOWN = -1;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private volatile @Nullable Stage stage;
    private boolean started;
    private boolean closed;

    private record Stage(String name, long done, long total, String unit) {}

    /** Shows nothing until a stage is reported. */
    public Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Reports work of unknown length. */
    public void stage(String name) {
        stage(name, 0, UNKNOWN, "");
    }

    /** Reports how far a stage is; a negative total is unknown. */
    public void stage(String name, long done, long total, String unit) {
        if (terminal.exchange().isPresent()) {
            terminal.exchange().get().stages().reached(name, done, total);
        } else if (terminal.isInteractive(Terminal.Channel.ERR)) {
            stage = new Stage(name, done, total, unit);
            startOnce();
        }
    }

    private synchronized void startOnce() {
        if (!started) {
            started = true;
            Thread ticker = new Thread(this::show, "progress");
            ticker.setDaemon(true);
            ticker.start();
        }
    }

    private void show() {
        try {
            if (stillOpenAfter(DELAY_MILLIS)) {
                Runtime.getRuntime().addShutdownHook(new Thread(this::close));
            }
            while (stillOpenAfter(TICK_MILLIS)) {
                showStage(Objects.requireNonNull(stage));
            }
        } catch (InterruptedException | IllegalStateException | OutOfMemoryError e) {
            // The process is ending, and the work itself says why.
            close();
        }
    }

    private void showStage(Stage first) throws InterruptedException {
        ProgressBarBuilder builder = new ProgressBarBuilder()
                .setTaskName(first.name())
                .setInitialMax(first.total())
                .setUnit(first.unit(), 1)
                .startsFrom(first.done(), Duration.ofNanos(System.nanoTime() - start))
                .setStyle(ProgressBarStyle.ASCII)
                .hideEta()
                .continuousUpdate()
                .setUpdateIntervalMillis(TICK_MILLIS)
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH));
        try (ProgressBar bar = builder.build()) {
            while (stillOpenAfter(TICK_MILLIS)) {
                Stage now = Objects.requireNonNull(stage);
                if (!now.name().equals(first.name()) || now.total() != first.total()) {
                    return;
                }
                bar.stepTo(now.done());
            }
        }
    }

    private boolean stillOpenAfter(int millis) throws InterruptedException {
        Thread.sleep(millis);
        synchronized (this) {
            return !closed;
        }
    }

    private synchronized void draw(String bar) {
        if (!closed) {
            // Work of unknown length has no figures worth showing.
            terminal.drawBar(bar.replace("  ? %", "").replace(" 0/? ", " "));
        }
    }

    /** Erases the bar for good. */
    public synchronized void end() {
        closed = true;
        terminal.eraseBar();
    }

    @Override
    public void close() {
        end();
    }
}
