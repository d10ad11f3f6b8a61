package org.padiclinalg.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.number.Rational;
import org.padiclinalg.proof.Circle;
import org.padiclinalg.proof.Factors;
import org.padiclinalg.proof.PolynomialInput;
import org.padiclinalg.proof.Region;

/** The circles of a polynomial. They need no witness but their centre and their radius. */
record PolynomialMargins(PolynomialInput input) implements Margins<Circle> {
    @Override
    public Optional<Circle> positive(Block centre, Rational radius) {
        return Optional.of(input.circle(centre, radius)).filter(Circle::separates);
    }

    @Override
    public Optional<Circle> deepest(Block centre, Rational from, Rational to) {
        return new Radii(input.polynomial().degree())
                .deepest(from, to, radius -> input.circle(centre, radius).margin())
                .flatMap(radius -> positive(centre, radius));
    }

    @Override
    public List<Factors.Use> uses(Region region, BitSet own, Rational radius) {
        return positive(region.centre(), radius).map(circle -> new Factors.Use(circle, List.of())).stream()
                .toList();
    }
}
