package org.padiclinalg.operators;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.padiclinalg.number.Rational;

/**
 * A Z_(p)-module given by generators and relations, modulo its torsion. Each relation is solved for a generator whose
 * coefficient has the least valuation. So every generator stays a p-integral combination of those that remain, and they
 * are a basis.
 */
final class SaturatedQuotient {
    private final BigInteger prime;

    /** Each generator as a sparse combination of the remaining ones. */
    private final List<Map<Integer, Rational>> generators = new ArrayList<>();

    SaturatedQuotient(int count, BigInteger prime) {
        this.prime = prime;
        IntStream.range(0, count).forEach(i -> generators.add(new HashMap<>(Map.of(i, Rational.of(1)))));
    }

    /** Imposes that the sum of some generators is the sum of others. */
    void identify(List<Integer> left, List<Integer> right) {
        Map<Integer, Rational> relation = sum(left);
        addMultiple(relation, Rational.of(-1), sum(right));
        if (relation.isEmpty()) {
            return;
        }
        Map.Entry<Integer, Rational> pivot = relation.entrySet().stream()
                .min(Comparator.comparingInt(term -> valuation(term.getValue())))
                .orElseThrow();
        for (Map<Integer, Rational> generator : generators) {
            Rational coefficient = generator.get(pivot.getKey());
            if (coefficient != null) {
                addMultiple(generator, coefficient.divide(pivot.getValue()).negate(), relation);
            }
        }
    }

    /** Returns the generators that remain. */
    List<Integer> basis() {
        return IntStream.range(0, generators.size())
                .filter(i -> generators.get(i).containsKey(i))
                .boxed()
                .toList();
    }

    /** Returns the nonzero coordinates of a sum of generators. */
    Map<Integer, Rational> sum(List<Integer> terms) {
        Map<Integer, Rational> sum = new TreeMap<>();
        terms.forEach(term -> addMultiple(sum, Rational.of(1), generators.get(term)));
        return sum;
    }

    private static void addMultiple(Map<Integer, Rational> target, Rational factor, Map<Integer, Rational> source) {
        source.forEach((i, value) -> {
            if (target.merge(i, factor.multiply(value), Rational::add).signum() == 0) {
                target.remove(i);
            }
        });
    }

    private int valuation(Rational integral) {
        int valuation = 0;
        for (BigInteger x = integral.numerator(); x.mod(prime).signum() == 0; x = x.divide(prime)) {
            valuation++;
        }
        return valuation;
    }
}
