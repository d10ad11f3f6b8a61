package org.padiclinalg.bench;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/**
 * The valuations of the eigenvalues of one lift, which whatever holds for every lift must agree with.
 *
 * @param values one for each eigenvalue
 */
record ReferenceSlopes(List<Rational> values) {
    /** Stands for the valuation of the eigenvalue 0. It is above every precision. */
    private static final Rational INFINITY = Rational.of(Long.MAX_VALUE);

    ReferenceSlopes {
        values = values.stream().sorted().toList();
    }

    /** Takes our own slopes as the reference. Where they are only bounded, any bound agrees, and no value does. */
    static ReferenceSlopes of(List<Slope> slopes) {
        return new ReferenceSlopes(repeated(
                slopes.stream().map(slope -> slope.determined() ? slope : new Slope(slope.size(), INFINITY, true))));
    }

    private static List<Rational> repeated(Stream<Slope> slopes) {
        return slopes.flatMap(slope -> Collections.nCopies(slope.size(), slope.value()).stream())
                .sorted()
                .toList();
    }

    /** Reads fractions between commas, where PARI's {@code +oo} may occur. */
    static ReferenceSlopes parse(String text) {
        return new ReferenceSlopes(Arrays.stream(text.split(","))
                .map(value -> value.equals("+oo") ? INFINITY : rational(value))
                .toList());
    }

    static Rational rational(String text) {
        int bar = text.indexOf('/');
        return bar < 0
                ? Rational.of(new BigInteger(text))
                : new Rational(new BigInteger(text.substring(0, bar)), new BigInteger(text.substring(bar + 1)));
    }

    /** Tells whether each eigenvalue can be given its own claim: its valuation, or a lower bound for it. */
    boolean agreeWith(List<Slope> claims) {
        List<Rational> rest = new ArrayList<>(values);
        for (Rational value : repeated(claims.stream().filter(Slope::determined))) {
            if (!rest.remove(value)) {
                return false;
            }
        }
        List<Rational> bounds = repeated(claims.stream().filter(slope -> !slope.determined()));
        return bounds.size() == rest.size()
                && IntStream.range(0, rest.size()).allMatch(i -> bounds.get(i).compareTo(rest.get(i)) <= 0);
    }

    @Override
    public String toString() {
        return values.stream().map(Rational::toString).collect(Collectors.joining(","));
    }
}
