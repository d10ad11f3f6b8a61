package org.padiclinalg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.number.Padic;

class ResultsTest {
    private static Run json(String input, String line) {
        Run run = Run.of(input, line + " --format json --verify");
        run.clean();
        assertThat(run.values("/verified")).containsExactly("true");
        return run;
    }

    @Test
    void schurIsFullByDefaultAndNamesTheFields() {
        Run run = json("", "schur " + Run.FROBENIUS);
        assertThat(run.values("/blocks/#/size")).containsExactly("1", "2", "1");
        assertThat(run.values("/blocks/#/status")).containsOnly("irreducible");
        assertThat(run.values("/blocks/#/slope")).containsExactly("0", "1/2", "1");
        assertThat(run.values("/blocks/1/(e|f)")).containsExactly("2", "1");
        assertThat(run.values("/blocks/1/polynomial/0/value")).containsExactly("5");
    }

    @Test
    void theWeakFormLeavesTheSmallEigenvaluesTogether() {
        Run run = json("", "schur --form weak " + Run.FROBENIUS);
        assertThat(run.values("/blocks/#/size")).containsExactlyInAnyOrder("1", "3");
        assertThat(run.values("/blocks/#/status")).contains("unresolved");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lifting", "schur", "power", "classical"})
    void closeEigenvaluesKeepEveryDigit(String method) {
        Run run = json("", "eigen --stats --backend bigint --method " + method + " " + Run.CLOSE);
        assertThat(run.values("/eigenvalues/#/(value|precision)")).containsExactly("1", "6", "26", "6");
        assertThat(run.values("/eigenvalues/#/vectorPrecision")).containsExactly("4", "4");
        assertThat(run.values("/stats/(backend|method)")).containsExactly("bigint", method);
    }

    @Test
    void textAndScriptsCutEigenvectorsToTheDeterminedDigits() {
        assertThat(Run.of("", "eigen " + Run.CLOSE).clean()).contains("right eigenvector (1, 0) + O(5^4)");
        assertThat(Run.of("", "eigen --format gp " + Run.CLOSE).clean()).contains("Mat([1 + O(5^4), O(5^4)])");
    }

    @Test
    void theSideChoosesTheVectors() {
        assertThat(json("[1, 1; 0, 2]", "eigen -p 7 -N 2").values("/eigenvalues/0/vectors/0/#"))
                .containsExactly("1", "0");
        assertThat(json("[1, 1; 0, 2]", "eigen -p 7 -N 2 --side left").values("/eigenvalues/0/vectors/0/#"))
                .containsExactly("1", "48");
    }

    @Test
    void fieldsComeByDefaultOnlyForOneSmallMatrix() {
        Run run = json("", "eigen " + Run.FROBENIUS);
        assertThat(run.values("/outside/#/(size|slope)")).containsExactly("2", "1/2");
        assertThat(run.values("/fields/#/(degree|e|f)")).containsExactly("2", "2", "1");
        assertThat(Run.of("", "eigen --no-fields " + Run.FROBENIUS).clean()).contains("--fields gives");
        assertThat(Run.of("", "eigen examples/batch.jsonl").clean()).doesNotContain("fields");
        assertThat(Run.of("", "eigen --fields examples/batch.jsonl").values("/fields/#/(e|f)"))
                .containsExactly("1", "2", "2", "1");
        assertThat(Run.of(Run.of("", "random -p 7 -N 3 -n 101").clean(), "eigen")
                        .clean())
                .contains("--fields gives");
    }

    @Test
    void theSlopesOfU2AreThoseOfTheFormula() {
        Run run = json("", "newton examples/u2.gp");
        assertThat(run.values("/blocks/#/slope"))
                .containsExactly("0", "3", "7", "13", "15", "17", "25", "29", "31", "33", "37", "47");
        assertThat(run.values("/blocks/#/determined")).containsOnly("true");
    }

    @Test
    void frobeniusGivesTheZetaNumerator() {
        Run run = json("", "charpoly " + Run.FROBENIUS);
        long[] expected = {25, -5, 0, -1};
        for (int k = 0; k < expected.length; k++) {
            int precision =
                    Integer.parseInt(run.values("/coefficients/#/precision").get(k));
            assertThat(precision).isGreaterThanOrEqualTo(6);
            assertThat(run.values("/coefficients/#/value").get(k))
                    .isEqualTo(Padic.of(5, precision, expected[k]).value().toString());
        }
        assertThat(json("", "factor " + Run.FROBENIUS).values("/factors/#/degree"))
                .containsExactly("1", "2", "1");
    }

    @Test
    void exactEntriesGetAllTheDigitsAskedFor() {
        String jordan = "[1, 1; 0, 1]";
        assertThat(json(jordan, "eigen -p 3 -N 6").values("/eigenvalues/#/precision"))
                .containsExactly("3");
        assertThat(json(jordan, "eigen -p 3 -N 6 --exact").values("/eigenvalues/#/precision"))
                .containsExactly("6");
        assertThat(json("[1, 0; 0, 1024]", "newton -p 2 -N 3 --exact").values("/blocks/#/slope"))
                .containsExactly("0", "10");
        assertThat(json("[1/4, 0; 0, 3]", "det -p 2 -N 5 --exact").values("/determinant/.*"))
                .containsExactly("3/4", "5");
        assertThat(json("[1/4, 0; 0, 3]", "charpoly -p 2 -N 5 --exact").values("/coefficients/#/precision"))
                .containsExactly("5", "5");
        assertThat(json("[0, 1/2; 1, 0]", "factor -p 2 -N 4 --exact").values("/factors/#/slope"))
                .containsExactly("-1/2");
    }

    @Test
    void eliminationsHaveTheirKnownAnswers() {
        String singular = "[1, 2; 2, 4]";
        assertThat(json("[7, 0; 0, 1]", "inverse -p 7 -N 5").values("/inverse/.*"))
                .containsExactly("1/7", "0", "0", "1", "3");
        assertThat(json(singular, "svd -p 7 -N 2").values("/(valuations/#|rank)"))
                .containsExactly("0", "2", "1");
        assertThat(json(singular, "kernel -p 7 -N 2").values("/basis/#/#")).containsExactly("47", "1");
        assertThat(json("[7, 1; 0, 7]", "qr --pivot -p 7 -N 3").values("/columnOrder/#"))
                .containsExactly("2", "1");
        assertThat(json("[0, 1; 0, 1]", "qr --strict -p 7 -N 3").values("/R/1/#"))
                .containsOnly("0");
        assertThat(json("[0, 1; 0, 0]", "gze -p 7 -N 3").values("/atMost")).containsExactly("2");
        assertThat(json("", "hessenberg " + Run.FROBENIUS).values("/T/(2/0|3/0|3/1)"))
                .containsExactly("0", "0", "0");
    }

    @Test
    void aRightHandSideKeepsItsOwnPrecisionOrTakesThatOfTheMatrix() {
        assertThat(json("[3; 52]", "solve --rhs - " + Run.CLOSE).values("/solution/.*"))
                .containsExactly("3", "2", "6", "6", "6");
        assertThat(json("[3 + O(5^2); 2 + O(5^2)]", "solve --rhs - " + Run.CLOSE)
                        .values("/solution/.*"))
                .containsExactly("3", "2", "2", "2", "2");
    }

    @Test
    void statisticsCountTheRounds() {
        String split = Run.of("", "random -p 101 -N 8 -n 5 --kind split").clean();
        assertThat(Integer.parseInt(json(split, "schur --method fast-qr --stats")
                        .values("/stats/rounds")
                        .get(0)))
                .isBetween(4, 25);
        assertThat(json(split, "schur --stats").values("/stats/rounds")).containsExactly("0");
    }

    @Test
    void theTextSaysWhatThePrecisionDoesNotDecide() {
        String jordan = "[0, 1; 0, 0]";
        assertThat(Run.of(jordan, "eigen -p 3 -N 6").clean())
                .contains("1 cluster", "O(3^3), multiplicity 2", "--exact");
        assertThat(Run.of(jordan, "newton -p 3 -N 6").clean()).contains("slope >= 3", "only a lower bound");
        assertThat(Run.of(jordan, "factor -p 3 -N 6").clean()).contains("degree 2, unresolved", "too low");
        assertThat(Run.of("", "schur --form weak " + Run.FROBENIUS).clean()).contains("--form full does");
    }

    @Test
    void aLargeMatrixIsSummarisedUnlessAllIsAskedFor() {
        String large = Run.of("", "random -p 7 -N 10 -n 50").clean();
        assertThat(Run.of(large, "hessenberg").clean()).contains("T is 50 x 50").hasSizeLessThan(1000);
        assertThat(Run.of(large, "hessenberg --all").clean().lines().filter(line -> line.startsWith("[")))
                .hasSize(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "gp", "sage", "magma", "oscar"})
    void whatConvertPrintsItReadsBack(String format) {
        String input =
                "{\"name\":\"a \\\"b\\\"\",\"p\":\"7\",\"precision\":3,\"matrix\":[[\"1/7\",\"0\"],[\"5\",\"49\"]]}\n";
        String printed = Run.of(input, "convert --format " + format).clean();
        assertThat(Run.of(printed, "convert --format json").clean()).isEqualTo(input);
    }

    @Test
    void samplesFollowTheirSeeds() {
        String batch = Run.of("", "random -p 7 -N 5 -n 3 --seed 4 --count 2").clean();
        assertThat(batch.lines().distinct()).hasSize(2);
        assertThat(batch)
                .endsWith(Run.of("", "random -p 7 -N 5 -n 3 --seed 5 --format json")
                        .clean());
    }
}
