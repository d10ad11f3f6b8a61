package org.padiclinalg.factor;

import com.google.common.collect.Comparators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.FactorLifting;
import org.padiclinalg.polynomial.FloatingPolynomial;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.work.WorkingPrecision;
import org.padiclinalg.work.WorkingPrecision.Attempt;

/**
 * Factors a polynomial whose roots lie on one circle and outside Q_p, given the margin to which all lifts share it there.
 * The coprime parts of the residual polynomial are factors to that margin. A part that is a power goes to {@link MacLane},
 * and each irreducible factor found is tested against the error; those that fail stay together as one unresolved factor.
 */
final class CircleFactors {
    private final Polynomial f;
    private final Rational radius;
    private final Rational margin;

    /** The valuation on the circle of the error in f. Every valuation of MacLane's for f gives it at least this. */
    private final Rational error;

    private final List<LocalFactor> proved = new ArrayList<>();

    /** f without the proved factors, and the digits of it that hold for every lift. */
    private Polynomial rest;

    private int digits;

    private CircleFactors(Polynomial f, Rational radius, Rational margin) {
        this.f = f;
        this.radius = radius;
        this.margin = margin;
        error = fraction(radius).multiply(Rational.of(f.degree())).add(margin);
        rest = f;
        digits = fraction(radius).add(margin).ceiling().intValueExact();
    }

    private static Rational fraction(Rational radius) {
        return radius.subtract(Rational.of(radius.floor()));
    }

    /** Returns the factors of chi, whose roots have this valuation. */
    static List<LocalFactor> of(FloatingPolynomial chi, Rational radius, Rational margin, ResidueRing ring) {
        int degree = chi.degree();
        // The first term is for the digits that are claimed, and the second for those that lifting loses.
        long start = 2L * (ring.precision() + degree);
        return WorkingPrecision.raise(ring, degree, start, digits -> {
            Polynomial f = chi.scaled(radius.floor().intValueExact(), ring.withPrecision(digits));
            int ramification = radius.denominator().intValueExact();
            if (margin.signum() == 0) {
                Optional<Extension> field =
                        Optional.of(new Extension(degree, 1)).filter(e -> degree == ramification);
                return Attempt.done(List.of(new LocalFactor(f, radius, field)));
            }
            List<ResidueFactor> residues = CantorZassenhaus.factor(chi.residual(radius, ring.withPrecision(1)));
            List<LocalFactor> factors = new ArrayList<>();
            for (ResidueFactor residue : residues) {
                Optional<Polynomial> part = residues.size() == 1
                        ? Optional.of(f)
                        : FactorLifting.lift(f, key(residue.power(), radius, f.ring()));
                if (part.isEmpty() || !new CircleFactors(part.get(), radius, margin).addTo(factors, residue)) {
                    return Attempt.tooFewDigits();
                }
            }
            return Attempt.done(factors);
        });
    }

    /** Returns the simplest polynomial in u that has this residual polynomial. */
    private static Polynomial key(Polynomial residual, Rational radius, ResidueRing ring) {
        int a = fraction(radius).numerator().intValueExact();
        int b = radius.denominator().intValueExact();
        BigInteger[] coefficients = new BigInteger[b * residual.degree() + 1];
        Arrays.setAll(
                coefficients,
                i -> i % b > 0
                        ? BigInteger.ZERO
                        : residual.coefficient(i / b).multiply(ring.modulus().power(a * (residual.degree() - i / b))));
        return Polynomial.of(ring, coefficients);
    }

    /** Adds the factors of f to a list, and tells whether the working precision was enough. */
    private boolean addTo(List<LocalFactor> factors, ResidueFactor residue) {
        if (residue.multiplicity() == 1) {
            addWhole(Optional.of(new Extension(radius.denominator().intValueExact(), residue.degree())));
        } else if (!search(f)) {
            return false;
        } else if (proved.isEmpty()) {
            addWhole(Optional.empty());
        } else if (rest.degree() > 0) {
            // Dividing by a monic polynomial loses no digit.
            LocalFactor unresolved = new LocalFactor(rest, radius, Optional.empty());
            unresolved.raise(digits);
            proved.add(unresolved);
        }
        factors.addAll(proved);
        return true;
    }

    private void addWhole(Optional<Extension> extension) {
        LocalFactor whole = new LocalFactor(f, radius, extension);
        whole.raise(radius, margin);
        proved.add(whole);
        rest = Polynomial.monomial(f.ring(), 0);
    }

    private boolean search(Polynomial part) {
        Verdict verdict = MacLane.examine(part, error);
        if (verdict instanceof Verdict.Irreducible irreducible) {
            return test(part, irreducible);
        }
        if (verdict instanceof Verdict.Splits splits) {
            Optional<Polynomial> factor = FactorLifting.lift(part, splits.approximation());
            return factor.isPresent()
                    && search(factor.get())
                    && search(part.divide(factor.get()).quotient());
        }
        return true;
    }

    /**
     * Expands f in the candidate F. If the error in f cannot hide the vertex (1, value of the cofactor), every lift has one
     * factor F' with F' - F of value at least {@code reach}; if that exceeds the value of F, F' is irreducible.
     */
    private boolean test(Polynomial factor, Verdict.Irreducible verdict) {
        if (factor.degree() == f.degree()) {
            if (verdict.value.compareTo(error) < 0) {
                addWhole(Optional.of(verdict.extension()));
            }
            return true;
        }
        Valuation valuation = verdict.valuation;
        List<Polynomial> expansion = f.expand(factor);
        if (valuation.value(expansion.get(0)).compareTo(error) < 0) {
            return false;
        }
        Rational reach = error.subtract(valuation.value(expansion.get(1)));
        Rational nearest = verdict.value;
        for (NewtonPolygon.Segment side : valuation.polygon(expansion.subList(1, expansion.size()))) {
            nearest = Comparators.max(nearest, side.slope());
        }
        if (reach.compareTo(nearest) > 0) {
            int known = valuation.exponent().subtract(reach).floor().negate().intValueExact();
            LocalFactor found = new LocalFactor(factor, radius, Optional.of(verdict.extension()));
            found.raise(known);
            proved.add(found);
            rest = rest.divide(factor).quotient();
            digits = Math.min(digits, known);
        }
        return true;
    }
}
