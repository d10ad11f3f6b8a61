package org.padiclinalg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A command of a {@code console} block, and the lines that follow it. It may be a pipeline of {@code ./padic} and
 * {@code echo}, and end in {@code > FILE}.
 */
record Transcript(String command, List<String> expected) {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|#.*|(\\S+)");
    private static final List<String> WRITERS = List.of("-o", "--output", "--plot", ">");

    /** Returns the commands of a page that run {@code ./padic}. */
    static List<Transcript> in(List<String> page) {
        List<Transcript> found = new ArrayList<>();
        boolean inBlock = false;
        for (String line : page) {
            if (line.startsWith("```")) {
                inBlock = line.strip().equals("```console");
            } else if (inBlock && line.startsWith("$ ")) {
                found.add(new Transcript(line.substring(2), new ArrayList<>()));
            } else if (inBlock) {
                found.get(found.size() - 1).expected().add(line);
            }
        }
        return found.stream()
                .filter(transcript -> transcript.command().contains("./padic "))
                .toList();
    }

    /** Runs the command, and returns the worst status. The files that it writes go to a directory, where later commands find them. */
    Run run(Path directory) throws IOException {
        Run run = new Run(0, "", "");
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(command); word.find(); ) {
            if ("|".equals(word.group(3))) {
                run = stage(words, run);
                words.clear();
            } else if (!word.group().startsWith("#")) {
                String text = word.group(3) != null ? word.group(3) : word.group(word.group(1) != null ? 1 : 2);
                boolean written = !words.isEmpty() && WRITERS.contains(words.get(words.size() - 1));
                boolean ours = text.matches("[\\w-]+\\.\\w+") && Files.exists(directory.resolve(text));
                words.add(
                        written || ours
                                ? directory.resolve(Path.of(text).getFileName()).toString()
                                : text);
            }
        }
        return stage(words, run);
    }

    private static Run stage(List<String> words, Run before) throws IOException {
        int end = words.contains(">") ? words.indexOf(">") : words.size();
        List<String> args = words.subList(1, end);
        assertThat(words.get(0)).as("a program that this test can run").isIn("echo", "./padic");
        Run run = words.get(0).equals("echo")
                ? new Run(0, String.join(" ", args) + "\n", "")
                : Run.with(before.out(), args);
        if (end < words.size()) {
            Files.writeString(Path.of(words.get(end + 1)), run.out());
        }
        return new Run(
                Math.max(before.status(), run.status()), end < words.size() ? "" : run.out(), before.err() + run.err());
    }

    /** Tells whether the output is as documented, where a line {@code ...} stands for any run of lines. */
    boolean matches(String output) {
        return matches(
                String.join("\n", expected).stripTrailing().lines().toList(),
                output.stripTrailing().lines().toList());
    }

    private static boolean matches(List<String> pattern, List<String> lines) {
        if (pattern.isEmpty()) {
            return lines.isEmpty();
        }
        List<String> rest = pattern.subList(1, pattern.size());
        if (pattern.get(0).strip().equals("...")) {
            return IntStream.rangeClosed(0, lines.size()).anyMatch(k -> matches(rest, lines.subList(k, lines.size())));
        }
        return !lines.isEmpty()
                && pattern.get(0).stripTrailing().equals(lines.get(0).stripTrailing())
                && matches(rest, lines.subList(1, lines.size()));
    }
}
