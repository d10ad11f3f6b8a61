package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/** A well-conditioned eigenvalue inside a cluster, where the margin is positive again. */
class HolesTest {
    /** The block has the margin -1 on its own circle, of valuation 4, and 1 on that of valuation 6. */
    private static PadicMatrix withHole(Planted planted, BigInteger centre) {
        BigInteger[][] blocks =
                Planted.diagonal(List.of(SmallOperators.risingInside(planted, 2), Planted.jordan(planted.power(6), 1)));
        return planted.hidden(ExactResolvent.plusScalar(blocks, centre));
    }

    @ParameterizedTest
    @CsvSource({"2,0", "3,0", "5,0", "2,16", "2,48", "3,81", "5,625", "5,4375", "5,626"})
    void theEigenvalueInAHoleHasAllItsDigits(int p, int centre) {
        Planted planted = new Planted(centre, p, 7);
        PadicMatrix m = withHole(planted, BigInteger.valueOf(centre));
        Padic value = Padic.of(p, 7, centre + planted.power(6).longValueExact());
        for (Settings settings : planted.backends()) {
            Eigensystem system = m.with(settings).eigen(Side.RIGHT);
            assertThat(system.holdsFor(m)).isTrue();
            assertThat(system.eigenvalues())
                    .extracting(Eigenvalue::toString)
                    .containsExactlyInAnyOrder(value.toString(), value.truncate(3) + " (multiplicity 3)");
            assertThat(m.with(settings).factor())
                    .filteredOn(Factor::isIrreducible)
                    .extracting(factor -> factor.polynomial().coefficients())
                    .containsExactly(List.of(value.negate()));
            assertThat(m.with(settings).schur().holdsFor(m)).isTrue();
        }
    }

    @Test
    void aHoleAboutZeroIsCutOffThoughTheSlopesAroundItAreOpen() {
        PadicMatrix m = withHole(new Planted(0, 5, 7), BigInteger.ZERO);
        assertThat(m.slopes()).containsExactly(new Slope(4, Rational.of(7, 2), false));
        assertThat(m.factor()).extracting(Factor::slope).contains(new Slope(1, Rational.of(6), true));
        assertThat(m.project(Rational.of(11, 2)).basis().rows()).isEqualTo(3);
        assertThatThrownBy(() -> m.project(Rational.of(4))).isInstanceOf(PrecisionException.class);
    }

    @Test
    void aListOfSlopesEndsAtItsFirstLowerBound() {
        assertThat(withHole(new Planted(0, 5, 7), BigInteger.ZERO).slopes())
                .singleElement()
                .satisfies(slope -> assertThat(slope.determined()).isFalse());
    }
}
