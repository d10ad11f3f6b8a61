package org.padiclinalg.text;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsTest {
    private static final String MARKET = "%%MatrixMarket matrix ";

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("", "no matrix"),
                arguments("1 2\n3", "line 2, column 1: row 2 has 1 entry"),
                arguments("[1 + O(5^3)]", "line 1, column 6: the prime here is 5, but ReadOptions.withPrime says 7"),
                arguments("[1 + O(6^3)]", "not a power of a prime"),
                arguments("[1 + 7 + ... + O(7^9)]", "line 1, column 10: the dots"),
                arguments("1 2\n\u22ee \u22ee\n3 4", "the dots"),
                arguments("1,2\n3,1.2E+15", "line 2, column 3: 1.2E+15 is a decimal"),
                arguments("1 2\n3 .5", "decimal"),
                arguments("1 1/0", "divides by zero"),
                arguments("30 x 30 dense matrix over 7-adic Field with capped relative precision 20", "M.str()"),
                arguments("[1 + O(7^3) x]", "'x' is not a number"),
                arguments("[7*(1 + O(7^3))]", "multiply it out"),
                arguments("[1, 2; 3, 4]~", "expected the end"),
                arguments("[1, 2; 3, 4] * 2", "nothing is run as code"),
                arguments("[system(\"ls\")]", "nothing is run as code"),
                arguments("A = [1, 2; 3, 4];\nA[1, 1] = 5;", "nothing is run as code"),
                arguments("sage: A = matrix([[1, 2], [3, 4]])\nsage: A.swap_rows(0, 1)", "not run"),
                arguments("[[1, 2], [3, 4]", "ends where"),
                arguments("matrix(GF(49), [[1]])", "not prime"),
                arguments("matrix(2, 2, [1, 2, 3])", "the list has 3"),
                arguments("[...018]", "not a digit in base 7"),
                arguments(MARKET + "array integer general\n2 1\n1", "fewer entries"),
                arguments(MARKET + "array integer general\n1 1\n1\n2", "more entries"),
                arguments(MARKET + "array complex general\n1 1\n1 0", "'complex'"),
                arguments(MARKET + "coordinate integer general\n2 2 1\n0 1 5", "counts from 1"),
                arguments("{\"matrix\": [[1, 2.5]]}", "line 1, column 17: 2.5 is a decimal"),
                arguments("{\"matrix\": [[1, null]]}", "not null"),
                arguments("{\"matrix\": [[\"1 2\"]]}", "the end of the entry"),
                arguments("{\"matrix\": [1, 2]}", "list of rows"),
                arguments("{\"matrix\": [[1]], \"matrix\": [[2]]}", "comes twice"),
                arguments("{\"matrix\": [[1 2]]}", "not valid JSON"),
                arguments("{\"T\": [[1]], \"U\": [[1]]}", "only T, U"));
    }

    static Stream<Arguments> ambiguities() {
        return Stream.of(
                arguments("T = [1, 2; 3, 4];\nU = [1, 0; 0, 1];", "T on line 1, U on line 2"),
                arguments("kinds = [[1, \"a\"]];\nT = [1, 2; 3, 4];\nU = [1, 0; 0, 1];", "T on line 2, U on line 3"),
                arguments("[1 2]\n[3 4]\n\n[5 6]\n[7 8]", "several matrices"),
                arguments("1 2\n3 4\n# U\n5 6\n7 8", "several matrices"),
                arguments("(\n[1 2]  [5 6]\n[3 4], [7 8]\n)", "second matrix"),
                arguments("[[1, 2] [3, 4]]", "a column"),
                arguments("Matrix(K, 2, [1, 2, 3, 4, 5, 6])", "different ways"),
                arguments("[12 3\n4]\n[56 7\n8]", "cut a number"),
                arguments("[12 3\n4]\n[56 78]", "cut a number"),
                arguments("1,5;2,5\n3,5;4,5", "decimal commas"),
                arguments("1,234 5,678", "thousands"),
                arguments("\"1,234\",5", "thousands"),
                arguments("1 234\t5\n6 789\t1", "thousands"),
                arguments("1\u00a0234 5\n6\u00a0789 1", "thousands"),
                arguments("1,,2\n3,,4", "is empty"),
                arguments("\t1\t2\n3\t\t4\n5\t6\t", "empty cells"),
                arguments(",0,1\n0,5,6\n1,7,8", "empty cells"),
                arguments(",a,b\n3,5,6\n4,7,8", "label"),
                arguments("id,a,b\n1,5,6\n2,7,8", "label"),
                arguments("l,2\n3,4\n5,6", "row with a mistake"),
                arguments("1 2\n3 4\nNaN NaN", "row with a mistake"),
                arguments("1,2\n#N/A,4", "error mark"),
                arguments("1,2,#####\n3,4,#####", "error mark"),
                arguments("1,(3)\n4,5", "negative number in brackets"),
                arguments("$1,$2\n3,4", "row with a mistake"),
                arguments("1,2024-03-07", "date"),
                arguments("1,3/7/2024", "date"),
                arguments("1 - 2 3", "sign of the next"),
                arguments("[O(7^3) - 2 + O(7^3)]", "next entry"),
                arguments("[2 +3*7 + O(7^3)]", "may join two terms"),
                arguments("1 2 // 3", "fraction or a comment"),
                arguments(MARKET + "coordinate integer symmetric\n2 2 2\n2 1 5\n1 2 5", "given twice"));
    }

    /** The inputs are suppliers, which keeps them out of the names of the tests. */
    static Stream<Arguments> excesses() {
        return Stream.<Supplier<String>>of(
                        () -> "[7^999999999999]",
                        () -> "[1, (7^100000)^100000]",
                        () -> "[1/7^100000]",
                        () -> "[1 + O(7^2000000000)]",
                        () -> "9".repeat(Limits.MAX_DIGITS + 1),
                        () -> "7^180000 ".repeat(10_000),
                        () -> "[".repeat(100_000),
                        () -> "(".repeat(100_000),
                        () -> "[" + "K!".repeat(100_000),
                        () -> "matrix(900000000, 900000000)",
                        () -> MARKET + "array integer general\n900000000 2\n1",
                        () -> MARKET + "coordinate integer general\n20000 20000 0",
                        () -> "{\"precision\": 2000000000, \"matrix\": [[1]]}",
                        () -> "{\"other\": " + "[".repeat(100_000))
                .map(Arguments::of);
    }

    @ParameterizedTest
    @MethodSource({"faults", "ambiguities"})
    void namesTheCause(String text, String cause) {
        assertThatThrownBy(() -> MatrixReader.parse(text, Samples.FLAGS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("excesses")
    void namesTheLimit(Supplier<String> text) {
        assertThatThrownBy(() -> MatrixReader.parse(text.get(), Samples.FLAGS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limit");
    }

    @Test
    void namesBothPrimes() {
        assertThatThrownBy(() -> MatrixReader.parse("[O(7^2)\n O(5^2)]"))
                .hasMessageStartingWith("line 2, column 2: the prime here is 5, but at line 1, column 2 it is 7");
    }
}
