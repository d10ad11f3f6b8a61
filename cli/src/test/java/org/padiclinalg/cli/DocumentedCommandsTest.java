package org.padiclinalg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the README, the manual and the help. */
class DocumentedCommandsTest {
    @TempDir
    Path directory;

    @TestFactory
    List<DynamicTest> consoleBlocksShowWhatIsPrinted() throws IOException {
        List<Path> pages;
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            pages = Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
                    .toList();
        }
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages) {
            for (Transcript transcript : Transcript.in(Files.readAllLines(page))) {
                tests.add(DynamicTest.dynamicTest(page + ": " + transcript.command(), () -> check(page, transcript)));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    /** Messages follow the output, as on a terminal. A page must spell them out, so that dots cannot hide a failure. */
    private void check(Path page, Transcript transcript) throws IOException {
        Run run = transcript.run(directory);
        assertThat(run.out() + run.err())
                .as("%s: %s", page, transcript.command())
                .matches(transcript::matches, "the page");
        assertThat(transcript.expected()).containsAll(run.err().lines().toList());
    }

    @Test
    void theExamplesOfTheHelpRun() throws IOException {
        for (Commands command : Commands.values()) {
            String example = command.create().usage().example().replace("padic ", "./padic ");
            if (command != Commands.COMPLETION) {
                assertThat(new Transcript(example, List.of()).run(directory).clean())
                        .as(example)
                        .isNotEmpty();
            }
        }
    }

    @Test
    void dotsStandForAnyLinesAndOtherLinesForThemselves() {
        Transcript transcript = new Transcript("", List.of("a", "...", "d"));
        assertThat(Stream.of("a\nd\n", "a\nb\nc\nd\n", "a\nb\n", "a\nd\ne\n", "b\nd\n")
                        .map(transcript::matches))
                .containsExactly(true, true, false, false, false);
    }
}
