package org.padiclinalg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An assumption about the input stands in the result, and on standard error. */
class WarningsTest {
    private static final String DOUBTFUL = "[1 + s + O(s^3), 0; 0, 2 + O(s^3)]";
    private static final String PLAIN = "[1, 0; 0, 2] + O(5^3)";
    private static final String ASSUMPTION = "line 1, column 6: taking 's' as the name of the prime 5";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"det", "eigen --verify", "convert", "kernel --stats", "joint"})
    void jsonHasThemOnlyIfThereAreAny(String command) {
        Run run = Run.of(DOUBTFUL, command + " -p 5 --format json");
        List<String> warnings = run.values("/warnings/#");
        assertThat(warnings).singleElement().asString().contains(ASSUMPTION);
        assertThat(run.err()).isEqualTo("padic: warning: " + warnings.get(0) + "\n");
        assertThat(Run.of(PLAIN, command + " --format json").clean()).doesNotContain("warnings");
    }

    @ParameterizedTest
    @CsvSource({"text,#", "gp,\\\\", "sage,#", "magma,//", "oscar,#", "latex,%"})
    void theOtherFormatsStartWithACommentAndStillReadBack(String format, String mark) {
        String out = Run.of(DOUBTFUL, "convert -p 5 --format " + format).out();
        assertThat(out).startsWith(mark + " Warning: " + ASSUMPTION);
        assertThat(Run.of(out, "det --format json").clean()).contains("\"value\":\"12\"");
    }

    @Test
    void textFromTheInputStaysInsideTheComment() {
        String out = Run.of(PLAIN + "\nsee(\u2028quit)\\", "det --format gp").out();
        assertThat(out.lines()).hasSize(2).first().asString().contains("'see( quit)/'");
    }

    @Test
    void eachLineOfABatchHasItsOwn() {
        String plain = "{\"matrix\":[[\"1 + O(5^2)\"]]}\n";
        Run run = Run.of(plain + plain.replace("5^", "s^") + plain, "det -p 5");
        assertThat(run.out().lines().map(line -> line.contains("\"warnings\":[\"line 2,")))
                .containsExactly(false, true, false);
        Run field = Run.of(plain.repeat(3), "det --modulus 1,1");
        assertThat(field.out().lines()).hasSize(3).allMatch(line -> line.contains("leading 1"));
        assertThat(field.err().lines()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"solve,--rhs", "project,--apply"})
    void aSecondMatrixWarnsInEveryResult(String command, String flag) throws IOException {
        String line = "{\"p\":5,\"precision\":3,\"matrix\":[[1,0],[0,2]]}\n";
        Run run = Run.of(line + line, command, flag, file("b.gp", DOUBTFUL));
        assertThat(run.values("/warnings/#"))
                .hasSize(2)
                .allMatch(warning -> warning.startsWith(flag + ": " + ASSUMPTION));
        assertThat(run.err().lines()).hasSize(1);
    }

    @Test
    void jointNamesTheMatrix() throws IOException {
        Run run = Run.of("", "joint -p 5 --format json", file("first.gp", PLAIN), file("second.gp", DOUBTFUL));
        assertThat(run.values("/warnings/#")).singleElement().asString().contains("second.gp: " + ASSUMPTION);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\"typed\":true,"})
    void aReplyOfTheServerHasOneList(String typed) {
        Run run = Run.of(
                "{\"id\":1,\"command\":\"det\"," + typed + "\"options\":{\"p\":5,\"method\":\"power\"},\"text\":\""
                        + DOUBTFUL + "\"}\n",
                "serve");
        assertThat(run.out()).containsOnlyOnce("\"warnings\"").contains("\"determinant\"");
        assertThat(run.values("/warnings/#"))
                .satisfiesExactly(
                        own -> assertThat(own).contains("--method"),
                        input -> assertThat(input).startsWith(ASSUMPTION));
    }
}
