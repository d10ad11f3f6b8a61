package org.padiclinalg.precision;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.charpoly.HessenbergProcess;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.progress.Listener;

/** The Hodge bound: a minor of size k has valuation at least the sum of the k least singular valuations. */
public final class Hodge {
    private final int size;
    private final int precision;
    private final Pluq smith;

    /** Takes the Smith form of a square matrix. */
    public Hodge(Block m) {
        size = m.rows();
        precision = m.ring().precision();
        smith = Pluq.of(m);
    }

    /** Returns the Smith form. */
    public Pluq smith() {
        return smith;
    }

    /** Returns the digits of the coefficient of t^degree in chi that all lifts share, for a degree below n. */
    public long digits(int degree) {
        return precision + smith.valuationSum(size - 1 - degree);
    }

    /** Returns a valuation that the change in chi has on the disc of valuation {@code radius} about zero. */
    public Rational digitsOnDisc(Rational radius) {
        Rational sum = Rational.of(precision);
        for (int i = 0; i < size - 1; i++) {
            Rational singular = Rational.of(smith.valuation(i));
            sum = sum.add(singular.compareTo(radius) < 0 ? singular : radius);
        }
        return sum;
    }

    /** Returns the coefficients of chi below the leading one, each with its proved digits. */
    public static List<Padic> characteristicPolynomial(Block m) {
        // The Hessenberg form at the given precision is similar to a lift, so only its chi needs more digits.
        Block hessenberg = HessenbergProcess.form(m, Listener.NONE);
        Polynomial chi = CharacteristicPolynomial.of(hessenberg);
        // A unit minor of size n - 1 or n leaves nothing to gain, which spares most matrices the Smith form.
        if (Math.min(chi.valuation(0), chi.valuation(1)) == 0) {
            return coefficients(chi, degree -> m.ring().precision());
        }
        Hodge hodge = new Hodge(m);
        ResidueRing ring = m.ring().withPrecision(Math.toIntExact(hodge.digits(0)));
        Polynomial sharp = ring.equals(m.ring()) ? chi : CharacteristicPolynomial.of(hessenberg.copyIn(ring));
        return coefficients(sharp, degree -> (int) hodge.digits(degree));
    }

    /** Returns the coefficients below the leading one, each cut to the digits that a function gives its degree. */
    public static List<Padic> coefficients(Polynomial f, IntUnaryOperator digits) {
        return IntStream.range(0, f.degree())
                .mapToObj(i -> Padic.of(f.ring(), f.coefficient(i), 0, digits.applyAsInt(i)))
                .toList();
    }
}
