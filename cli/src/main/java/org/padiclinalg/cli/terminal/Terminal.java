package org.padiclinalg.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The three standard streams, and which of them a person is at. */
public final class Terminal {
    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Set<Channel> interactive;
    private final Optional<Exchange> exchange;
    private boolean barIsShown;

    /** A standard stream. */
    public enum Channel {
        IN,
        OUT,
        ERR
    }

    /** Takes the streams, which stay the caller's to close. */
    public Terminal(InputStream in, OutputStream out, OutputStream err, Set<Channel> interactive) {
        this(in, out, err, interactive, Optional.empty());
    }

    /** Makes the terminal of one request to the server, whose standard input is empty. */
    public Terminal(OutputStream out, Exchange exchange) {
        this(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), Set.of(), Optional.of(exchange));
    }

    private Terminal(
            InputStream in, OutputStream out, OutputStream err, Set<Channel> interactive, Optional<Exchange> exchange) {
        this.exchange = exchange;
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, false, UTF_8);
        this.interactive = Set.copyOf(interactive);
    }

    /** Returns the streams of this process. Java cannot tell which are terminals, so the launcher says. */
    public static Terminal ofProcess() {
        Set<Channel> interactive = new HashSet<>();
        for (Channel channel : Channel.values()) {
            if (Boolean.getBoolean("padic.terminal." + channel.name().toLowerCase(Locale.ROOT))) {
                interactive.add(channel);
            }
        }
        // System.out would swallow a full disk.
        return new Terminal(
                new StandardInput(), new FileOutputStream(FileDescriptor.out), StandardError.open(), interactive);
    }

    /** Tells whether a stream is a terminal. */
    public boolean isInteractive(Channel channel) {
        return interactive.contains(channel);
    }

    /** Tells whether each number and matrix in JSON must say its own type and precision. */
    public boolean wantsTypes() {
        return exchange.isPresent() && exchange.get().typed();
    }

    Optional<Exchange> exchange() {
        return exchange;
    }

    InputStream in() {
        return in;
    }

    OutputStream out() {
        return out;
    }

    /** Prints one line on standard error. */
    public synchronized void say(String message) {
        if (exchange.isPresent()) {
            exchange.get().messages().accept(message);
            return;
        }
        eraseBar();
        err.print("padic: " + message.replaceAll("\\s*\\p{Cntrl}+\\s*", " ") + "\n");
        err.flush();
    }

    /** Prints a warning. */
    public void warn(String message) {
        say("warning: " + message);
    }

    /** Prints where a fault of ours arose. */
    public synchronized void trace(Throwable fault) {
        fault.printStackTrace(err);
        err.flush();
    }

    /** Wrapping is off while the bar is drawn, so that a narrow terminal cuts it and does not scroll. */
    synchronized void drawBar(String bar) {
        err.print("\r\033[?7l" + bar + "\033[K\033[?7h");
        err.flush();
        barIsShown = true;
    }

    synchronized void eraseBar() {
        if (barIsShown) {
            err.print("\r\033[K");
            err.flush();
            barIsShown = false;
        }
    }
}
