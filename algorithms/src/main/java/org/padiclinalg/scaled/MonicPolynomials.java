package org.padiclinalg.scaled;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.polynomial.Polynomial;

/** Monic polynomials over Q_p, as their other coefficients from the constant term up. The leading 1 is exact. */
public final class MonicPolynomials {
    private MonicPolynomials() {}

    /** Multiplies the roots by p^shift. */
    public static List<Padic> rescaled(List<Padic> f, int shift) {
        return IntStream.range(0, f.size())
                .mapToObj(i -> f.get(i).shifted(Math.multiplyExact(shift, f.size() - i)))
                .toList();
    }

    /** Returns the polynomial whose roots are these divided by p^shift, in the ring of the digits that are known. */
    public static Polynomial integral(List<Padic> f, int shift, Arithmetic arithmetic) {
        List<Padic> scaled = rescaled(f, -shift);
        checkInput(
                scaled.stream().allMatch(c -> c.isZero() || c.valuation() >= 0),
                "a root of a polynomial of degree %s is larger than any eigenvalue can be",
                f.size());
        int digits = scaled.stream().mapToInt(Padic::precision).min().orElseThrow();
        if (digits < 1) {
            throw new PrecisionException("a coefficient has no known digit; more digits would help");
        }
        BigInteger[] residues = new BigInteger[f.size() + 1];
        Arrays.setAll(residues, i -> i < f.size() ? scaled.get(i).value().numerator() : BigInteger.ONE);
        return Polynomial.of(arithmetic.ring(f.get(0).prime(), digits), residues);
    }

    /** Returns fg. */
    public static List<Padic> multiply(List<Padic> f, List<Padic> g) {
        List<Padic> product = new ArrayList<>();
        for (int k = 0; k < f.size() + g.size(); k++) {
            List<Padic> terms = new ArrayList<>();
            for (int i = Math.max(0, k - g.size()); i <= Math.min(k, f.size()); i++) {
                int j = k - i;
                terms.add(
                        i == f.size()
                                ? g.get(j)
                                : j == g.size() ? f.get(i) : f.get(i).multiply(g.get(j)));
            }
            product.add(terms.stream().reduce(Padic::add).orElseThrow());
        }
        return product;
    }

    /** Divides f by g, of no higher degree. The first deg g numbers are the remainder, and the others the monic quotient. */
    public static List<Padic> divide(List<Padic> f, List<Padic> g) {
        List<Padic> rest = new ArrayList<>(f);
        for (int top = f.size(); top >= g.size(); top--) {
            for (int j = 0; j < g.size(); j++) {
                int at = top - g.size() + j;
                rest.set(
                        at,
                        rest.get(at)
                                .subtract(top == f.size() ? g.get(j) : g.get(j).multiply(rest.get(top))));
            }
        }
        return rest;
    }

    /** Returns f(t + c), by repeated division by t - c. */
    public static List<Padic> translate(List<Padic> f, Padic c) {
        List<Padic> shifted = new ArrayList<>(f);
        for (int done = 0; done < f.size(); done++) {
            List<Padic> rest = shifted.subList(done, f.size());
            Collections.copy(rest, divide(rest, List.of(c.negate())));
        }
        return shifted;
    }
}
