package org.padiclinalg.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.work.LocalRings;
import org.padiclinalg.work.Valuations;

/** An immutable polynomial over Z/p^N. Products and quotients are matrix products, so they run on the kernels. */
public final class Polynomial {
    /** The fewest coefficients of a quotient that are found together. */
    private static final int MIN_CHUNK = 8;

    /** One row, from the constant term to the last coefficient that is not zero. */
    private final Block row;

    /** A quotient and a remainder. */
    public record Division(Polynomial quotient, Polynomial remainder) {}

    private Polynomial(Block coefficients) {
        int length = coefficients.columns();
        while (length > 0 && coefficients.get(0, length - 1).signum() == 0) {
            length--;
        }
        row = length == coefficients.columns() ? coefficients : coefficients.columnRange(0, length);
    }

    /** Takes over a row of coefficients, the constant term first. */
    public static Polynomial ofRow(Block coefficients) {
        return new Polynomial(coefficients);
    }

    /** Returns the polynomial with these coefficients, the constant term first. */
    public static Polynomial of(ResidueRing ring, BigInteger... coefficients) {
        Block row = ring.zero(1, coefficients.length);
        for (int i = 0; i < coefficients.length; i++) {
            row.set(0, i, coefficients[i]);
        }
        return new Polynomial(row);
    }

    /** Returns t^degree. */
    public static Polynomial monomial(ResidueRing ring, int degree) {
        Block row = ring.zero(1, degree + 1);
        row.set(0, degree, 1);
        return new Polynomial(row);
    }

    /** Returns t - root. */
    public static Polynomial linear(ResidueRing ring, BigInteger root) {
        return of(ring, root.negate(), BigInteger.ONE);
    }

    public ResidueRing ring() {
        return row.ring();
    }

    /** Returns the degree; -1 for zero. */
    public int degree() {
        return row.columns() - 1;
    }

    public boolean isZero() {
        return degree() < 0;
    }

    public BigInteger coefficient(int i) {
        return i <= degree() ? row.get(0, i) : BigInteger.ZERO;
    }

    /** Returns the valuation of a coefficient, capped at N. */
    public int valuation(int i) {
        return i <= degree() ? row.valuation(0, i) : ring().precision();
    }

    /** Returns the least valuation of a coefficient, capped at N. */
    public int content() {
        return row.leastValuation().valuation();
    }

    /** Returns the Gauss valuation on a circle about zero with r >= 0; a lower bound, if that is N or more. */
    public Rational gauss(Rational radius) {
        return NewtonPolygon.gauss(
                IntStream.rangeClosed(0, Math.max(0, degree()))
                        .mapToLong(this::valuation)
                        .toArray(),
                radius);
    }

    /** Returns the first digits of the terms that attain that valuation, over the residue field. */
    public Polynomial leadingForm(Rational radius) {
        Rational least = gauss(radius);
        Block terms = ring().zero(1, degree() + 1);
        for (int k = 0; k <= degree(); k++) {
            if (radius.multiply(Rational.of(k)).add(Rational.of(valuation(k))).equals(least)) {
                terms.column(k).assign(row.column(k));
                terms.column(k).divideByPrimePower(valuation(k));
            }
        }
        return new Polynomial(terms.copyIn(LocalRings.withPrecision(ring(), 1)));
    }

    /** Returns p^(ed) f(t / p^e) in a ring, for a d that is at least the degree. If e is negative, the quotients must be exact. */
    public Polynomial dilated(long e, int d, ResidueRing target) {
        Block terms = e < 0 ? row.copy() : row.copyIn(target);
        for (int k = 0; k <= degree(); k++) {
            Valuations.shift(terms.column(k), e * (d - k));
        }
        return new Polynomial(terms).in(target);
    }

    /** Returns the root of a monic polynomial of degree 1. */
    public BigInteger root() {
        return ring().reduce(coefficient(0).negate());
    }

    /** Returns that root as a scalar at another precision. */
    public BigInteger root(ResidueRing target) {
        return LocalRings.convert(root(), ring(), target);
    }

    /** Returns a new row of this length, with the coefficients from place {@code offset} on. */
    public Block toRow(int offset, int length) {
        Block padded = ring().zero(1, length);
        padded.columnRange(offset, offset + row.columns()).assign(row);
        return padded;
    }

    /** Returns the same integer coefficients in another ring. */
    public Polynomial in(ResidueRing other) {
        return other.equals(ring()) ? this : new Polynomial(row.copyIn(other));
    }

    public Polynomial add(Polynomial other) {
        return plusMultiple(BigInteger.ONE, other);
    }

    public Polynomial subtract(Polynomial other) {
        return plusMultiple(BigInteger.valueOf(-1), other);
    }

    private Polynomial plusMultiple(BigInteger factor, Polynomial other) {
        Block sum = toRow(0, Math.max(degree(), other.degree()) + 1);
        sum.columnRange(0, other.degree() + 1).addMultiple(factor, other.row);
        return new Polynomial(sum);
    }

    public Polynomial scale(BigInteger factor) {
        Block scaled = row.copy();
        scaled.scale(factor);
        return new Polynomial(scaled);
    }

    /** Divides by p^digits, which must divide every coefficient. */
    public Polynomial divideByPrimePower(int digits) {
        Block scaled = row.copy();
        scaled.divideByPrimePower(digits);
        return new Polynomial(scaled);
    }

    /** Divides by the largest power of t that divides this polynomial, which is not zero. */
    public Polynomial withoutZeroRoots() {
        int zeros = 0;
        while (row.valuation(0, zeros) == ring().precision()) {
            zeros++;
        }
        return new Polynomial(row.columnRange(zeros, row.columns()));
    }

    /** Divides by the leading coefficient, which must be a unit. */
    public Polynomial monic() {
        BigInteger lead = coefficient(degree());
        return lead.equals(BigInteger.ONE) ? this : scale(ring().inverse(lead));
    }

    public Polynomial multiply(Polynomial other) {
        if (degree() > other.degree()) {
            return other.multiply(this);
        }
        if (isZero()) {
            return this;
        }
        Block padded = other.toRow(degree(), other.degree() + 1 + 2 * degree());
        return new Polynomial(row.times(padded.toeplitz(degree() + 1)));
    }

    public Polynomial pow(int exponent) {
        if (exponent == 0) {
            return monomial(ring(), 0);
        }
        if (exponent == 1) {
            return this;
        }
        Polynomial half = pow(exponent / 2);
        return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
    }

    /** Divides by a monic polynomial. */
    public Division divide(Polynomial divisor) {
        int d = divisor.degree();
        int length = degree() - d + 1;
        if (length <= 0) {
            return new Division(of(ring()), this);
        }
        // The quotient takes the place of the top coefficients, a chunk at a time: a triangular Toeplitz system.
        Block work = row.copy();
        int chunk = Math.min(length, Math.max(d, MIN_CHUNK));
        Block shifts = divisor.toRow(chunk - 1, d + 2 * chunk - 1).toeplitz(chunk);
        for (int top = length; top > 0 && d > 0; top -= chunk) {
            int size = Math.min(chunk, top);
            Block quotient = work.columnRange(top - size + d, top + d);
            quotient.transposed()
                    .solveUnitTriangular(shifts.block(0, size, d, d + size).transposed(), false);
            work.columnRange(top - size, top - size + d).subtractProduct(quotient, shifts.block(0, size, 0, d));
        }
        return new Division(new Polynomial(work.columnRange(d, degree() + 1)), new Polynomial(work.columnRange(0, d)));
    }

    /** Returns the remainder by a monic polynomial. */
    public Polynomial mod(Polynomial divisor) {
        return divide(divisor).remainder();
    }

    /** Returns the coefficients a_i of this = sum of a_i key^i, each of lower degree than the monic key. */
    public List<Polynomial> expand(Polynomial key) {
        List<Polynomial> digits = new ArrayList<>();
        Polynomial rest = this;
        while (!rest.isZero()) {
            Division division = rest.divide(key);
            digits.add(division.remainder());
            rest = division.quotient();
        }
        return digits;
    }

    /** Returns this(centre + t) modulo t^terms. */
    public Polynomial taylor(BigInteger centre, int terms) {
        Block sum = ring().zero(1, terms + 1);
        if (centre.signum() == 0) {
            return new Polynomial(row.columnRange(0, Math.min(terms, degree() + 1)));
        }
        // Horner's rule, multiplying by centre + t.
        for (int i = degree(); i >= 0; i--) {
            int known = Math.min(terms, degree() - i);
            Block next = ring().zero(1, terms + 1);
            next.set(0, 0, row.get(0, i));
            next.columnRange(1, known + 1).assign(sum.columnRange(0, known));
            next.columnRange(0, known).addMultiple(centre, sum.columnRange(0, known));
            sum = next;
        }
        return new Polynomial(sum.columnRange(0, terms));
    }

    /** Returns the matrix of multiplication by t modulo this monic polynomial, on columns. */
    public Block companion() {
        int d = degree();
        Block companion = ring().zero(d, d);
        companion.block(1, d, 0, d - 1).diagonal().addScalar(BigInteger.ONE);
        companion
                .column(d - 1)
                .addMultiple(BigInteger.valueOf(-1), row.columnRange(0, d).transposed());
        return companion;
    }

    /** Returns this polynomial of a square matrix over the same ring, in about 2 sqrt(degree) products. */
    public Block evaluate(Block m) {
        // Paterson and Stockmeyer: Horner's rule in m^step.
        int step = Math.max(1, (int) Math.ceil(Math.sqrt(degree())));
        List<Block> powers = new ArrayList<>(List.of(m));
        while (powers.size() < step) {
            powers.add(powers.get(powers.size() - 1).times(m));
        }
        Block sum = ring().zero(m.rows(), m.rows());
        int first = Math.max(0, degree() - 1) / step * step;
        for (int base = first; base >= 0; base -= step) {
            if (base < first) {
                sum = sum.times(powers.get(step - 1));
            }
            sum.diagonal().addScalar(coefficient(base));
            for (int i = 1; i < step || (base == first && i == step); i++) {
                sum.addMultiple(coefficient(base + i), powers.get(i - 1));
            }
        }
        return sum;
    }

    @Override
    public String toString() {
        return IntStream.rangeClosed(0, degree()).mapToObj(this::coefficient).toList() + " over " + ring();
    }
}
