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
    private final int multiplicity;
    private final boolean reduced;
    private final BigInteger prime;
    private final Settings settings;
    private final Map<Integer, Integer> zeros = new HashMap<>();
    private final Map<List<Integer>, List<Eigenvalue>> eigenvalues = new HashMap<>();

    /** Takes the whole ring, in which a multiple solution is a repeated joint eigenvalue. */
    ExactAlgebra(List<RationalMatrix> matrices, BigInteger prime, Settings settings) {
        this(matrices, 1, false, prime, settings);
    }

    /** Takes the reduced ring of the solutions of one multiplicity. */
    ExactAlgebra(Radical.Layer layer, BigInteger prime, Settings settings) {
        this(layer.matrices(), layer.multiplicity(), true, prime, settings);
    }

    private ExactAlgebra(
            List<RationalMatrix> matrices, int multiplicity, boolean reduced, BigInteger prime, Settings settings) {
        this.matrices = matrices;
        this.multiplicity = multiplicity;
        this.reduced = reduced;
        this.prime = prime;
        this.settings = settings;
    }

    /** Returns how many solutions each joint eigenvalue counts for. */
    int multiplicity() {
        return multiplicity;
    }

    int degree() {
        return multiplicity * matrices.get(0).rows();
    }

    List<PadicMatrix> at(int digits) {
        return matrices.stream().map(m -> PadicMatrix.of(prime, digits, m)).toList();
    }

    /** Returns in how many joint eigenvalues, with their repeats, an unknown is zero. */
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
        if (reduced) {
            // A cluster then has several solutions, and more digits will part them.
            return Optional.empty();
        }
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
