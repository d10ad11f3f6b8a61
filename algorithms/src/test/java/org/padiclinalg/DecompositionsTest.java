package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.padiclinalg.method.SchurMethod;
import org.padiclinalg.number.Padic;

/** Identities that decompositions must satisfy, multiplied out independently, on both backends. */
class DecompositionsTest {
    private static List<Integer> sizes(SchurForm form) {
        return form.blocks().stream().map(SchurBlock::size).toList();
    }

    @Property(tries = 300, seed = "1")
    void everyMethodGivesAWeakForm(@ForAll long seed) {
        Planted planted = new Planted(seed);
        PadicMatrix m = planted.awkward();
        for (Settings settings : planted.backends()) {
            for (SchurMethod method : settings.schurMethods().providers()) {
                SchurForm form = m.with(settings.withMethod(method.name())).weakSchur();
                Exact.assertSimilar(m, form.t(), form.u(), sizes(form));
                int at = 0;
                for (int size : sizes(form)) {
                    assertWeak(form.t(), at, size, m.scaled().shift());
                    at += size;
                }
            }
        }
    }

    private static void assertWeak(PadicMatrix t, int at, int size, int shift) {
        BigInteger p = t.prime();
        BigInteger[] chi = Exact.charpoly(Exact.tabulate(
                size, size, (i, j) -> t.value(at + i, at + j).numerator().divide(p.pow(shift))));
        for (int root = 0; root < p.intValue(); root++) {
            long count = Exact.distances(chi, BigInteger.valueOf(root), p).stream()
                    .filter(d -> d.signum() > 0)
                    .count();
            assertThat(count).isIn(0L, (long) size);
        }
    }

    @Property(tries = 200, seed = "2")
    void everyMethodGivesAFullForm(@ForAll long seed) {
        Planted planted = new Planted(seed);
        PadicMatrix m = planted.awkward();
        for (Settings settings : planted.backends()) {
            for (SchurMethod method : settings.schurMethods().providers()) {
                SchurForm form = m.with(settings.withMethod(method.name())).schur();
                Exact.assertSimilar(m, form.t(), form.u(), sizes(form));
                assertThat(form.holdsFor(m)).isTrue();
            }
        }
    }

    @Property(tries = 200, seed = "3")
    void allEigenvalueMethodsAgreeOnBothBackends(@ForAll long seed) {
        Planted planted = new Planted(seed);
        PadicMatrix m = planted.awkward();
        Side side = planted.random.nextBoolean() ? Side.LEFT : Side.RIGHT;
        Eigensystem expected = m.eigen(side);
        assertThat(expected.holdsFor(m)).isTrue();
        for (Settings settings : planted.backends()) {
            assertThat(settings.eigenMethods().providers())
                    .hasSize(4)
                    .allSatisfy(method -> assertThat(
                                    m.with(settings.withMethod(method.name())).eigen(side))
                            .isEqualTo(expected));
        }
    }

    @Property(tries = 300, seed = "4")
    void factorisationsOfEveryShape(@ForAll long seed) {
        Planted planted = new Planted(seed);
        int rows = 1 + planted.random.nextInt(6);
        int columns = 1 + planted.random.nextInt(6);
        int inner = 1 + planted.random.nextInt(6);
        BigInteger q = planted.power(planted.precision);
        BigInteger[][] entries =
                Exact.mod(Exact.multiply(planted.graded(rows, inner), planted.graded(inner, columns)), q);
        for (Settings settings : planted.backends()) {
            PadicMatrix m = Exact.padic(planted.p, planted.precision, entries).with(settings);
            for (QrFactorisation qr : List.of(m.qr(), m.strictQr(), m.pivotedQr())) {
                assertThat(Exact.mod(Exact.multiply(Exact.of(qr.q()), Exact.of(qr.r())), q))
                        .isEqualTo(Exact.tabulate(
                                rows,
                                columns,
                                (i, j) -> entries[i][qr.columnOrder().get(j)]));
                assertThat(qr.holdsFor(m)).isTrue();
            }
            assertEchelon(m.strictQr().r());
            Svd svd = m.svd();
            BigInteger[][] sigma = Exact.tabulate(
                    rows,
                    columns,
                    (i, j) -> i.equals(j) ? planted.power(svd.valuations().get(i)) : BigInteger.ZERO);
            assertThat(Exact.mod(Exact.multiply(Exact.multiply(Exact.of(svd.u()), sigma), Exact.of(svd.v())), q))
                    .isEqualTo(entries);
            assertThat(svd.valuations()).isSorted();
            assertThat(svd.holdsFor(m)).isTrue();
            assertThat(m.rank()).isEqualTo(svd.rank()).isLessThanOrEqualTo(inner);
            PadicMatrix right = m.kernel(Side.RIGHT);
            assertThat(right.rows()).isEqualTo(columns - svd.rank());
            assertThat(m.multiply(right.transpose()).valuation()).isGreaterThanOrEqualTo(m.precision());
            assertThat(right.isOrthonormal()).isTrue();
            assertThat(right.orthogonalComplement().rows()).isEqualTo(svd.rank());
            assertThat(m.kernel(Side.LEFT).multiply(m).valuation()).isGreaterThanOrEqualTo(m.precision());
            PadicMatrix image = m.multiply(Exact.padic(planted.p, planted.precision, planted.graded(columns, 1)));
            PadicMatrix error = m.multiply(m.solve(image).matrix()).subtract(image);
            assertThat(error.valuation()).isEqualTo(error.precision());
        }
    }

    private static void assertEchelon(PadicMatrix r) {
        int last = -1;
        for (BigInteger[] row : Exact.of(r)) {
            int first = IntStream.range(0, row.length)
                    .filter(j -> row[j].signum() != 0)
                    .findFirst()
                    .orElse(row.length);
            assertThat(first).isGreaterThanOrEqualTo(Math.min(last + 1, row.length));
            last = first;
        }
    }

    @Property(tries = 200, seed = "5")
    void hessenbergFormsAndGeneralisedKernels(@ForAll long seed) {
        Planted planted = new Planted(seed);
        PadicMatrix given = planted.awkward();
        for (Settings settings : planted.backends()) {
            PadicMatrix m = given.with(settings);
            HessenbergForm form = m.hessenberg();
            Exact.assertSimilar(m, form.t(), form.u(), List.of(m.rows()));
            assertThat(form.holdsFor(m)).isTrue();
            GeneralisedKernel left = m.gze(Side.LEFT);
            assertThat(left.basis().rows()).isBetween(m.rows() - m.rank(), left.atMost());
            assertThat(left.basis().isOrthonormal()).isTrue();
            assertThat(left.basis().multiply(m.pow(m.rows())).valuation()).isGreaterThanOrEqualTo(m.precision());
            assertThat(m.pow(m.rows())
                            .multiply(m.gze(Side.RIGHT).basis().transpose())
                            .valuation())
                    .isGreaterThanOrEqualTo(m.precision());
        }
    }

    @Test
    void verificationRejectsTheResultsOfAnotherMatrix() {
        PadicMatrix m = PadicMatrix.of(7, 5, new long[][] {{1, 7}, {7, 2}});
        PadicMatrix other = PadicMatrix.of(7, 5, new long[][] {{1, 7}, {7, 2 + 2401}});
        assertThat(List.of(
                        m.schur().holdsFor(other),
                        m.newton().holdsFor(other),
                        m.hessenberg().holdsFor(other),
                        m.qr().holdsFor(other),
                        m.svd().holdsFor(other),
                        m.eigen(Side.LEFT).holdsFor(other),
                        new TriangularForm(m, m.pow(0), List.of(1, 1)).holdsFor(m),
                        new TriangularForm(m, m, List.of(1)).holdsFor(m),
                        new HessenbergForm(m, m.multiply(Padic.of(7, 9, 7))).holdsFor(m)))
                .containsOnly(false);
    }
}
