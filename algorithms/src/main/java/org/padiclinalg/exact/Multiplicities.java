package org.padiclinalg.exact;

import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.progress.Listener;

/**
 * The multiplicities of the eigenvalues of a square rational matrix, proved. Nothing is computed before it is asked for.
 *
 * <p>Let q be a prime that divides no denominator. By Gauss's lemma a monic factor of chi over Q reduces to a factor of
 * the same degree modulo q, so multiplicities can only grow there. One such prime therefore settles most questions, and
 * only the others cost chi over Q.
 */
public final class Multiplicities {
    private final Supplier<Reduction> reduction;
    private final Supplier<List<BigInteger>> chi;
    private final Supplier<Integer> ofZero;
    private final Supplier<List<SquarefreePart>> parts;
    private final Supplier<Boolean> zeroIsSemisimple;
    private final Supplier<Eigenspaces> kernel;
    private final Supplier<Eigenspaces> eigenspaces;

    /** Modulo q, chi = t^zeros g with g(0) nonzero, and {@code squarefree} tells whether g is so. */
    private record Reduction(BigInteger q, int zeros, boolean squarefree) {}

    /** Keeps the arguments for later. */
    public Multiplicities(RationalMatrix m, Arithmetic arithmetic, Listener listener) {
        reduction = Suppliers.memoize(() -> reduce(m, arithmetic, listener));
        chi = Suppliers.memoize(() -> MultimodularCharpoly.of(m, arithmetic, listener));
        ofZero = Suppliers.memoize(() -> countZeros());
        zeroIsSemisimple = Suppliers.memoize(() -> KernelCertificate.provesNullity(
                m,
                ModularImages.reduce(m, reduction.get().q(), arithmetic),
                reduction.get().zeros()));
        kernel = Suppliers.memoize(() -> new Eigenspaces(m, List.of(Rational.ZERO), arithmetic));
        eigenspaces = Suppliers.memoize(() -> new Eigenspaces(m, radical(), arithmetic));
        parts = Suppliers.memoize(() ->
                SquarefreeDecomposition.of(new IntegerPolynomial(chi.get().subList(ofZero(), m.rows() + 1)), listener));
    }

    private static Reduction reduce(RationalMatrix m, Arithmetic arithmetic, Listener listener) {
        BigInteger q = ModularImages.primes(m, 1).get(0);
        Polynomial residue = CharacteristicPolynomial.residue(ModularImages.reduce(m, q, arithmetic), listener);
        long[] g = IntStream.rangeClosed(0, m.rows())
                .mapToLong(i -> residue.coefficient(i).longValueExact())
                .dropWhile(c -> c == 0)
                .toArray();
        boolean squarefree = g.length <= 2
                || UnivariateSquareFreeFactorization.isSquareFree(
                        UnivariatePolynomialZp64.create(q.longValueExact(), g));
        return new Reduction(q, m.rows() + 1 - g.length, squarefree);
    }

    /** The multiplicity of 0 is at least the nullity, and at most its multiplicity modulo q. */
    private int countZeros() {
        int most = reduction.get().zeros();
        return most == 0 || zeroIsSemisimple.get()
                ? most
                : (int) chi.get().stream().takeWhile(c -> c.signum() == 0).count();
    }

    /** Returns the monic polynomial that has each eigenvalue once, without its leading 1. */
    private List<Rational> radical() {
        List<Rational> product = ofZero() > 0 ? List.of(Rational.ZERO) : List.of();
        for (SquarefreePart part : parts()) {
            product = times(product, part.coefficients());
        }
        return product;
    }

    private static List<Rational> times(List<Rational> f, List<Rational> g) {
        List<Rational> product = new ArrayList<>(Collections.nCopies(f.size() + g.size() + 1, Rational.ZERO));
        for (int i = 0; i <= f.size(); i++) {
            Arithmetic.stopIfInterrupted();
            for (int j = 0; j <= g.size(); j++) {
                Rational term =
                        (i < f.size() ? f.get(i) : Rational.of(1)).multiply(j < g.size() ? g.get(j) : Rational.of(1));
                product.set(i + j, product.get(i + j).add(term));
            }
        }
        return product.subList(0, f.size() + g.size());
    }

    /**
     * Tells whether the vectors that M - λ kills to the digits of the eigenvalue λ are as many as its geometric multiplicity.
     *
     * @param zero whether λ is known to be exactly 0, which spares chi over Q
     * @param vectors how many of them there are, at most the algebraic multiplicity
     */
    public boolean isGeometric(Padic eigenvalue, boolean zero, int vectors) {
        if (vectors == 1 || (zero && zeroIsSemisimple.get())) {
            return true;
        }
        return (zero ? kernel : eigenspaces).get().isShownBy(eigenvalue);
    }

    /** Returns the multiplicity of the eigenvalue 0. */
    public int ofZero() {
        return ofZero.get();
    }

    /** Tells whether 0 is a repeated eigenvalue, which is cheaper to refute than {@link #ofZero} is to find. */
    public boolean isZeroRepeated() {
        return reduction.get().zeros() > 1 && ofZero() > 1;
    }

    /** Returns the parts of multiplicity above 1. */
    public List<SquarefreePart> repeatedParts() {
        Reduction modular = reduction.get();
        // If g is squarefree, a repeated nonzero root reduces to 0, and adds at least 2 to the zeros modulo q.
        if (modular.squarefree() && (modular.zeros() < 2 || modular.zeros() - ofZero() < 2)) {
            return List.of();
        }
        return parts().stream().filter(part -> part.multiplicity() > 1).toList();
    }

    /** Returns the squarefree decomposition of chi without its roots at 0. This always costs chi over Q. */
    public List<SquarefreePart> parts() {
        return parts.get();
    }
}
