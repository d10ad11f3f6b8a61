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

/** The commands slopes and project, the work budget, and exact input with repeated factors. */
class SpectralCommandsTest {
    /** Its ordinary projector is [1 -1/4; 0 0], and -1/4 is 156 modulo 5^4. */
    private static final String M = "[1,1;0,5]";

    private static final String NILPOTENT = "[0,1;0,0]";
    private static final String U2 = "examples/u2.gp";

    private static String line(String name, String matrix) {
        return "{\"name\":\"" + name + "\",\"p\":5,\"precision\":4,\"matrix\":" + matrix + "}\n";
    }

    private static Run json(String input, String line, Object... more) {
        Run run = Run.of(input, line + " --format json", more);
        run.clean();
        return run;
    }

    private static void assertRefused(Run run, int status, String reason) {
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("padic: ").contains(reason).hasLineCount(1);
    }

    @Test
    void slopesOfU2AreThoseOfTheFormula() {
        Run run = json("", "slopes --verify " + U2);
        assertThat(run.values("/slopes/#/slope")).startsWith("0", "3", "7", "13", "15", "17");
        assertThat(run.values("/slopes/[0-5]/determined")).containsOnly("true");
        assertThat(run.values("/verified")).containsExactly("true");
    }

    @Test
    void aLowerBoundIsMarkedAndExactInputRemovesIt() {
        assertThat(Run.of(NILPOTENT, "slopes -p 5 -N 6").clean())
                .contains("slope >= 3, multiplicity 2", "only a lower bound");
        assertThat(json(NILPOTENT, "slopes -p 5 -N 6").values("/slopes/0/.*")).containsExactly("2", "3", "false");
        assertThat(json("[0,1;78125,0]", "slopes -p 5 -N 6 --exact --verify").values("/slopes/0/.*|/verified"))
                .containsExactly("2", "7/2", "true", "true");
    }

    @Test
    void projectsOntoTheOrdinaryPartByDefault() {
        Run run = json(M, "project -p 5 -N 4");
        assertThat(run.values("/basis/#/#")).containsExactly("1", "0");
        assertThat(run.values("/restriction/#/#")).containsExactly("1");
        assertThat(run.values("/projector/matrix/#/#")).containsExactly("1", "156", "0", "0");
        assertThat(run.values("/projector/precision")).containsExactly("4");
        assertThat(Run.of(M, "project -p 5 -N 4 --verify").clean())
                .startsWith("Ordinary part")
                .contains("The dimension is 1 for every lift", "Verified: ");
    }

    @ParameterizedTest
    @CsvSource({"-1,0", "-1/2,0", "0,1", "1/3,1", "1/2,3", "0.5,3", "1,4", "100000000000000000000,4"})
    void theSlopeIsAnyFraction(String slope, int dimension) {
        Run run = json("", "project --verify " + Run.FROBENIUS + " --slope " + slope);
        assertThat(run.values("/basis/#/0")).hasSize(dimension);
        assertThat(run.values("/verified")).containsExactly("true");
    }

    @Test
    void appliesTheProjectorToRowsOrToOneColumn(@TempDir Path folder) throws IOException {
        Path rows = Files.writeString(folder.resolve("rows"), "[1,0;0,4;1,4]");
        Run run = json(M, "project -p 5 -N 4", "--apply", rows);
        assertThat(run.values("/images/matrix/#/#")).containsExactly("1", "0", "624", "0", "0", "0");
        assertThat(run.values("/projector/.*")).isEmpty();
        Path matrix = Files.writeString(folder.resolve("m"), M);
        assertThat(json("[3;4]", "project -p 5 -N 4 --apply -", matrix).values("/images/matrix/0/#"))
                .containsExactly("2", "0");
    }

    @Test
    void refusalsHaveTheirStatus(@TempDir Path folder) throws IOException {
        assertRefused(Run.of(NILPOTENT, "project -p 5 -N 6 --slope 3"), 3, "slopes up to 3 cannot be told");
        assertRefused(Run.of(M, "project -p 5 -N 4 --slope x"), 2, "--slope");
        assertRefused(Run.of(M, "project -p 5 -N 4 --slope 1/0"), 2, "--slope");
        assertRefused(Run.of("[1,2,3;4,5,6]", "project -p 5 -N 4"), 2, "square");
        assertRefused(Run.of("[1,2,3;4,5,6]", "slopes -p 5 -N 4"), 2, "square");
        assertRefused(Run.of(M, "project -p 5 -N 4 --apply -"), 2, "standard input");
        Path vectors = Files.writeString(folder.resolve("vectors"), "[1,2,3]");
        assertRefused(Run.of(M, "project -p 5 -N 4 --apply", vectors), 2, "has 3 entries");
        assertRefused(Run.of(M, "project -p 5 -N 4 --apply", folder.resolve("missing")), 2, "missing");
        assertRefused(Run.of(M, "charpoly -p 5 -N 4 --budget -1"), 2, "--budget");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gp", "sage", "magma", "oscar"})
    void scriptsNameEachResult(String format) {
        assertThat(Run.of(M, "project -p 5 -N 4 --format " + format).clean())
                .containsPattern("(?m)^B :?= ")
                .containsPattern("(?m)^restrictionM :?= ")
                .containsPattern("(?m)^projectorM :?= .*")
                .contains("156");
        assertThat(Run.of(NILPOTENT, "slopes -p 5 -N 6 --format " + format).clean())
                .containsPattern("(?m)^slopesM :?= .*2, 3, (0|[fF]alse)");
        assertThat(Run.of("", "charpoly --budget 0 " + U2 + " --format " + format)
                        .clean())
                .contains("limitedM", "--budget");
    }

    @Test
    void aBatchGoesOnAfterARefusal() {
        String input = line("a", "[[1,1],[0,5]]") + line("b", "[[0,1],[0,0]]") + line("c", "[[1,0],[0,125]]");
        Run run = Run.of(input, "project --slope 2");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.values("/name")).containsExactly("a", "b", "c");
        assertThat(run.values("/error")).singleElement().asString().contains("up to 2");
        assertThat(run.values("/projector/matrix/1/1")).containsExactly("1", "0");
        assertThat(json(input, "slopes").values("/slopes/#/slope")).containsExactly("0", "1", "2", "0", "3");
    }

    @Test
    void aResultSaysWhenTheBudgetHasLimitedIt() {
        Run poor = json("", "charpoly --budget 0 " + U2);
        Run rich = json("", "charpoly --budget 1e12 " + U2);
        assertThat(poor.values("/limited/setting")).containsExactly("--budget");
        assertThat(poor.values("/limited/reasons/#"))
                .singleElement()
                .asString()
                .contains("the input may determine more");
        assertThat(rich.values("/limited/.*")).isEmpty();
        assertThat(poor.values("/coefficients/#/precision")).isNotEqualTo(rich.values("/coefficients/#/precision"));
        assertThat(Run.of("", "charpoly --budget 0 " + U2).clean())
                .containsIgnoringWhitespaces("The work budget has limited this result", "--budget raises it.");
        assertThat(Run.of("", "charpoly " + U2).clean()).doesNotContain("budget");
    }

    @Test
    void inABatchOnlyTheLimitedResultSaysSo() {
        // The first has chi = (t^2 + 2)^2, and only some of its lifts split.
        String input = line("vague", "[[0,1,0,0],[0,0,1,0],[0,0,0,1],[-4,0,-4,0]]") + line("plain", "[[1,1],[0,5]]");
        List<String> results =
                Run.of(input, "schur --budget 0 --verify").clean().lines().toList();
        assertThat(results).extracting(result -> result.contains("\"limited\"")).containsExactly(true, false);
    }

    /** Two blocks of t^2 - 5 that are coupled, and a Jordan block at 3. */
    @Test
    void exactInputHasItsRepeatedFactors() {
        String m = "[0,5,1,0,0,0;1,0,0,1,0,0;0,0,0,5,0,0;0,0,1,0,0,0;0,0,0,0,3,1;0,0,0,0,0,3]";
        Run factors = json(m, "factor -p 5 -N 4 --exact --verify");
        assertThat(factors.values("/factors/#/coefficients/#/value"))
                .containsExactly("622", "622", "620", "0", "620", "0");
        assertThat(factors.values("/factors/#/status")).containsOnly("irreducible");
        assertThat(json(m, "factor -p 5 -N 4").values("/factors/#/status")).containsOnly("unresolved");
        assertThat(json(m, "eigen -p 5 -N 4 --exact --verify").values("/eigenvalues/#/(value|precision|multiplicity)"))
                .containsExactly("3", "4", "2");
        assertThat(json(m, "slopes -p 5 -N 4 --exact --verify").values("/slopes/#/(size|slope)"))
                .containsExactly("2", "0", "4", "1/2");
    }
}
