package org.padiclinalg.search;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.factor.MacLane;
import org.padiclinalg.factor.Verdict;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.FactorLifting;
import org.padiclinalg.polynomial.FloatingPolynomial;
import org.padiclinalg.polynomial.Hensel;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.proof.Factors;
import org.padiclinalg.work.WorkingPrecision;
import org.padiclinalg.work.WorkingPrecision.Attempt;

/**
 * Proposes the factors of a polynomial whose roots lie on one circle and outside Q_p. The coprime parts of its residual
 * polynomial are lifted, and a part that is a power goes to {@link MacLane}. The work is in u = x / p^floor(r).
 */
final class CircleFactors {
    private final FloatingPolynomial chi;
    private final Rational radius;
    private final int floor;
    private final Rational fraction;
    private final ResidueRing ring;

    /** Takes a polynomial in x whose roots have at least this valuation, and the ring of the input. */
    CircleFactors(FloatingPolynomial chi, Rational radius, ResidueRing ring) {
        this.chi = chi;
        this.radius = radius;
        this.ring = ring;
        floor = radius.floor().intValueExact();
        fraction = radius.subtract(Rational.of(floor));
    }

    /** Returns the digits in u that the best margin can use. */
    private int digits() {
        return ring.precision()
                + fraction.multiply(Rational.of(chi.degree())).ceiling().intValueExact()
                + 1;
    }

    /** Returns a polynomial in u of at most some degree as one in x, with digits enough for the whole. */
    private Polynomial inX(Polynomial f, int degree) {
        return f.dilated(floor, degree, ring.withPrecision(digits() + floor * chi.degree()));
    }

    /** Returns the polynomial as one part. */
    Factors.Part whole() {
        return part(chi.scaled(floor, ring.withPrecision(digits())));
    }

    private Factors.Part part(Polynomial f) {
        Polynomial whole = inX(f, f.degree());
        return new Factors.Part(whole, Polynomial.monomial(whole.ring(), 0), 0);
    }

    /** Returns the finest parts that Lemma 11 can tell apart at a positive margin. */
    List<Factors.Part> parts(Rational margin) {
        List<ResidueFactor> residues = CantorZassenhaus.factor(chi.residual(radius, ring.withPrecision(1)));
        if (residues.size() == 1 && residues.get(0).multiplicity() == 1) {
            return List.of(whole());
        }
        // Lifting a factor that is not coprime to the others modulo p loses digits.
        boolean coprime = radius.isInteger() && residues.stream().allMatch(residue -> residue.multiplicity() == 1);
        return WorkingPrecision.raise(ring, chi.degree(), coprime ? digits() : 2L * digits(), digits -> {
            Polynomial f = chi.scaled(floor, ring.withPrecision(digits));
            Supplier<Hensel> hensel = Suppliers.memoize(() -> new Hensel(f));
            List<Factors.Part> parts = new ArrayList<>();
            for (ResidueFactor residue : residues) {
                Optional<Polynomial> primary = residues.size() == 1
                        ? Optional.of(f)
                        : radius.isInteger()
                                ? Optional.of(hensel.get().lift(residue.power()))
                                : FactorLifting.lift(f, key(residue.power(), f.ring()));
                List<Polynomial> pieces = new ArrayList<>();
                if (primary.isEmpty() || !split(primary.get(), residue.multiplicity() > 1, margin, pieces)) {
                    return Attempt.tooFewDigits();
                }
                parts.addAll(separable(f, pieces, margin));
            }
            return Attempt.done(parts);
        });
    }

    /** Returns the simplest polynomial in u that has this residual polynomial. */
    private Polynomial key(Polynomial residual, ResidueRing target) {
        int a = fraction.numerator().intValueExact();
        int b = radius.denominator().intValueExact();
        BigInteger[] coefficients = new BigInteger[b * residual.degree() + 1];
        Arrays.setAll(
                coefficients,
                i -> i % b > 0
                        ? BigInteger.ZERO
                        : residual.coefficient(i / b)
                                .multiply(target.modulus().power(a * (residual.degree() - i / b))));
        return Polynomial.of(target, coefficients);
    }

    /** Adds the factors that MacLane's valuations find below the error, and tells whether the working digits were enough. */
    private boolean split(Polynomial f, boolean power, Rational margin, List<Polynomial> pieces) {
        Rational error = fraction.multiply(Rational.of(f.degree())).add(margin);
        if (power && MacLane.examine(f, error) instanceof Verdict.Splits splits) {
            Optional<Polynomial> factor = FactorLifting.lift(f, splits.approximation());
            return factor.isPresent()
                    && split(factor.get(), true, margin, pieces)
                    && split(f.divide(factor.get()).quotient(), true, margin, pieces);
        }
        pieces.add(f);
        return true;
    }

    /** Keeps the pieces that lose less than half the margin. The product of the others loses no more than one of those does. */
    private List<Factors.Part> separable(Polynomial f, List<Polynomial> pieces, Rational margin) {
        List<Factors.Part> parts = new ArrayList<>();
        Polynomial rest = Polynomial.monomial(f.ring(), 0);
        for (Polynomial piece : pieces) {
            Optional<Factors.Part> part = withInverse(f, piece, margin);
            part.ifPresent(parts::add);
            rest = part.isPresent() ? rest : rest.multiply(piece);
        }
        if (rest.degree() > 0) {
            parts.add(withInverse(f, rest, margin).orElseThrow());
        }
        return parts;
    }

    private Optional<Factors.Part> withInverse(Polynomial f, Polynomial piece, Rational margin) {
        int d = piece.degree();
        if (d == f.degree()) {
            return Optional.of(part(f));
        }
        Polynomial cofactor = f.divide(piece).quotient();
        return WorkingPrecision.raise(1, digits(), digits -> {
                    ResidueRing few = ring.withPrecision(digits);
                    Pluq smith = Pluq.inPlace(FactorLifting.multiplication(cofactor.in(few), piece.in(few)));
                    if (smith.rank() < d) {
                        return Attempt.<Factors.Part>tooFewDigits();
                    }
                    Polynomial inverse = Polynomial.ofRow(smith.scaledSolution(Blocks.unitColumns(few, d, new int[1]))
                            .transposed());
                    return Attempt.done(new Factors.Part(
                            inX(piece, d), inX(inverse, d - 1), smith.valuation(d - 1) + floor * (f.degree() - 1)));
                })
                .filter(part -> Factors.loss(inX(f, f.degree()), part, radius)
                        .filter(loss -> loss.add(loss).compareTo(margin) < 0)
                        .isPresent());
    }
}
