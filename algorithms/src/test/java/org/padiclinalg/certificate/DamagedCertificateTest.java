package org.padiclinalg.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Result;
import org.padiclinalg.Settings;
import org.padiclinalg.Side;
import org.padiclinalg.number.RationalMatrix;

/** A damaged certificate gets a verdict quickly, and no damage to a witness makes a false claim valid. */
class DamagedCertificateTest {
    private static final Pattern TOKEN =
            Pattern.compile("\"[^\"]*\"(?!:)(?=[,\\]}])|(?<=[:,\\[])-?\\d+|true|false|null|\\[[^\\[\\]{}]*]");
    private static final List<String> INTEGERS = List.of(
            "0",
            "1",
            "2",
            "3",
            "-1",
            "-7",
            "40",
            "5000",
            "-5000",
            "1000000",
            "268435456",
            "-268435456",
            "4294967296",
            "36028797018963968",
            "9223372036854775807",
            "-9223372036854775808");
    private static final List<String> OTHERS = List.of(
            "null",
            "true",
            "false",
            "[]",
            "{}",
            "[[]]",
            "[0]",
            "[\"1\"]",
            "1.5",
            "\"\"",
            "\"1/0\"",
            "\"1/2\"",
            "\"-1/3\"",
            "\"1/1000000007\"",
            "\"x\"",
            "1e400");
    private static final int ROUNDS = Integer.getInteger("padic.damages", 40);

    /** Changes from one to three values, from some place on. */
    private static String damaged(String line, int from, Random random) {
        String text = line;
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            Matcher tokens = TOKEN.matcher(text);
            List<int[]> places = new ArrayList<>();
            for (int at = from;
                    tokens.find(at);
                    at = text.charAt(tokens.start()) == '[' ? tokens.start() + 1 : tokens.end()) {
                places.add(new int[] {tokens.start(), tokens.end()});
            }
            int[] place = places.get(random.nextInt(places.size()));
            String integer = INTEGERS.get(random.nextInt(INTEGERS.size()));
            String ofItsKind = text.charAt(place[0]) == '"' ? '"' + integer + '"' : integer;
            text = text.substring(0, place[0])
                    + (random.nextInt(4) == 0 ? OTHERS.get(random.nextInt(OTHERS.size())) : ofItsKind)
                    + text.substring(place[1]);
        }
        return text;
    }

    @ParameterizedTest
    @EnumSource(CertifiedCases.Knowledge.class)
    void anyDamageGetsAVerdict(CertifiedCases.Knowledge knowledge) {
        Random random = new Random(knowledge.name().hashCode());
        Set<Boolean> verdicts = new HashSet<>();
        for (int seed = 0; seed < 6; seed++) {
            for (String line : new CertifiedCases(seed, seed, 5).lines(knowledge, Settings.defaults())) {
                assertThat(CheckerFuzzer.fault(line.substring(0, random.nextInt(line.length()))))
                        .isPresent();
                for (int round = 0; round < ROUNDS; round++) {
                    verdicts.add(
                            CheckerFuzzer.fault(damaged(line, round % 2 == 0 ? 0 : line.indexOf("\"witness\""), random))
                                    .isEmpty());
                }
            }
        }
        assertThat(verdicts).containsExactlyInAnyOrder(true, false);
    }

    /** The example of docs/proofs.md. A lift moves its small eigenvalue by 5^7 times a unit. */
    @Test
    void noWitnessProvesADigitThatALiftChanges() {
        PadicMatrix m = PadicMatrix.of(
                BigInteger.valueOf(5), new int[][] {{1, 3}, {4, 9}}, RationalMatrix.of(new long[][] {{2, 0}, {0, 5}}));
        Random random = new Random(1);
        List<Result<?>> results =
                List.of(Result.of(m, same -> same.eigen(Side.RIGHT)), Result.of(m, PadicMatrix::factor));
        for (Result<?> result : results) {
            String line = result.certificate().orElseThrow().toString();
            String forged = line.replaceFirst("\"precision\":7", "\"precision\":8");
            assertThat(CheckerFuzzer.fault(line)).isEmpty();
            for (int round = 0; round < 25 * ROUNDS; round++) {
                String text = damaged(forged, forged.indexOf("\"witness\""), random);
                assertThat(CheckerFuzzer.fault(text)).as(text).isPresent();
            }
        }
    }
}
