package org.padiclinalg.cli.job;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.padiclinalg.cli.terminal.Origin;
import org.padiclinalg.text.MatrixReader;

/**
 * Cuts a stream of inputs into chunks, has workers answer them, and hands the answers back in order.
 *
 * <p>A chunk ends when it is worth a hand-over, or when the reader needs more bytes. The second rule bounds its memory,
 * and means that no input waits for a later one on a slow pipe.
 *
 * @param <R> the answer to a chunk
 */
final class Pipeline<R> implements AutoCloseable {
    private static final long CHUNK_NANOS = 10_000_000;
    private static final int CHUNKS_AHEAD_PER_THREAD = 8;

    private final Function<List<MatrixReader.Item>, R> work;
    private final ExecutorService workers;
    private final BlockingQueue<Future<Optional<R>>> answers;
    private final Thread cutter;
    private volatile long chunkSize = 1;
    private List<MatrixReader.Item> chunk = new ArrayList<>();

    Pipeline(MatrixReader reader, Origin origin, int threads, Function<List<MatrixReader.Item>, R> work) {
        this.work = work;
        workers = Executors.newFixedThreadPool(threads, task -> daemon(task, "batch worker"));
        answers = new ArrayBlockingQueue<>(CHUNKS_AHEAD_PER_THREAD * threads);
        origin.beforeReading(this::handOver);
        cutter = daemon(() -> cut(reader), "batch reader");
        cutter.start();
    }

    private static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        // A failure that matters reaches the caller through its future.
        thread.setUncaughtExceptionHandler((failed, e) -> {});
        return thread;
    }

    private void cut(MatrixReader reader) {
        try {
            for (Optional<MatrixReader.Item> item = reader.next(); item.isPresent(); item = reader.next()) {
                chunk.add(item.get());
                if (chunk.size() >= chunkSize) {
                    handOver();
                }
            }
            handOver();
            enqueue(CompletableFuture.completedFuture(Optional.empty()));
        } catch (IOException | RuntimeException | Error e) {
            enqueue(CompletableFuture.failedFuture(e));
        }
    }

    private void handOver() {
        if (!chunk.isEmpty()) {
            List<MatrixReader.Item> items = chunk;
            chunk = new ArrayList<>();
            enqueue(workers.submit(() -> Optional.of(timed(items))));
        }
    }

    private R timed(List<MatrixReader.Item> items) {
        long start = System.nanoTime();
        R answer = work.apply(items);
        chunkSize = Math.max(1, CHUNK_NANOS * items.size() / Math.max(1, System.nanoTime() - start));
        return answer;
    }

    private void enqueue(Future<Optional<R>> answer) {
        try {
            answers.put(answer);
        } catch (InterruptedException e) {
            throw cancelled();
        }
    }

    /** Waits for the answer to the next chunk; there is none at the end. */
    Optional<R> next() throws IOException {
        try {
            return answers.take().get();
        } catch (InterruptedException e) {
            throw cancelled();
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNull(e.getCause());
            Throwables.throwIfInstanceOf(cause, IOException.class);
            Throwables.throwIfUnchecked(cause);
            throw new IllegalStateException(cause);
        }
    }

    private static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException("the batch was interrupted");
    }

    @Override
    public void close() {
        cutter.interrupt();
        workers.shutdownNow();
    }
}
