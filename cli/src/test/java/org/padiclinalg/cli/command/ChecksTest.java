package org.padiclinalg.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.PadicPolynomial;
import org.padiclinalg.Side;
import org.padiclinalg.number.Padic;

class ChecksTest {
    private static final PadicMatrix M = PadicMatrix.of(7, 5, new long[][] {{2, 1}, {0, 3}});

    @Test
    void aPolynomialThatIsWrongInItsLastDigitFails() {
        PadicPolynomial right = PadicPolynomial.of(7, 5, 6, -5);
        PadicPolynomial wrong = PadicPolynomial.of(7, 5, 6 + 2401, -5);
        assertThat(Checks.killsVector(right, M)).isTrue();
        assertThat(Checks.killsVector(wrong, M)).isFalse();
        assertThat(Checks.isProduct(M.factor(), right)).isTrue();
        assertThat(Checks.isProduct(M.factor(), wrong)).isFalse();
    }

    @Test
    void aDeterminantOfTheWrongSignFails() {
        assertThat(Checks.isDeterminant(Padic.of(7, 5, 6), M)).isTrue();
        assertThat(Checks.isDeterminant(Padic.of(7, 5, -6), M)).isFalse();
    }

    @Test
    void aKernelDependsOnItsSideAndPower() {
        PadicMatrix nilpotent = PadicMatrix.of(7, 5, new long[][] {{0, 1}, {0, 0}});
        PadicMatrix first = PadicMatrix.of(7, 5, new long[][] {{1, 0}});
        assertThat(Checks.annihilates(nilpotent, 1, first, Side.RIGHT)).isTrue();
        assertThat(Checks.annihilates(nilpotent, 1, first, Side.LEFT)).isFalse();
        assertThat(Checks.annihilates(nilpotent, 2, first, Side.LEFT)).isTrue();
    }
}
