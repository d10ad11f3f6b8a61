package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/** Sizes above every cutoff: blocked elimination, dgemm, prepared products, Krylov splitting, threads. */
class LargeMatricesTest {
    /** Checks MU = UT on a random vector, by schoolbook arithmetic. */
    private static void assertSimilarOnAVector(PadicMatrix m, SchurForm form) {
        BigInteger q = m.prime().pow(m.precision());
        Random random = new Random(1);
        BigInteger[][] x = Exact.tabulate(m.rows(), 1, (i, j) -> new BigInteger(q.bitLength(), random));
        BigInteger[][] u = Exact.of(form.u());
        assertThat(Exact.mod(Exact.multiply(Exact.of(m), Exact.multiply(u, x)), q))
                .isEqualTo(Exact.mod(Exact.multiply(u, Exact.multiply(Exact.of(form.t()), x)), q));
        assertThat(form.holdsFor(m)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "UNIFORM,7,10,340",
        "UNIFORM,2,40,150",
        "UNIFORM,3,39,140",
        "UNIFORM,7,16,140",
        "UNIFORM,41,40,70",
        "UNIFORM,618970019642690137449562111,2,24",
        "SPLIT,1009,20,60",
        "SPLIT,67,5,67",
        "SPLIT,7,12,40",
        "CLUSTERED,101,25,45",
        "CLUSTERED,5,60,12",
        "NILPOTENT,3,12,70"
    })
    void resultsHoldAndDoNotDependOnThreadsOrEngine(Sample kind, BigInteger p, int precision, int n) {
        PadicMatrix m = kind.matrix(p, precision, n, 2);
        Settings single = Settings.defaults().withThreads(1);
        SchurForm form = m.with(single).schur();
        assertSimilarOnAVector(m, form);
        Eigensystem system = m.with(single).eigen(Side.RIGHT);
        assertThat(system.holdsFor(m)).isTrue();
        if (kind == Sample.CLUSTERED || (kind == Sample.SPLIT && p.intValue() >= n)) {
            assertThat(system.eigenvalues()).hasSize(n);
            assertThat(form.blocks()).hasSize(n);
        }
        assertThat(m.with(single.withMethod("classical")).eigen(Side.RIGHT)).isEqualTo(system);
        for (String engine : List.of("vector", "plain", "jblas")) {
            Settings other = Settings.defaults().withThreads(3).withEngine(engine);
            assertThat(m.with(other).schur().equals(form)).as(engine).isTrue();
        }
    }

    /** Repeated roots modulo p, of both kinds, inside a larger matrix. */
    @ParameterizedTest
    @CsvSource({"7,10", "7,60", "2,200"})
    void liftsRepeatedRoots(int p, int precision) {
        Planted planted = new Planted(3, p, precision);
        BigInteger value = planted.residue().multiply(BigInteger.valueOf(p)).add(BigInteger.ONE);
        List<BigInteger[][]> blocks = new ArrayList<>(Collections.nCopies(12, Exact.of(new long[][] {
            {0, p == 2 ? -1 : 3}, {1, p == 2 ? -1 : 0}
        })));
        blocks.addAll(List.of(Planted.jordan(value, 3), Planted.jordan(value, 2), Planted.jordan(value, 1)));
        blocks.add(Exact.of(new long[][] {{p, 0}, {0, 0}}));
        PadicMatrix m = planted.hidden(Planted.diagonal(blocks));
        for (String method : List.of("lifting", "schur", "power")) {
            assertThat(m.with(Settings.defaults().withMethod(method)).eigenvalues())
                    .extracting(Eigenvalue::value)
                    .containsExactly(
                            Padic.of(m.prime(), precision / 3, Rational.of(value)),
                            Padic.of(p, precision, p),
                            Padic.of(p, precision, 0));
        }
        assertSimilarOnAVector(m, m.schur());
    }

    /** Like a Hecke operator: the rows are divisible by rising powers of p, so the slopes are cut by the sieve. */
    @ParameterizedTest
    @CsvSource({"7,20,40", "2,40,30", "3,45,20"})
    void gradedMatricesAreSplitBySlopes(int p, int precision, int n) {
        Planted planted = new Planted(5, p, precision);
        PadicMatrix m = Exact.padic(
                p, precision, Exact.tabulate(n, n, (i, j) -> planted.residue().multiply(planted.power(i))));
        List<Rational> truth = Exact.distances(Exact.charpoly(planted.lift(m)), BigInteger.ZERO, m.prime());
        NewtonDecomposition newton = m.newton();
        assertThat(newton.holdsFor(m)).isTrue();
        assertThat(newton.blocks()).hasSizeGreaterThan(8);
        BigInteger[][] t = Exact.of(newton.t());
        int at = 0;
        for (Slope slope : newton.blocks().stream().filter(Slope::determined).toList()) {
            int from = at;
            at += slope.size();
            BigInteger[][] block = Exact.tabulate(slope.size(), slope.size(), (i, j) -> t[from + i][from + j]);
            assertThat(truth.subList(from, at)).containsOnly(slope.value());
            assertThat(Exact.distances(Exact.charpoly(block), BigInteger.ZERO, m.prime()))
                    .containsOnly(slope.value());
        }
        SchurForm form = m.schur();
        assertSimilarOnAVector(m, form);
        assertThat(form.blocks()).allMatch(SchurBlock::isIrreducible);
        assertThat(m.factor()).filteredOn(f -> !f.isIrreducible()).hasSizeLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"7,10,200", "41,30,50"})
    void blockedEliminationFindsPlantedSingularValues(int p, int precision, int n) {
        Planted planted = new Planted(4, p, precision);
        int[] valuations = IntStream.range(0, n)
                .map(i -> i < n / 2 ? 0 : i < n - 9 ? 2 : precision)
                .toArray();
        PadicMatrix m = planted.hidden(
                Exact.tabulate(n, n, (i, j) -> i.equals(j) ? planted.power(valuations[i]) : BigInteger.ZERO));
        Svd svd = m.svd();
        assertThat(svd.valuations()).isEqualTo(Ints.asList(valuations));
        assertThat(svd.holdsFor(m)).isTrue();
    }
}
