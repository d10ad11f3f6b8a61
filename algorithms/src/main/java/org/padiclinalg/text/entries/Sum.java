package org.padiclinalg.text.entries;

import java.util.HashMap;
import java.util.Map;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Source;

/** Adds up the terms of one entry, with a {@link Series} for each power of the generator. */
final class Sum {
    private final Expansion expansion;
    private final Source at;
    private final Series constant;
    private final Map<Integer, Series> higher = new HashMap<>();

    Sum(Expansion expansion, Source at) {
        this.expansion = expansion;
        this.at = at;
        constant = new Series(expansion, at);
    }

    void add(Term term) {
        if (term.isRational()) {
            constant.add(term.coefficient(), term.base(), term.exponent());
            return;
        }
        term.polynomial()
                .forEach((degree, factor) -> (degree == 0
                                ? constant
                                : higher.computeIfAbsent(degree, k -> new Series(expansion, at)))
                        .add(expansion.multiply(factor, term.coefficient(), at), term.base(), term.exponent()));
    }

    Term total() {
        if (higher.isEmpty()) {
            return Term.of(constant.sum());
        }
        Map<Integer, Rational> polynomial = new HashMap<>(Map.of(0, constant.sum()));
        higher.forEach((degree, series) -> polynomial.put(degree, series.sum()));
        return Term.of(polynomial);
    }
}
