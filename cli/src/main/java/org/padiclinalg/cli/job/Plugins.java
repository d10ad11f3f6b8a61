package org.padiclinalg.cli.job;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.padiclinalg.cli.terminal.StreamFailure;

/** Finds the jars and class directories of a plugin path. */
final class Plugins {
    private Plugins() {}

    /** Returns a loader that stays open for the life of the process. A directory stands for its classes and its jars. */
    static ClassLoader loader(List<String> paths, Consumer<String> problems) {
        List<URL> urls = new ArrayList<>();
        for (String path : paths) {
            for (String entry :
                    Splitter.on(File.pathSeparatorChar).omitEmptyStrings().split(path)) {
                add(Path.of(entry), urls, problems);
            }
        }
        return new URLClassLoader(urls.toArray(new URL[0]), Plugins.class.getClassLoader());
    }

    private static void add(Path path, List<URL> urls, Consumer<String> problems) {
        try {
            if (Files.isDirectory(path)) {
                try (Stream<Path> files = Files.list(path)) {
                    files.filter(file -> file.toString().endsWith(".jar") && !Files.isDirectory(file))
                            .sorted()
                            .forEach(jar -> add(jar, urls, problems));
                }
            } else {
                // A class loader passes over a jar that it cannot open in silence.
                new JarFile(path.toFile()).close();
            }
            urls.add(path.toUri().toURL());
        } catch (IOException e) {
            problems.accept(path + " is left out: " + StreamFailure.reason(e));
        }
    }
}
