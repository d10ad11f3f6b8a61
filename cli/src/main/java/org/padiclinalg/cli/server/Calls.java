package org.padiclinalg.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.cli.job.Command;
import org.padiclinalg.cli.job.Failure;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Status;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.terminal.Exchange;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.text.Format;

/** Runs the command of a request, and turns what it prints into a reply. */
final class Calls {
    private static final long PROGRESS_NANOS = 100_000_000;
    private static final int REMEMBERED = 64;

    private final Catalogue catalogue;
    private final Replies replies;
    private final Terminal terminal;

    /** Parsing the options costs more than a small matrix does, and a loop sends the same ones again and again. */
    private final Cache<List<String>, Call> parsed = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(REMEMBERED)
            .build();

    private record Call(Command command, Arguments arguments) {}

    Calls(Catalogue catalogue, Replies replies, Terminal terminal) {
        this.catalogue = catalogue;
        this.replies = replies;
        this.terminal = terminal;
    }

    /** Sends exactly one reply that is neither progress nor a piece. */
    void answer(Request request) throws IOException {
        if (request.fault().isPresent()) {
            replies.error(request.id(), Code.BAD_REQUEST, request.fault().get());
        } else if (request.command().equals("version")) {
            replies.send(
                    request.id(),
                    List.of("\"protocol\":" + Request.PROTOCOL, "\"version\":" + Replies.quote(catalogue.version())));
        } else {
            Call call;
            try {
                call = prepare(request);
            } catch (BadInputException e) {
                replies.error(request.id(), Code.BAD_REQUEST, String.valueOf(e.getMessage()));
                return;
            }
            attempt(request, call);
        }
    }

    private Call prepare(Request request) {
        List<String> key = ImmutableList.<String>builder()
                .add(request.command())
                .addAll(request.options())
                .build();
        Call known = parsed.getIfPresent(key);
        if (known != null) {
            return known;
        }
        Command command = catalogue.command(request.command());
        Usage usage = command.usage();
        checkInput(usage.options().contains(Options.FORMAT), "'%s' is not for a server", request.command());
        List<String> words = new ArrayList<>(List.of("--format=json"));
        words.addAll(request.options());
        if (usage.input() != Usage.Input.NONE) {
            words.add(Request.INPUT.toString());
        }
        Arguments arguments = catalogue.parse(request.command(), command, words);
        checkInput(!arguments.has(Options.OUTPUT), "a result goes into its reply, and not to a file");
        Call call = new Call(command, arguments);
        parsed.put(key, call);
        return call;
    }

    private void attempt(Request request, Call call) throws IOException {
        List<String> members;
        try {
            members = run(request, call);
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
            Failure failure = Failure.of(e);
            if (Thread.currentThread().isInterrupted()) {
                replies.error(request.id(), Code.CANCELLED, Server.CANCELLED);
                return;
            }
            if (failure.status() == Status.FAULT) {
                terminal.trace(e);
            }
            replies.error(
                    request.id(),
                    e instanceof OutOfMemoryError ? Code.OUT_OF_MEMORY : Code.of(failure.status()),
                    failure.message());
            return;
        }
        replies.send(request.id(), members);
    }

    private List<String> run(Request request, Call call) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream picture = new ByteArrayOutputStream();
        List<String> messages = Collections.synchronizedList(new ArrayList<>());
        Exchange exchange =
                new Exchange(request.files(), picture, request.wantsTypes(), messages::add, stages(request));
        Status status = call.command().run(call.arguments(), new Terminal(out, exchange));
        // That a certificate is invalid is an answer like any other.
        if (status != Status.DONE && status != Status.INVALID) {
            return List.of(
                    "\"error\":" + Replies.quote(String.join("; ", messages)),
                    "\"code\":" + Replies.quote(Code.of(status).word()));
        }
        String result = out.toString(UTF_8);
        boolean oneObject = call.arguments().get(Options.FORMAT).orElseThrow() == Format.JSON
                && result.indexOf('\n') == result.length() - 1
                && !(request.wantsPieces() && call.arguments().has(Options.CERTIFICATE));
        // The warnings that end a result are among the messages.
        int warnings = result.lastIndexOf(",\"warnings\":[");
        List<String> members = new ArrayList<>();
        if (oneObject) {
            members.add(result.substring(1, warnings < 0 ? result.length() - 2 : warnings));
        } else if (request.wantsPieces()) {
            replies.sendPieces(request.id(), result);
        } else {
            members.add("\"text\":" + Replies.quote(result));
        }
        if (picture.size() > 0) {
            members.add("\"svg\":" + Replies.quote(picture.toString(UTF_8)));
        }
        if (!messages.isEmpty()) {
            members.add(messages.stream()
                    .map(message -> Replies.quote(message.replaceFirst("^warning: ", "")))
                    .collect(joining(",", "\"warnings\":[", "]")));
        }
        return members;
    }

    /** Reports the start of the computation, and then at most ten times a second. */
    private Exchange.Stages stages(Request request) {
        AtomicLong last = new AtomicLong(System.nanoTime() - PROGRESS_NANOS);
        return (stage, done, total) -> {
            long before = last.get();
            long now = System.nanoTime();
            if (request.wantsProgress()
                    && !stage.equals("reading")
                    && now - before >= PROGRESS_NANOS
                    && last.compareAndSet(before, now)) {
                try {
                    replies.send(
                            request.id(),
                            List.of("\"progress\":{\"stage\":" + Replies.quote(stage) + ",\"done\":" + done
                                    + ",\"total\":" + (total < 0 ? "null" : total) + "}"));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }
}
