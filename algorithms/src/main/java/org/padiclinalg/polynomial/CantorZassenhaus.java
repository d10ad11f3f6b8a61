package org.padiclinalg.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.work.LocalRings;

/** Roots and irreducible factors over a finite field F_q, of any size. The order of the results depends only on the input. */
public final class CantorZassenhaus {
    /** Each attempt splits with probability at least 4/9. */
    private static final int ATTEMPTS = 200;
    /** How many degrees share one greatest common divisor. */
    private static final int STRIDE = 16;

    private static final Comparator<ResidueFactor> ORDER = (a, b) -> {
        Polynomial f = a.irreducible();
        Polynomial g = b.irreducible();
        int order = Integer.compare(f.degree(), g.degree());
        for (int i = f.degree() - 1; i >= 0 && order == 0; i--) {
            order = g.coefficient(i).compareTo(f.coefficient(i));
        }
        return order;
    };

    private final ResidueRing field;
    private final BigInteger order;
    private final Polynomial t;
    private final Random random = new Random(0);
    private final List<ResidueFactor> found = new ArrayList<>();
    private Polynomial rest;

    private CantorZassenhaus(Polynomial f) {
        field = LocalRings.withPrecision(f.ring(), 1);
        order = field.prime().pow(LocalRings.degree(field));
        t = Polynomial.monomial(field, 1);
        rest = f.in(field).monic();
    }

    /** Returns the linear factors modulo p of a polynomial that is not zero modulo p. */
    public static List<ResidueFactor> roots(Polynomial f) {
        CantorZassenhaus search = new CantorZassenhaus(f);
        if (search.rest.degree() > 0) {
            search.extract(Euclid.power(search.t, search.order, search.rest), 1, search.rest, UnaryOperator.identity());
        }
        search.found.sort(ORDER);
        return search.found;
    }

    /** Returns all the irreducible factors modulo p, by rising degree. */
    public static List<ResidueFactor> factor(Polynomial f) {
        CantorZassenhaus search = new CantorZassenhaus(f);
        if (search.rest.degree() > 1) {
            search.byDegree();
        }
        if (search.rest.degree() > 0) {
            search.found.add(new ResidueFactor(search.rest, 1));
        }
        search.found.sort(ORDER);
        return search.found;
    }

    /** Removes the factors of each degree d in turn: they divide t^(q^d) - t. At most one irreducible is left. */
    private void byDegree() {
        int n = rest.degree();
        Block frobenius = frobenius(rest);
        UnaryOperator<Polynomial> conjugate =
                a -> Polynomial.ofRow(a.toRow(0, n).times(frobenius));
        Block power = t.toRow(0, n);
        for (int first = 1; 2 * first <= rest.degree(); first += STRIDE) {
            List<Polynomial> powers = new ArrayList<>();
            Polynomial product = Polynomial.monomial(field, 0);
            while (powers.size() < STRIDE && 2 * (first + powers.size()) <= rest.degree()) {
                power = power.times(frobenius);
                powers.add(Polynomial.ofRow(power));
                product = product.multiply(Polynomial.ofRow(power).subtract(t)).mod(rest);
            }
            Polynomial common = Euclid.gcd(rest, product);
            for (int i = 0; i < powers.size() && common.degree() > 0; i++) {
                if (extract(powers.get(i), first + i, common, conjugate)) {
                    common = Euclid.gcd(common, rest);
                }
            }
        }
    }

    /** Row i is t^(iq) modulo f, so a row times this matrix is its q-th power. */
    private Block frobenius(Polynomial f) {
        int n = f.degree();
        Block matrix = field.zero(n, n);
        Polynomial step = Euclid.power(t, order, f);
        Polynomial power = Polynomial.monomial(field, 0);
        for (int i = 0; i < n; i++) {
            matrix.row(i).assign(power.toRow(0, n));
            power = power.multiply(step).mod(f);
        }
        return matrix;
    }

    /**
     * Given t^(q^degree), moves the factors of that degree that lie in {@code within} out of the rest.
     *
     * @param conjugate raises to the power q modulo each of those factors
     */
    private boolean extract(Polynomial power, int degree, Polynomial within, UnaryOperator<Polynomial> conjugate) {
        Polynomial product = Euclid.gcd(within, power.subtract(t));
        if (product.degree() > 0) {
            split(product, degree, conjugate);
        }
        return product.degree() > 0;
    }

    private void split(Polynomial product, int degree, UnaryOperator<Polynomial> conjugate) {
        if (product.degree() == degree) {
            int multiplicity = 0;
            for (var step = rest.divide(product); step.remainder().isZero(); step = rest.divide(product)) {
                rest = step.quotient();
                multiplicity++;
            }
            found.add(new ResidueFactor(product, multiplicity));
            return;
        }
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Polynomial part = Euclid.gcd(product, vanishingOnHalf(product, degree, conjugate));
            if (part.degree() > 0 && part.degree() < product.degree()) {
                split(part, degree, conjugate);
                split(product.divide(part).quotient(), degree, conjugate);
                return;
            }
        }
        throw new IllegalStateException("no factor was found in " + ATTEMPTS + " attempts; is p prime?");
    }

    /**
     * Returns a random polynomial that each factor divides with probability about 1/2. Modulo a factor of degree d, the
     * trace a + a^q + ... + a^(q^(d-1)) of a uniform a is uniform in F_q, so the exponent (q - 1)/2 serves for every d. If q is
     * even, the trace from F_q to F_2 does.
     */
    private Polynomial vanishingOnHalf(Polynomial product, int degree, UnaryOperator<Polynomial> conjugate) {
        BigInteger[] coefficients = new BigInteger[2 * degree];
        Arrays.setAll(coefficients, i -> LocalRings.random(field, random));
        Polynomial a = Polynomial.of(field, coefficients);
        Polynomial trace = a;
        for (int i = 1; i < degree; i++) {
            trace = conjugate.apply(trace).add(a);
        }
        if (field.modulus().isBinary()) {
            Polynomial absolute = trace;
            for (int i = 1; i < LocalRings.degree(field); i++) {
                absolute = absolute.multiply(absolute).add(trace).mod(product);
            }
            return absolute;
        }
        return Euclid.power(trace.mod(product), order.shiftRight(1), product).subtract(Polynomial.monomial(field, 0));
    }
}
