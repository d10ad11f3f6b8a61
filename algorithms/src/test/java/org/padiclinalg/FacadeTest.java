package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.similarity.Similarity;
import org.padiclinalg.similarity.StandardHessenberg;

/** The everyday operations on matrices and polynomials, and the settings that they run with. */
class FacadeTest {
    private static final BigInteger SEVEN = BigInteger.valueOf(7);
    private static final PadicMatrix M = of(4, new long[][] {{1, 2, 3}, {7, 14, 49}, {5, 0, 6}});

    private static PadicMatrix of(int precision, long[][] rows) {
        return PadicMatrix.of(7, precision, rows);
    }

    @Test
    void constructors() {
        assertThat(PadicMatrix.identity(SEVEN, 3, 2)).isEqualTo(of(3, new long[][] {{1, 0}, {0, 1}}));
        assertThat(PadicMatrix.identity(SEVEN, -2, 1)).isEqualTo(PadicMatrix.zero(SEVEN, -2, 1, 1));
        assertThat(PadicMatrix.zero(SEVEN, 3, 1, 2)).isEqualTo(of(3, new long[][] {{0, 0}}));
        assertThat(PadicMatrix.diagonal(List.of(Padic.of(7, 3, 2), Padic.of(7, 3, 49)))
                        .truncate(3))
                .isEqualTo(of(3, new long[][] {{2, 0}, {0, 49}}));
        assertThat(PadicMatrix.of(3, 3, M::get)).isEqualTo(M);
        assertThat(PadicMatrix.of(new Padic[][] {{M.get(0, 0), M.get(0, 1), M.get(0, 2)}}))
                .isEqualTo(M.row(0));
        assertThat(PadicMatrix.of(SEVEN, 4, new BigInteger[][] {{SEVEN.pow(40).add(BigInteger.TWO)}}))
                .isEqualTo(of(4, new long[][] {{2}}));
    }

    @Test
    void partsJoinToTheWhole() {
        assertThat(M.row(1)).isEqualTo(of(4, new long[][] {{7, 14, 49}}));
        assertThat(M.row(0).stack(M.submatrix(1, 3, 0, 3))).isEqualTo(M);
        assertThat(M.submatrix(0, 3, 0, 2).augment(M.column(2))).isEqualTo(M);
        assertThat(M.submatrix(1, 1, 0, 3).stack(M)).isEqualTo(M);
    }

    @Test
    void scalarsAndTheTrace() {
        assertThat(M.trace()).isEqualTo(Padic.of(7, 4, 21));
        assertThat(M.negate().add(M)).isEqualTo(PadicMatrix.zero(SEVEN, 4, 3, 3));
        assertThat(M.row(0).multiply(-98)).isEqualTo(of(6, new long[][] {{-98, -196, -294}}));
        assertThat(M.multiply(49)).isEqualTo(M.shifted(2));
        assertThat(M.multiply(0).valuation()).isEqualTo(4);
    }

    @Test
    void agreementNeedsDigitsThatAreKnown() {
        PadicMatrix near = M.add(PadicMatrix.identity(SEVEN, 9, 3).multiply(49));
        assertThat(List.of(M.agreesWith(near, 2), M.agreesWith(near, 3), M.agreesWith(M, 4), M.agreesWith(M, 5)))
                .containsExactly(true, false, true, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "radix", "bigint"})
    void anExportedAlgorithmRunsOnAMatrix(String backend) {
        PadicMatrix m = M.multiply(7).with(Settings.defaults().withBackend(backend));
        Block block = m.toBlock();
        assertThat(block.ring()).hasToString("Z/7^5 on " + backend);
        Similarity form = StandardHessenberg.of(block);
        assertThat(new HessenbergForm(PadicMatrix.of(form.t()), PadicMatrix.of(form.u())).holdsFor(m))
                .isTrue();
        PadicMatrix copy = PadicMatrix.of(block);
        block.scale(BigInteger.ZERO);
        assertThat(copy).isEqualTo(m).isEqualTo(M.shifted(1));
    }

    @Test
    void badShapesAreRefused() {
        List<ThrowingCallable> calls = List.of(
                () -> M.stack(M.column(0)),
                () -> M.augment(M.row(0)),
                () -> M.row(0).trace(),
                () -> M.shifted(-1).toBlock(),
                () -> PadicMatrix.diagonal(List.of()),
                () -> PadicMatrix.of(new Padic[][] {{M.get(0, 0)}, {}}),
                () -> PadicMatrix.of(new Padic[][] {{M.get(0, 0), Padic.of(5, 1, 1)}}));
        calls.forEach(call -> assertThatThrownBy(call).isInstanceOf(BadInputException.class));
    }

    @Test
    void polynomialArithmetic() {
        PadicPolynomial f = PadicPolynomial.of(7, 5, 2, -3);
        PadicPolynomial g = PadicPolynomial.of(7, 5, 4);
        assertThat(f.multiply(g)).isEqualTo(PadicPolynomial.of(7, 5, 8, -10, 1));
        assertThat(f.multiply(g).quotient(f)).isEqualTo(g);
        assertThat(f.quotient(g)).isEqualTo(PadicPolynomial.of(7, 5, -7));
        assertThat(f.remainder(g)).containsExactly(Padic.of(7, 5, 30));
        assertThat(f.evaluate(Padic.of(7, 5, 10))).isEqualTo(Padic.of(7, 5, 72));
        assertThat(f.translate(Padic.of(7, 5, 3)).agreesWith(PadicPolynomial.of(7, 5, 2, 3), 5))
                .isTrue();
        assertThat(f.agreesWith(PadicPolynomial.of(7, 5, 51, -3), 3)).isFalse();
    }

    @Test
    void whatDoesNotDependOnTheLiftKeepsItsDigits() {
        PadicMatrix zero = PadicMatrix.zero(SEVEN, 10, 2, 2);
        PadicMatrix identity = PadicMatrix.identity(SEVEN, 10, 2);
        assertThat(List.of(
                        zero.pow(0),
                        zero.kernel(Side.LEFT),
                        zero.svd().u(),
                        zero.schur().u(),
                        zero.eigenvalues().get(0).vectors()))
                .containsOnly(identity);
        assertThat(identity.shifted(-3).pow(0)).isEqualTo(identity);
        assertThat(Padic.of(7, 10, 0).pow(0)).isEqualTo(Padic.of(7, 10, 1));
        assertThat(M.evaluate(List.of(Padic.of(7, 20, 1)))).isEqualTo(PadicMatrix.identity(SEVEN, 20, 3));
    }

    @Test
    void everyProductOfAPowerHasTheSettings() {
        List<String> backends = new ArrayList<>();
        Settings settings = Settings.defaults().withBackend("bigint").withThreads(1);
        PadicMatrix m = M.with(settings);
        Padic one = Padic.of(7, 4, 1);
        for (PadicMatrix result : List.of(
                m.pow(4),
                m.pow(7),
                m.row(0).submatrix(0, 1, 0, 1).with(settings).pow(-4))) {
            backends.add(result.scaled().unit().ring().backend().name());
        }
        assertThat(backends).containsOnly("bigint");
        for (PadicMatrix result : List.of(
                m.pow(4),
                m.evaluate(List.of(one, one, one)),
                PadicPolynomial.of(7, 4, 1, 2, 3).evaluate(m),
                m.add(m),
                m.multiply(3))) {
            assertThat(result.scaled().unit().ring().arithmetic().threads()).isOne();
        }
        PadicMatrix wide =
                of(40, new long[][] {{1, 2}, {3, 4}}).with(Settings.defaults().withBackend("long"));
        assertThatThrownBy(() -> wide.evaluate(Collections.nCopies(3, Padic.of(7, 40, 1))))
                .hasMessageContaining("'long' cannot hold");
    }

    @Test
    void aMethodForOneJobLeavesTheOtherAtItsDefault() {
        assertThat(M.with(Settings.defaults().withMethod("fast-qr")).eigenvalues())
                .isEqualTo(M.eigenvalues());
        assertThat(M.with(Settings.defaults().withMethod("power")).schur()).isEqualTo(M.schur());
        assertThatThrownBy(M.with(Settings.defaults().withMethod("fastqr"))::eigenvalues)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("fastqr");
    }

    @Test
    void resultsPrintForPeople() {
        PadicMatrix m = of(2, new long[][] {{0, 7}, {1, 0}});
        assertThat(m.slopes()).hasToString("[2 of slope 1/2]");
        assertThat(m.factor()).hasToString("[t^2 + (O(7^2))*t + (6*7 + O(7^2)) (slope 1/2, e = 2, f = 1)]");
        assertThat(m.eigen(Side.LEFT)).hasToString("eigenvalues [], and outside Q_p [2 of slope 1/2]");
        assertThat(Stream.of(
                                m.schur(),
                                m.newton(),
                                m.hessenberg(),
                                m.svd(),
                                m.qr(),
                                m.solve(m),
                                m.gze(Side.LEFT),
                                m.project(Rational.ZERO))
                        .map(Object::toString))
                .allSatisfy(text -> assertThat(text).contains("O(7^").doesNotContain("Optional", "[t=", "=["));
    }
}
