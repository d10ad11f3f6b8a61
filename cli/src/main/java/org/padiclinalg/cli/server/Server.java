package org.padiclinalg.cli.server;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.cli.job.Failure;

/** Answers requests one at a time and in order, while a second thread reads on and so can cancel them. */
final class Server {
    static final String CANCELLED = "the request was cancelled";

    /** The reader waits while this many requests do, so that a long file of them does not fill the memory. */
    private static final int MAX_WAITING = 256;

    private final Replies replies;
    private final Calls calls;
    private final boolean drains;
    private final Thread worker = Thread.currentThread();
    private final Deque<Request> waiting = new ArrayDeque<>();
    private @Nullable String runningId;
    private boolean ended;
    private @Nullable IOException failure;

    /** Makes a server for the calling thread. One that drains answers what it has read before it ends. */
    Server(Replies replies, Calls calls, boolean drains) {
        this.replies = replies;
        this.calls = calls;
        this.drains = drains;
    }

    void run(Lines lines) throws IOException {
        Thread reader = new Thread(() -> read(lines), "padic requests");
        reader.setDaemon(true);
        reader.start();
        boolean more = true;
        while (more) {
            more = answerNext();
        }
    }

    /** A method of its own, so that no frame holds a request while the server is idle. */
    private boolean answerNext() throws IOException {
        Optional<Request> request = take();
        if (request.isPresent()) {
            calls.answer(request.get());
        }
        return request.isPresent();
    }

    private synchronized Optional<Request> take() throws IOException {
        // A cancellation that came too late must not reach the next request.
        runningId = null;
        Thread.interrupted();
        while (waiting.isEmpty() && !ended) {
            pause();
        }
        if (failure != null) {
            throw failure;
        }
        Optional<Request> next = Optional.ofNullable(waiting.poll());
        runningId = next.map(Request::id).orElse(null);
        notifyAll();
        return next;
    }

    private void read(Lines lines) {
        IOException fault = null;
        try {
            boolean more = true;
            while (more) {
                more = readNext(lines);
            }
        } catch (IOException e) {
            fault = e;
        } finally {
            end(fault);
        }
    }

    private boolean readNext(Lines lines) throws IOException {
        Optional<Lines.Line> line = lines.next();
        if (line.isPresent() && !line.get().isBlank()) {
            Optional<Request> request = line.get().read();
            if (request.isEmpty()) {
                replies.error(
                        line.get().id(),
                        Code.OUT_OF_MEMORY,
                        Failure.of(new OutOfMemoryError()).message());
            } else if (request.get().command().equals("cancel")
                    && request.get().fault().isEmpty()) {
                cancel(request.get().id());
            } else {
                put(request.get());
            }
        }
        return line.isPresent();
    }

    private synchronized void put(Request request) throws IOException {
        while (waiting.size() >= MAX_WAITING) {
            pause();
        }
        waiting.add(request);
        notifyAll();
    }

    private void cancel(String id) throws IOException {
        boolean wasWaiting;
        synchronized (this) {
            if (id.equals(runningId)) {
                worker.interrupt();
            }
            wasWaiting = waiting.removeIf(request -> request.id().equals(id));
        }
        if (wasWaiting) {
            replies.error(id, Code.CANCELLED, CANCELLED);
        }
    }

    private synchronized void end(@Nullable IOException fault) {
        failure = fault;
        ended = true;
        if (!drains) {
            waiting.clear();
            if (runningId != null) {
                worker.interrupt();
            }
        }
        notifyAll();
    }

    @SuppressWarnings("WaitNotInLoop") // Both callers have the loop.
    private void pause() throws InterruptedIOException {
        try {
            wait();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the server was interrupted");
        }
    }
}
