package org.padiclinalg.text.entries;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;

/**
 * What an input says of an extension of Q_p.
 *
 * @param generator its name, or empty if any name will do
 * @param modulus from the constant term up and without the leading 1, unless the system chose it and did not say
 * @param degree that of the extension, if the definition gives it apart from the modulus
 * @param digits the precision of the modulus, if it was printed with O(...)
 */
public record FieldDefinition(
        String generator, Optional<List<BigInteger>> modulus, OptionalInt degree, OptionalInt digits, Place place) {
    /** An extension of which nothing is known yet. */
    public static final FieldDefinition UNKNOWN =
            new FieldDefinition("", Optional.empty(), OptionalInt.empty(), Place.NOWHERE);

    public FieldDefinition(String generator, Optional<List<BigInteger>> modulus, OptionalInt degree, Place place) {
        this(generator, modulus, degree, OptionalInt.empty(), place);
    }

    /** Returns the definition by a modulus alone. */
    public static FieldDefinition of(List<BigInteger> modulus, Place place) {
        return new FieldDefinition("", Optional.of(modulus), OptionalInt.empty(), place);
    }

    /** Returns the coefficients below the leading one of a polynomial, which must be monic and integral. */
    public static List<BigInteger> monic(Map<Integer, Rational> polynomial, Place place) {
        int degree = polynomial.keySet().stream()
                .filter(k -> !Rational.ZERO.equals(polynomial.get(k)))
                .max(Comparator.naturalOrder())
                .orElse(0);
        if (degree == 0
                || !Rational.of(1).equals(polynomial.get(degree))
                || !polynomial.values().stream().allMatch(Rational::isInteger)) {
            throw place.error("a modulus is a monic polynomial with integer coefficients, such as a^2 + 2*a + 2");
        }
        return IntStream.range(0, degree)
                .mapToObj(k -> polynomial.getOrDefault(k, Rational.ZERO).numerator())
                .toList();
    }

    /** Returns what this and a later definition say together. They must be of one field. */
    FieldDefinition and(FieldDefinition later) {
        boolean clash = (modulus.isPresent() && later.modulus.isPresent() && !modulus.equals(later.modulus))
                || (dimension().isPresent()
                        && later.dimension().isPresent()
                        && !dimension().equals(later.dimension()));
        if (clash) {
            throw place.equals(Place.NOWHERE)
                    ? later.place.error(
                            "the extension here is not the one of ",
                            Fault.Option.MODULUS,
                            ", or of the first matrix; correct one of them")
                    : later.place.error("the extension here is not the one at " + place
                            + "; a matrix has one modulus, so keep one of them");
        }
        return new FieldDefinition(
                later.generator.isEmpty() ? generator : later.generator,
                modulus.or(later::modulus),
                later.degree.isPresent() ? later.degree : degree,
                IntStream.concat(digits.stream(), later.digits.stream()).min(),
                modulus.isPresent() ? place : later.place);
    }

    /** A modulus that is known to O(p^k) fixes the generator to O(p^k), and so an entry x to O(p^(v(x) + k)). */
    void capRelativePrecision(Precision precision) {
        digits.ifPresent(count -> precision.stateRing(count, false, place));
    }

    private OptionalInt dimension() {
        return modulus.map(known -> OptionalInt.of(known.size())).orElse(degree);
    }
}
