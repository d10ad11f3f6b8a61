package org.padiclinalg.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.PadicPolynomial;
import org.padiclinalg.Side;
import org.padiclinalg.number.Padic;

class VerificationTest {
    private static final PadicMatrix M = PadicMatrix.of(7, 5, new long[][] {{2, 1}, {0, 3}});

    @Test
    void aPolynomialThatIsWrongInItsLastDigitFails() {
        PadicPolynomial right = PadicPolynomial.of(7, 5, 6, -5);
        PadicPolynomial wrong = PadicPolynomial.of(7, 5, 6 + 2401, -5);
        assertThat(Verification.killsVector(right, M)).isTrue();
        assertThat(Verification.killsVector(wrong, M)).isFalse();
        assertThat(Verification.isProduct(M.factor(), right)).isTrue();
        assertThat(Verification.isProduct(M.factor(), wrong)).isFalse();
    }

    @Test
    void aDeterminantOfTheWrongSignFails() {
        assertThat(Verification.isDeterminant(Padic.of(7, 5, 6), M)).isTrue();
        assertThat(Verification.isDeterminant(Padic.of(7, 5, -6), M)).isFalse();
    }

    @Test
    void aKernelDependsOnItsSideAndPower() {
        PadicMatrix nilpotent = PadicMatrix.of(7, 5, new long[][] {{0, 1}, {0, 0}});
        PadicMatrix first = PadicMatrix.of(7, 5, new long[][] {{1, 0}});
        assertThat(Verification.annihilates(nilpotent, 1, first, Side.RIGHT)).isTrue();
        assertThat(Verification.annihilates(nilpotent, 1, first, Side.LEFT)).isFalse();
        assertThat(Verification.annihilates(nilpotent, 2, first, Side.LEFT)).isTrue();
    }
}
