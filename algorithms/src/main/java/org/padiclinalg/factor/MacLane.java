package org.padiclinalg.factor;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.NewtonPolygon.Segment;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;

/**
 * Follows a chain of valuations while a polynomial f looks like a power of the current key. It stops when the Newton
 * polygon or the residual polynomial has two parts, which splits f, or when f is itself a key, and so irreducible.
 *
 * <p>The chains are those of MacLane, <i>A construction for absolute values in polynomial rings</i>, Trans. AMS 40 (1936).
 * That each side and each residual factor gives a factor of f are the theorems of the polygon and of the residual
 * polynomial in Guardia, Montes and Nart, <i>Newton polygons of higher order in algebraic number theory</i>, Trans. AMS
 * 364 (2012), section 3.
 */
public final class MacLane {
    private final Polynomial f;
    private final Rational cap;
    private Valuation valuation;
    /** Made on first use, since a polygon alone often decides. */
    private Supplier<Residues> residues;

    private Polynomial key;
    /** The key has a value above this at every root of f. */
    private Rational floor = Rational.ZERO;

    private MacLane(Polynomial f, Polynomial irreducible, Rational cap) {
        this.f = f;
        this.cap = cap;
        valuation = Valuation.gauss(f.ring(), irreducible.degree());
        residues = Suppliers.memoize(() -> Residues.of(irreducible, f.ring()));
        key = irreducible.in(f.ring());
    }

    /**
     * Examines a monic polynomial of positive degree, whose integer coefficients are taken as exact.
     *
     * @param cap the search stalls once f has this value, which is at most its precision
     */
    public static Verdict examine(Polynomial f, Rational cap) {
        List<ResidueFactor> factors = CantorZassenhaus.factor(f);
        ResidueFactor first = factors.get(0);
        if (factors.size() > 1) {
            return new Verdict.Splits(first.power().in(f.ring()));
        }
        if (first.multiplicity() == 1) {
            return new Verdict.Irreducible(Valuation.gauss(f.ring(), f.degree()), Rational.ZERO);
        }
        MacLane search = new MacLane(f, first.irreducible(), cap);
        // Each step raises the value of f, in steps of at least 1/degree, and the precision caps it.
        Optional<Verdict> verdict = search.step();
        while (verdict.isEmpty()) {
            verdict = search.step();
        }
        return verdict.get();
    }

    private Optional<Verdict> step() {
        List<Polynomial> digits = centre();
        int power = digits.size() - 1;
        List<Segment> sides = valuation.polygon(digits);
        if (sides.size() > 1) {
            // Cutting in the middle keeps the recursion shallow.
            return Optional.of(
                    new Verdict.Splits(key.pow(sides.get(sides.size() / 2).right())));
        }
        Rational slope = sides.get(0).slope();
        Rational value = slope.multiply(Rational.of(power));
        if (value.compareTo(cap) >= 0) {
            return Optional.of(new Verdict.Stalled());
        }
        int e = valuation.ramificationOf(slope);
        if (e == power) {
            return Optional.of(new Verdict.Irreducible(valuation.augment(key, slope, 1), value));
        }
        Rational unit = slope.multiply(Rational.of(e));
        List<Residues.Branch> branches = residues.get().branches(digits, key, e, valuation.monomial(unit));
        Residues.Branch branch = branches.get(0);
        if (branches.size() > 1) {
            return Optional.of(new Verdict.Splits(branch.key().pow(branch.multiplicity())));
        }
        if (branch.multiplicity() == 1) {
            return Optional.of(new Verdict.Irreducible(valuation.augment(key, slope, branch.degree()), value));
        }
        // A key of the same degree replaces the last one, and a larger key starts a new level.
        if (branch.key().degree() > key.degree()) {
            valuation = valuation.augment(key, slope, branch.degree());
            residues = Suppliers.memoize(branch.extension()::get);
        }
        key = branch.key();
        floor = unit.multiply(Rational.of(branch.degree()));
        return Optional.empty();
    }

    /**
     * Returns the expansion of f in the key, after moving the key to the mean of the factors if that brings it nearer to
     * them all. Without this, factors that agree to k digits would take k steps.
     */
    private List<Polynomial> centre() {
        List<Polynomial> digits = f.expand(key);
        int power = digits.size() - 1;
        ResidueRing ring = f.ring();
        BigInteger count = BigInteger.valueOf(power);
        int lost = ring.modulus().valuation(count);
        Polynomial next = digits.get(power - 1);
        if (next.isZero() || next.content() < lost) {
            return digits;
        }
        Polynomial shift = next.divideByPrimePower(lost)
                .scale(ring.inverse(count.divide(ring.modulus().power(lost))));
        if (valuation.value(shift).compareTo(floor) <= 0) {
            return digits;
        }
        List<Polynomial> moved = f.expand(key.add(shift));
        if (valuation
                        .polygon(moved)
                        .get(0)
                        .slope()
                        .compareTo(valuation.polygon(digits).get(0).slope())
                <= 0) {
            return digits;
        }
        key = key.add(shift);
        return moved;
    }
}
