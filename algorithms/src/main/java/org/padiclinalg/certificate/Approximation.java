package org.padiclinalg.certificate;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.ExtensionRing;

/** A number p^v u + O(p^N), claimed or proved, in a form in which many can be compared quickly. */
final class Approximation {
    /** v, or N if the number cannot be told from zero. */
    private final long valuation;

    private final int precision;

    /** The coefficients of u, and p^(N - v). */
    private final List<BigInteger> unit;

    private final BigInteger power;

    private Approximation(long valuation, int precision, List<BigInteger> unit, BigInteger power) {
        this.valuation = valuation;
        this.precision = precision;
        this.unit = unit;
        this.power = power;
    }

    /** Reads the keys {@code value} and {@code precision} of a claim. */
    static Approximation claimed(Element claim, Scalars scalars) {
        Element value = claim.get("value");
        List<Rational> number = scalars.number(value);
        int precision = claim.get("precision").intValue();
        long valuation =
                number.stream().mapToLong(c -> scalars.valuation(value, c)).reduce(precision, Math::min);
        return new Approximation(
                valuation,
                precision,
                number.stream()
                        .map(c -> scalars.residue(value, c, valuation, precision - valuation))
                        .toList(),
                scalars.power(claim.get("precision"), precision - valuation));
    }

    /** Takes a matrix of one entry. */
    static Approximation proved(ScaledBlock number) {
        ResidueRing ring = number.unit().ring();
        BigInteger scalar = number.unit().get(0, 0);
        return new Approximation(
                number.valuation(),
                number.precision(),
                ring instanceof ExtensionRing extension ? List.of(extension.coefficients(scalar)) : List.of(scalar),
                ring.modulus().value());
    }

    long valuation() {
        return valuation;
    }

    int precision() {
        return precision;
    }

    /** Returns what {@link #follows} costs at most, when the two numbers are of about one length. */
    double cost() {
        return unit.size() * (Costs.OVERHEAD + Costs.words(power.bitLength()));
    }

    /** Tells whether a proved number has at least the digits of this one, and agrees with it to those. */
    boolean follows(Approximation proved) {
        if (precision > proved.precision || valuation != Math.min(proved.valuation, precision)) {
            return false;
        }
        return IntStream.range(0, unit.size())
                .allMatch(k -> proved.unit.get(k).mod(power).equals(unit.get(k)));
    }

    /** Ends the check, unless this claim {@link #follows}. */
    void requireFrom(Approximation proved, Element claim) {
        claim.require(
                precision <= proved.precision,
                "the precision %s is claimed, and %s is proved",
                precision,
                proved.precision);
        claim.require(follows(proved), "the value is not the proved one");
    }
}
