package org.padiclinalg.cli.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;

/**
 * The launcher filters the JVM's standard error line by line, and hands the real one over on another descriptor. Writing
 * there keeps messages in order with results, and lets the progress bar through.
 */
final class StandardError {
    private StandardError() {}

    static OutputStream open() {
        Integer number = Integer.getInteger("padic.stderr");
        if (number == null) {
            return System.err;
        }
        try {
            // Opening /dev/fd instead would fail for a socket, and lose the shared offset of a file.
            Constructor<FileDescriptor> descriptor = FileDescriptor.class.getDeclaredConstructor(int.class);
            descriptor.setAccessible(true);
            return new FileOutputStream(descriptor.newInstance(number));
        } catch (ReflectiveOperationException | RuntimeException e) {
            return System.err;
        }
    }
}
