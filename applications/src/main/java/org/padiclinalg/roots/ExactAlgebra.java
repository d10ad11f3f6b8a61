package org.padiclinalg.roots;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.padiclinalg.Eigenvalue;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.Side;
import org.padiclinalg.commuting.Matrices;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.number.Slope;

/** The quotient ring of a system, as exact matrices. It knows what no finite precision shows: equal and zero eigenvalues. */
final class ExactAlgebra {
    private final List<RationalMatrix> matrices;
    private final BigInteger prime;
    private final Settings settings;
    private final Map<Integer, Integer> zeros = new HashMap<>();
    private final Map<List<Integer>, List<Eigenvalue>> eigenvalues = new HashMap<>();

    ExactAlgebra(List<RationalMatrix> matrices, BigInteger prime, Settings settings) {
        this.matrices = matrices;
        this.prime = prime;
        this.settings = settings;
    }

    int degree() {
        return matrices.get(0).rows();
    }

    List<PadicMatrix> at(int digits) {
        return matrices.stream().map(m -> PadicMatrix.of(prime, digits, m)).toList();
    }

    /** Returns in how many solutions, with multiplicity, an unknown is zero. */
    int zeros(int unknown) {
        return zeros.computeIfAbsent(
                unknown,
                j -> exact(j, 1).slopes().stream()
                        .filter(slope -> !slope.determined())
                        .mapToInt(Slope::size)
                        .sum());
    }

    /**
     * Returns the value that an unknown has in all the solutions of a disc, if that is one value. It is so if an eigenvalue
     * in the disc has a multiplicity as high as the number of eigenvalues that the disc can hold.
     */
    Optional<Padic> onlyValue(int unknown, Padic disc, int working, int target) {
        PadicMatrix centred = Matrices.minus(PadicMatrix.of(prime, working, matrices.get(unknown)), disc.value());
        int most = centred.with(settings).slopes().stream()
                .filter(slope -> !slope.determined() || slope.value().compareTo(Rational.of(disc.precision())) >= 0)
                .mapToInt(Slope::size)
                .sum();
        int digits = Math.max(target, working);
        return eigenvalues
                .computeIfAbsent(
                        List.of(unknown, digits),
                        key -> exact(unknown, digits).eigen(Side.RIGHT).eigenvalues())
                .stream()
                .filter(exact -> exact.multiplicity() == most && exact.value().agreesWith(disc, disc.precision()))
                .map(Eigenvalue::value)
                .findFirst();
    }

    private ExactMatrix exact(int unknown, int digits) {
        return ExactMatrix.of(prime, digits, matrices.get(unknown)).with(settings);
    }
}
