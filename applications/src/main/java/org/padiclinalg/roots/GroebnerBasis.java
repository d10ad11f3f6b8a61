package org.padiclinalg.roots;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

/**
 * Buchberger's algorithm over Q, without fractions, with the criteria of Gebauer and Möller (J. Symbolic Comput. 6, 1988)
 * and the normal strategy. That of Rings has no limit on its work, and cannot be interrupted.
 */
final class GroebnerBasis {
    private final int unknowns;
    private final Work work;

    /** No leading monomial divides another. */
    private final List<MultivariatePolynomial> basis = new ArrayList<>();

    private final List<Pair> pairs = new ArrayList<>();

    private record Pair(MultivariatePolynomial f, MultivariatePolynomial g, Monomial lcm) {
        boolean isCoprime() {
            return lcm.degree() == f.degree() + g.degree();
        }
    }

    /** The polynomial, times the scale, is congruent to the rest. */
    private record Remainder(MultivariatePolynomial rest, BigInteger scale) {}

    GroebnerBasis(List<MultivariatePolynomial> equations, int unknowns, Work work) {
        this.unknowns = unknowns;
        this.work = work;
        equations.stream()
                .sorted(Comparator.comparingInt(MultivariatePolynomial::degree))
                .forEach(this::insert);
        while (!pairs.isEmpty()) {
            work.spend(4L * pairs.size());
            int least = 0;
            for (int k = 1; k < pairs.size(); k++) {
                least = pairs.get(k).lcm.compareTo(pairs.get(least).lcm) < 0 ? k : least;
            }
            Pair pair = pairs.remove(least);
            MultivariatePolynomial f =
                    pair.f.times(new MultivariatePolynomial.Term(BigInteger.ONE, pair.lcm.over(head(pair.f))), work);
            insert(cancel(f, f.lead(), pair.g).rest);
        }
    }

    private static Monomial head(MultivariatePolynomial f) {
        return f.lead().monomial();
    }

    private void insert(MultivariatePolynomial candidate) {
        MultivariatePolynomial h = reduce(candidate, 0).rest.primitive(work);
        if (h.isZero()) {
            return;
        }
        Monomial head = head(h);
        work.spend((long) unknowns * (pairs.size() + (long) basis.size() * basis.size()));
        pairs.removeIf(pair -> head.divides(pair.lcm)
                && !head.lcm(head(pair.f)).equals(pair.lcm)
                && !head.lcm(head(pair.g)).equals(pair.lcm));
        List<Pair> fresh = new ArrayList<>();
        basis.stream()
                .map(g -> new Pair(h, g, head.lcm(head(g))))
                .sorted(Comparator.comparing(Pair::lcm).thenComparing(pair -> !pair.isCoprime()))
                .forEachOrdered(pair -> {
                    if (fresh.stream().noneMatch(kept -> kept.lcm.divides(pair.lcm))) {
                        fresh.add(pair);
                    }
                });
        fresh.stream().filter(pair -> !pair.isCoprime()).forEach(pairs::add);
        basis.removeIf(g -> head.divides(head(g)));
        basis.add(h);
        // A reduced basis has the shortest coefficients, and they decide the cost of all that follows.
        for (int k = 0; k < basis.size() - 1; k++) {
            if (basis.get(k).terms().stream().anyMatch(term -> head.divides(term.monomial()))) {
                basis.set(k, reduce(basis.get(k), 1).rest.primitive(work));
            }
        }
    }

    /** Reduces all but the first few terms. */
    private Remainder reduce(MultivariatePolynomial f, int kept) {
        MultivariatePolynomial rest = f;
        BigInteger scale = BigInteger.ONE;
        int done = kept;
        while (done < rest.terms().size()) {
            MultivariatePolynomial.Term term = rest.terms().get(done);
            MultivariatePolynomial reducer = reducer(term.monomial());
            if (reducer == null) {
                done++;
            } else {
                Remainder step = cancel(rest, term, reducer);
                rest = step.rest;
                scale = work.multiply(scale, step.scale);
            }
        }
        return new Remainder(rest, scale);
    }

    /** The one with the least leading monomial tends to be the shortest. */
    private @Nullable MultivariatePolynomial reducer(Monomial monomial) {
        work.spend(2L * basis.size());
        MultivariatePolynomial best = null;
        for (MultivariatePolynomial g : basis) {
            best = head(g).divides(monomial) && (best == null || head(g).compareTo(head(best)) < 0) ? g : best;
        }
        return best;
    }

    private Remainder cancel(MultivariatePolynomial f, MultivariatePolynomial.Term term, MultivariatePolynomial g) {
        BigInteger lead = g.lead().coefficient();
        BigInteger common = work.gcd(lead, term.coefficient().mod(lead));
        BigInteger scale = lead.divide(common);
        MultivariatePolynomial.Term factor = new MultivariatePolynomial.Term(
                term.coefficient().divide(common).negate(), term.monomial().over(head(g)));
        return new Remainder(f.combine(scale, factor, g, work), scale);
    }

    /** There are finitely many solutions just if a power of each unknown is a leading monomial. */
    boolean isFinite() {
        return IntStream.range(0, unknowns)
                .allMatch(i -> basis.stream().anyMatch(g -> head(g).exponent(i) == g.degree()));
    }

    /** Returns the monomials that no leading one divides, which are a basis of the quotient; or more than a limit of them. */
    List<Monomial> standardMonomials(int limit) {
        List<Monomial> found = new ArrayList<>();
        Set<Monomial> seen = new HashSet<>();
        Deque<Monomial> open = new ArrayDeque<>(List.of(Monomial.one(unknowns)));
        while (!open.isEmpty() && found.size() <= limit) {
            Monomial monomial = open.remove();
            if (seen.add(monomial) && reducer(monomial) == null) {
                found.add(monomial);
                IntStream.range(0, unknowns).forEach(i -> open.add(monomial.times(i, 1)));
            }
        }
        return found;
    }

    /** Returns the matrix whose rows are the products of an unknown with each standard monomial. */
    RationalMatrix multiplication(int unknown, List<Monomial> monomials) {
        int n = monomials.size();
        Map<Monomial, Integer> index = new HashMap<>();
        monomials.forEach(monomial -> index.put(monomial, index.size()));
        Rational[][] rows = new Rational[n][n];
        for (int i = 0; i < n; i++) {
            Arrays.fill(rows[i], Rational.ZERO);
            Remainder product = reduce(
                    MultivariatePolynomial.of(BigInteger.ONE, monomials.get(i).times(unknown, 1)), 0);
            for (MultivariatePolynomial.Term term : product.rest.terms()) {
                rows[i][Objects.requireNonNull(index.get(term.monomial()))] =
                        new Rational(term.coefficient(), product.scale);
            }
        }
        return RationalMatrix.of(rows);
    }
}
