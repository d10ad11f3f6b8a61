package org.padiclinalg.cli.terminal;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A hidden file that takes the place of its target in one step, and otherwise vanishes, even on Ctrl-C. */
final class AtomicFile implements Closeable {
    private static final int MAX_LINKS = 40;

    private final Path target;
    private final Path hidden;
    private final FileChannel channel;
    private final Thread hook = new Thread(this::discard);

    AtomicFile(Path file) throws IOException {
        target = behindLinks(file.toAbsolutePath());
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        hidden = target.resolveSibling(
                ".padic-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        channel = FileChannel.open(hidden, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        Runtime.getRuntime().addShutdownHook(hook);
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null
                && Files.exists(target)
                && !old.readAttributes().permissions().equals(Files.getPosixFilePermissions(hidden))) {
            Files.setPosixFilePermissions(hidden, old.readAttributes().permissions());
        }
    }

    private static Path behindLinks(Path file) throws IOException {
        Path path = file;
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("too many levels of symbolic links");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    OutputStream stream() {
        return Channels.newOutputStream(channel);
    }

    boolean wouldReplace() {
        return Files.exists(target);
    }

    void publish() throws IOException {
        // Some file systems report a full disk only now.
        channel.force(false);
        channel.close();
        Files.move(hidden, target, StandardCopyOption.ATOMIC_MOVE);
    }

    private void discard() {
        hidden.toFile().delete();
    }

    @Override
    public void close() throws IOException {
        channel.close();
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The process is already ending, and the hook does no harm.
            return;
        }
    }
}
