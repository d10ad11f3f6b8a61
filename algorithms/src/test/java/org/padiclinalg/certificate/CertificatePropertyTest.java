package org.padiclinalg.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Result;
import org.padiclinalg.Settings;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.work.Cutoffs;

/** The certificate of every case is valid, and proves no more than its result says. */
class CertificatePropertyTest {
    private static final Pattern VALUE = Pattern.compile("\\{\"value\":\\[?\"([-\\d]+)(?:/(\\d+))?\"[^:]*:(-?\\d+)");
    private static final Pattern PRIME = Pattern.compile("\"p\":\"(\\d+)\"");

    private static Optional<String> fault(String line) {
        return CheckerFuzzer.fault(line, Settings.defaults());
    }

    @ParameterizedTest
    @EnumSource(CertifiedCases.Knowledge.class)
    void smallMatricesOnEveryBackend(CertifiedCases.Knowledge knowledge) {
        for (int seed = 0; seed < Integer.getInteger("padic.certificates", 14); seed++) {
            Settings settings = Settings.defaults()
                    .withBackend(List.of("long", "radix", "bigint").get(seed % 3));
            for (String line : new CertifiedCases(seed, seed % 7, 2 + seed % 5).lines(knowledge, settings)) {
                assertThat(fault(line)).as("seed %s: %s", seed, line).isEmpty();
                assertThat(forgeries(line, knowledge != CertifiedCases.Knowledge.ALL_EXACT))
                        .allSatisfy(
                                forged -> assertThat(fault(forged)).as(forged).isPresent());
            }
        }
    }

    /** Each size is above one more of the cutoffs that count rows. The 80 digits are beyond a word, and the first try at slopes. */
    static Stream<Object[]> largerCases() {
        return Stream.of(
                new Object[] {Cutoffs.CLASSICAL_ROWS, 80, CertifiedCases.Knowledge.ONE_PRECISION},
                new Object[] {Cutoffs.CLASSICAL_ROWS + 1, 200, CertifiedCases.Knowledge.ONE_PRECISION},
                new Object[] {Cutoffs.CLASSICAL_ROWS + 1, 30, CertifiedCases.Knowledge.EXTENSION_WITH_MANY},
                new Object[] {Cutoffs.CLASSICAL_ROWS + 3, 8, CertifiedCases.Knowledge.SOME_EXACT},
                new Object[] {Cutoffs.PANEL + 2, 70, CertifiedCases.Knowledge.ALL_EXACT},
                new Object[] {Cutoffs.PRESELECTED_ROWS + 1, 70, CertifiedCases.Knowledge.ONE_PRECISION},
                new Object[] {Cutoffs.PRESELECTED_ROWS + 1, 8, CertifiedCases.Knowledge.MANY_PRECISIONS},
                new Object[] {Cutoffs.CLASSICAL_ROWS_IN_A_WORD + 1, 8, CertifiedCases.Knowledge.ONE_PRECISION});
    }

    @ParameterizedTest
    @MethodSource("largerCases")
    void matricesBeyondTheCutoffs(int n, int digits, CertifiedCases.Knowledge knowledge) {
        assertThat(new CertifiedCases(digits, n, digits)
                        .lines(knowledge, Settings.defaults()).stream().map(CertificatePropertyTest::fault))
                .isNotEmpty()
                .containsOnly(Optional.empty());
    }

    /**
     * Returns the line with each value wrong in its last digit, and with each given a digit more. Exact entries are left out of
     * the second, since their witness is for a higher working precision.
     */
    private static List<String> forgeries(String line, boolean sharp) {
        BigInteger p = new BigInteger(
                PRIME.matcher(line).results().findFirst().orElseThrow().group(1));
        List<String> forged = new ArrayList<>();
        for (MatchResult value : VALUE.matcher(line).results().toList()) {
            int precision = Integer.parseInt(value.group(3));
            boolean fraction = value.group(2) != null;
            Rational x = new Rational(new BigInteger(value.group(1)), new BigInteger(fraction ? value.group(2) : "1"));
            BigInteger power = p.pow(Math.abs(precision - 1));
            Rational wrong = x.add(precision > 0 ? Rational.of(power) : new Rational(BigInteger.ONE, power));
            forged.add(line.substring(0, value.start(1)) + wrong + line.substring(value.end(fraction ? 2 : 1)));
            if (sharp) {
                forged.add(line.substring(0, value.start(3)) + (precision + 1) + line.substring(value.end(3)));
            }
        }
        return forged;
    }

    @Test
    void aResultSaysThatItWasLimitedAndItsListenerStillHears() {
        List<String> heard = new ArrayList<>();
        Settings none = Settings.defaults().withBudget(0).withListener(new Listener() {
            @Override
            public void limited(String shortfall) {
                heard.add(shortfall);
            }
        });
        // The Newton polygon lies above the Hodge polygon, and the norm has too few digits to show it.
        PadicMatrix cycle = PadicMatrix.of(3, 2, new long[][] {{0, 0, 3}, {1, 0, 0}, {0, 3, 0}});
        UnramifiedMatrix m = UnramifiedMatrix.of(UnramifiedField.of(3, 1, 0), List.of(cycle));
        Result<List<Slope>> limited = Result.of(m.with(none), UnramifiedMatrix::semilinearSlopes);
        assertThat(limited.isLimited()).isTrue();
        assertThat(limited.limits()).hasSameElementsAs(heard);
        assertThat(Result.of(m, UnramifiedMatrix::semilinearSlopes).isLimited()).isFalse();
    }

    @Test
    void onlyTheValueOfACertifiedOperationHasACertificate() {
        PadicMatrix m = PadicMatrix.of(5, 6, new long[][] {{1, 2}, {3, 4}});
        assertThat(Result.of(m, PadicMatrix::inverse).certificate()).isEmpty();
        assertThat(Result.of(m, same -> same.determinant().negate()).certificate())
                .isEmpty();
    }
}
