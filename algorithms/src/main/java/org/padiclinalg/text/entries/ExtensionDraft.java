package org.padiclinalg.text.entries;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;

/** The part of a {@link Draft} that lies outside Q_p: the coefficients of the powers of a generator, and its modulus. */
public final class ExtensionDraft {
    private final Scope scope;

    /** Builder k has the coefficients of the power k + 1. */
    private final List<RationalMatrix.Builder> higher = new ArrayList<>();

    private Optional<FieldDefinition> stated = Optional.empty();

    /** Where the first entry stands that is no rational number, and the first modulus that has a precision. */
    private @Nullable Place first;

    private @Nullable Place inexactModulus;

    /** How many coefficients the entries that are lists have, and where the first of each length stands. */
    private final Map<Integer, Place> lengths = new HashMap<>();

    ExtensionDraft(Scope scope) {
        this.scope = scope;
    }

    /** Notes a modulus that the matrix itself names. */
    public void stateModulus(List<BigInteger> modulus, Place place) {
        FieldDefinition own = FieldDefinition.of(modulus, place);
        stated = Optional.of(stated.map(known -> known.and(own)).orElse(own));
    }

    void stateInexactModulus(Place place) {
        inexactModulus = place;
    }

    /** Notes an entry that lists all its coefficients. */
    public void stateLength(int length, Place place) {
        lengths.putIfAbsent(length, place);
    }

    void set(int entry, Map<Integer, Rational> polynomial, Place place) {
        first = first == null ? place : first;
        polynomial.forEach((degree, coefficient) -> {
            if (degree > 0) {
                Bounds.checkCoefficients((entry + 1L) * degree, place);
                while (higher.size() < degree) {
                    higher.add(new RationalMatrix.Builder());
                }
                higher.get(degree - 1).set(entry, coefficient);
            }
        });
    }

    /** Tells whether the matrix is over an extension, given whether it names one as its ring. */
    boolean isPresent(boolean named) {
        return named || first != null || stated.isPresent() || scope.isOverExtension();
    }

    /** Returns what defines the field, which has a modulus. */
    FieldDefinition definition() {
        Optional<FieldDefinition> all = stated.map(
                        own -> scope.field().map(outer -> outer.and(own)).orElse(own))
                .or(scope::field);
        return all.filter(known -> known.modulus().isPresent())
                .orElseThrow(() -> all.map(FieldDefinition::place)
                        .orElse(Objects.requireNonNullElse(first, Place.NOWHERE))
                        .error(
                                "the entries lie in an extension whose modulus the input does not give, and we never guess one; give it with ",
                                Fault.Option.MODULUS,
                                " (in Sage it is K.modulus(exact=True), and in Magma DefiningPolynomial(K))"));
    }

    /** Returns the coefficients of the entries, reduced by the modulus, given the constant ones. */
    List<RationalMatrix> coefficients(RationalMatrix constant) {
        List<BigInteger> modulus = definition().modulus().orElseThrow();
        int degree = modulus.size();
        if (modulus.equals(List.of(BigInteger.ZERO)) && !higher.isEmpty()) {
            throw Objects.requireNonNull(first)
                    .error(
                            "the modulus is a bare name, which would make the generator here 0; write the modulus out, as in a^2 + 1");
        }
        lengths.forEach((length, place) -> {
            if (length != degree) {
                throw place.error("this entry has " + length + " coefficients, but the modulus has degree " + degree
                        + "; give one for each power of the generator");
            }
        });
        Bounds.checkCoefficients(
                (long) constant.rows() * constant.columns() * degree,
                definition().place());
        List<RationalMatrix> planes = new ArrayList<>(List.of(constant));
        higher.forEach(builder -> planes.add(builder.build(constant.rows(), constant.columns())));
        return planes.size() <= degree ? planes : remainders(planes, modulus);
    }

    private List<RationalMatrix> remainders(List<RationalMatrix> planes, List<BigInteger> modulus) {
        int degree = modulus.size();
        int rows = planes.get(0).rows();
        int columns = planes.get(0).columns();
        Expansion expansion = scope.expansion();
        Source at = new Source("", Objects.requireNonNull(first));
        List<RationalMatrix.Builder> reduced =
                Stream.generate(RationalMatrix.Builder::new).limit(degree).toList();
        for (int e = 0; e < rows * columns; e++) {
            int entry = e;
            Rational[] f = planes.stream()
                    .map(plane -> plane.get(entry / columns, entry % columns))
                    .toArray(Rational[]::new);
            for (int top = f.length - 1; top >= degree; top--) {
                for (int k = 0; k < degree && f[top].signum() != 0; k++) {
                    f[top - degree + k] = expansion.add(
                            f[top - degree + k],
                            expansion.multiply(
                                    f[top], Rational.of(modulus.get(k).negate()), at),
                            at);
                }
            }
            IntStream.range(0, degree).forEach(k -> reduced.get(k).set(entry, f[k]));
        }
        return reduced.stream().map(builder -> builder.build(rows, columns)).toList();
    }

    /** Returns the field over this prime. */
    UnramifiedField field(BigInteger prime, List<RationalMatrix> coefficients) {
        // A modulus that is known to O(p^k) fixes the generator to O(p^k), and so an integral entry, but no other.
        if (inexactModulus != null && coefficients.stream().anyMatch(plane -> plane.denominatorDigits(prime) > 0)) {
            throw inexactModulus.error(
                    "this modulus has a precision, which entries with denominators would lower; write it with integers");
        }
        try {
            return UnramifiedField.of(prime, definition().modulus().orElseThrow());
        } catch (BadInputException e) {
            throw definition()
                    .place()
                    .error(e.getMessage()
                            + scope.options()
                                    .modulusDoubt()
                                    .map(doubt -> "; " + doubt)
                                    .orElse(""));
        }
    }
}
