package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs each Java block of the manual that a text block follows, and expects that text. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern EXAMPLE = Pattern.compile("```java\n([^`]*)```\n\n```text\n([^`]*)```");
    private static final String IMPORTS = Stream.of(
                    "", ".arithmetic", ".method", ".number", ".progress", ".qr", ".similarity", ".text")
            .map(suffix -> "import org.padiclinalg" + suffix + ".*;")
            .collect(Collectors.joining("", "import java.math.*; import java.nio.file.*; import java.util.*;", ""));

    @TestFactory
    List<DynamicTest> theExamplesPrintWhatTheManualSays(@TempDir Path scratch) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> pages =
                Stream.concat(Stream.of(ROOT.resolve("README.md")), Files.list(ROOT.resolve("docs")))) {
            for (Path page :
                    pages.filter(path -> path.toString().endsWith(".md")).toList()) {
                Matcher example = EXAMPLE.matcher(Files.readString(page));
                while (example.find()) {
                    String name = "Example" + tests.size();
                    String code = example.group(1).replace("\"examples/", "\"../examples/");
                    String expected = example.group(2);
                    tests.add(DynamicTest.dynamicTest(
                            page + " " + name,
                            () -> assertThat(run(scratch, name, code))
                                    .as(code)
                                    .isEqualToNormalizingNewlines(expected)));
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static String run(Path scratch, String name, String code) throws Exception {
        String source = "%s public class %s { public static void run(java.io.PrintStream out) throws Exception {\n%s}}"
                .formatted(IMPORTS, name, code.replace("System.out", "out"));
        Path file = Files.writeString(scratch.resolve(name + ".java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()))
                .isZero();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {scratch.toUri().toURL()})) {
            loader.loadClass(name)
                    .getMethod("run", PrintStream.class)
                    .invoke(null, new PrintStream(printed, true, StandardCharsets.UTF_8));
        }
        return printed.toString(StandardCharsets.UTF_8);
    }
}
