package org.padiclinalg.certificate;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.proof.Eigenvectors;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.Region;
import org.padiclinalg.proof.Regions;

/** Compares the keys {@code eigenvalues} and {@code outside} with the regions of Lemma 4, and the vectors by Lemmas 8 and 9. */
final class EigenClaims {
    private final Scalars scalars;
    private final Costs costs;
    private final Input input;
    private final Block lift;

    /** The least precision of M. */
    private final long least;

    /**
     * One claimed eigenvalue.
     *
     * @param vectors the columns to which the lemmas are applied
     */
    private record Claim(Element place, Approximation value, int multiplicity, Block vectors, int vectorPrecision) {}

    private EigenClaims(GivenMatrix m, Input input) {
        this.input = input;
        scalars = m.scalars();
        costs = scalars.costs();
        lift = input.block(input.largest());
        least = m.least();
    }

    /** Takes the matrix whose right vectors are claimed. */
    static void check(Element result, Element witness, GivenMatrix m) {
        MatrixWitness proof = new MatrixWitness(witness, m);
        Regions regions = proof.regions(proof.circles());
        Element outside = result.get("outside");
        outside.require(
                outside.givenItems().stream()
                        .map(claim -> SlopeClaims.read(claim, m.scalars()))
                        .toList()
                        .equals(regions.outside()),
                "these are not the proved slopes of the eigenvalues outside the field");
        new EigenClaims(m, proof.input())
                .check(
                        result.get("eigenvalues"),
                        witness.get("vectors"),
                        regions.list().stream()
                                .filter(region -> !region.isOutside())
                                .toList());
    }

    private void check(Element list, Element longer, List<Region> regions) {
        List<Element> places = list.givenItems();
        list.require(
                places.size() == regions.size(),
                "%s are listed, and the witness has %s discs that may hold one",
                places.size(),
                regions.size());
        List<Element> sources = longer.isPresent()
                ? longer.items(places.size())
                : places.stream().map(place -> place.get("vectors")).toList();
        List<Approximation> values = regions.stream()
                .map(region -> Approximation.proved(region.value()))
                .toList();
        List<Claim> claims = IntStream.range(0, places.size())
                .mapToObj(k -> read(places.get(k), sources.get(k)))
                .toList();
        BiPredicate<Integer, Integer> inDisc = (k, r) -> {
            Claim claim = claims.get(k);
            costs.spend(claim.place, claim.value.cost());
            return claim.multiplicity == regions.get(r).size() && claim.value.follows(values.get(r));
        };
        Matching.unmatched(places, regions.size(), costs, inDisc).ifPresent(k -> {
            throw places.get(k)
                    .invalid("no disc of the witness is left that has this multiplicity and proves these digits");
        });
        Matching.unmatched(
                        places,
                        regions.size(),
                        costs,
                        inDisc.and((k, r) -> hasVectorDigits(claims.get(k), regions.get(r))))
                .ifPresent(k -> {
                    throw places.get(k)
                            .get("vectorPrecision")
                            .invalid("the witness proves fewer digits of the vectors");
                });
    }

    /** Reads a claim, and checks what its vectors must satisfy whichever region is its own. */
    private Claim read(Element place, Element source) {
        int n = input.size();
        Approximation value = Approximation.claimed(place, scalars);
        int multiplicity = place.get("multiplicity").between(1, n);
        int vectorPrecision = place.get("vectorPrecision").intValue();
        Element given = place.get("vectors");
        int count = given.givenItems().size();
        given.require(count <= multiplicity, "there are more vectors than eigenvalues");
        Block vectors = scalars.columns(given, n, lift.ring());
        costs.step(given, (double) n * count, (double) n * n * count, input.largest());
        costs.keep(given, costs.bytes((double) n * count, input.largest()));
        given.require(Pluq.inPlace(Blocks.residue(vectors)).rank() == count, "the vectors are not orthonormal");
        // A claim of more digits than the cap is refused with its value.
        long digits = Math.min(input.largest(), Math.min(least, value.precision()) - input.shift());
        if (digits > 0 && count > 0) {
            Block residual = lift.times(vectors);
            residual.addMultiple(
                    scalars.scalar(place.get("value"), lift.ring(), input.shift(), digits)
                            .negate(),
                    vectors);
            given.require(
                    residual.leastValuation().valuation() >= digits,
                    "these are not eigenvectors to the precision of the value");
        }
        Block longer = source.isSameAs(given) ? vectors : scalars.columns(source, n, lift.ring());
        source.require(longer.columns() == count, "these are not as many as the claimed vectors");
        Block difference = longer.copy();
        difference.addMultiple(BigInteger.ONE.negate(), vectors);
        source.require(
                difference.leastValuation().valuation() >= Math.min(vectorPrecision, input.largest()),
                "these do not agree with the claimed vectors to their digits");
        return new Claim(place, value, multiplicity, longer, vectorPrecision);
    }

    private boolean hasVectorDigits(Claim claim, Region region) {
        int n = input.size();
        int count = claim.vectors.columns();
        if (claim.vectorPrecision <= 0 || count == n) {
            return true;
        }
        if (count == 0 || claim.vectorPrecision > region.digits()) {
            return false;
        }
        costs.step(claim.place, (double) n * count, (double) n * n * count, input.largest());
        int known = claim.place.apply(() -> Eigenvectors.byColumn(input, region, claim.vectors));
        if (known >= claim.vectorPrecision) {
            return true;
        }
        costs.cubic(claim.place, n, 1.0 / 3, Math.min(region.digits(), input.least()) - known);
        return Eigenvectors.digits(input, region, claim.vectors) >= claim.vectorPrecision;
    }
}
