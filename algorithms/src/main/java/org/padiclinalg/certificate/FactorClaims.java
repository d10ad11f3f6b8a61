package org.padiclinalg.certificate;

import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Slope;
import org.padiclinalg.proof.ProvedFactor;

/** Compares the keys {@code factors} and {@code fields} with proved factors. */
final class FactorClaims {
    private FactorClaims() {}

    /** A monic polynomial without its leading 1, and the valuation of its roots. */
    private record Described(List<Approximation> coefficients, Slope slope) {
        boolean follows(Described proved) {
            return coefficients.size() == proved.coefficients.size()
                    && SlopeClaims.follows(slope, proved.slope)
                    && IntStream.range(0, coefficients.size())
                            .allMatch(k -> coefficients.get(k).follows(proved.coefficients.get(k)));
        }
    }

    /** Checks a list that has all the factors. */
    static void checkAll(Element list, List<ProvedFactor> proved, Scalars scalars) {
        list.require(
                list.givenItems().size() == proved.size(),
                "%s are listed, and the witness proves %s",
                list.items().size(),
                proved.size());
        checkSome(list, proved, scalars);
    }

    /** Checks a list that has some of them, and the eigenvector of each that has one. */
    static void checkFields(Element list, List<ProvedFactor> proved, GivenMatrix m, int shift) {
        checkSome(list, proved, m.scalars());
        list.items().stream()
                .filter(field -> field.get("vector").isPresent()
                        || field.get("vectorPrecision").isPresent())
                .forEach(field -> checkVector(field, m, shift));
    }

    private static void checkSome(Element list, List<ProvedFactor> proved, Scalars scalars) {
        List<Element> places = list.items();
        List<Described> claims =
                places.stream().map(place -> read(place, scalars)).toList();
        List<Described> facts = list.apply(() -> proved.stream()
                .map(factor -> new Described(
                        factor.polynomial().coefficients().stream()
                                .map(Approximation::proved)
                                .toList(),
                        factor.slope()))
                .toList());
        Matching.unmatched(places, facts.size(), scalars.costs(), (k, r) -> {
                    scalars.costs()
                            .spend(
                                    places.get(k),
                                    claims.get(k).coefficients.stream()
                                            .mapToDouble(Approximation::cost)
                                            .sum());
                    return claims.get(k).follows(facts.get(r));
                })
                .ifPresent(k -> {
                    throw places.get(k)
                            .invalid("no proved factor is left that has this degree, this slope and these digits");
                });
    }

    private static Described read(Element place, Scalars scalars) {
        int degree = place.get("degree").atLeast(1);
        return new Described(
                place.get("coefficients").items(degree).stream()
                        .map(c -> Approximation.claimed(c, scalars))
                        .toList(),
                SlopeClaims.read(place, degree, scalars));
    }

    /** With θ^d = -Σ f_k θ^k, the coefficient of θ^k in Mw = θw is M w_k = w_(k-1) - f_k w_(d-1). Both are divided by p^scale. */
    private static void checkVector(Element field, GivenMatrix m, int shift) {
        Scalars scalars = m.scalars();
        int n = m.size();
        List<Element> f = field.get("coefficients").items();
        int d = f.size();
        Element vector = field.get("vector");
        Element precision = field.get("vectorPrecision");
        precision.require(precision.intValue() <= m.least(), "this is above the precision %s of an entry", m.least());
        long scale = f.stream()
                .mapToLong(c -> Approximation.claimed(c, scalars).valuation())
                .reduce(Math.min(0, shift), Math::min);
        long digits = precision.intValue() - scale;
        Block lift = m.block(precision, scale, Math.max(1, digits));
        ResidueRing ring = lift.ring();
        Block w = scalars.columns(vector, n, ring);
        vector.require(
                w.columns() == d && w.leastValuation().valuation() == 0,
                "there must be %s rows, not all divisible by p",
                d);
        scalars.costs().step(vector, (double) n * d, (double) n * n * d, ring.precision());
        Block residual = lift.times(w);
        residual.columnRange(1, d)
                .addMultiple(
                        scalars.power(vector, Math.min(-scale, ring.precision()))
                                .negate(),
                        w.columnRange(0, d - 1));
        for (int k = 0; k < d; k++) {
            residual.column(k)
                    .addMultiple(scalars.scalar(f.get(k).get("value"), ring, scale, ring.precision()), w.column(d - 1));
        }
        vector.require(residual.leastValuation().valuation() >= digits, "this is not an eigenvector to its precision");
    }
}
