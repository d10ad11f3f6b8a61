package org.padiclinalg.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.exact.MultimodularCharpoly;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.proof.Circle;
import org.padiclinalg.proof.Factors;
import org.padiclinalg.proof.MatrixCircle;
import org.padiclinalg.proof.PolynomialInput;
import org.padiclinalg.proof.ProvedFactor;
import org.padiclinalg.proof.ProvedPolynomial;
import org.padiclinalg.proof.Region;
import org.padiclinalg.proof.Regions;

/** Reads the witness of {@code factor}, and returns the factors that Lemmas 10 and 11 prove from it. */
final class FactorWitness {
    private final Element witness;
    private final Scalars scalars;
    private final Costs costs;

    /** Reads a circle of the matrix or of the polynomial. */
    private final Function<Element, Circle> reader;

    private FactorWitness(Element witness, Scalars scalars, Function<Element, Circle> reader) {
        this.witness = witness;
        this.scalars = scalars;
        this.reader = reader;
        costs = scalars.costs();
    }

    /** Returns the factors of the chi of a matrix, each as often as it divides. */
    static List<ProvedFactor> ofMatrix(Element witness, GivenMatrix m) {
        witness.require(!m.scalars().isExtension(), "factors are certified only over Q_p");
        return witness.get("pieces").isPresent() ? ofPieces(witness.get("pieces"), m) : ofWhole(witness, m);
    }

    private static List<ProvedFactor> ofWhole(Element witness, GivenMatrix m) {
        MatrixWitness proof = new MatrixWitness(witness, m);
        List<MatrixCircle> circles = proof.circles();
        return new FactorWitness(witness, m.scalars(), proof::counting)
                .factors(circles, proof.regions(circles), proof::whole);
    }

    private static List<ProvedFactor> ofPieces(Element pieces, GivenMatrix m) {
        List<RationalMatrix> matrices = new ArrayList<>();
        List<Integer> multiplicities = new ArrayList<>();
        List<ProvedFactor> factors = new ArrayList<>();
        RationalMatrix whole = m.rationals();
        Costs costs = m.scalars().costs();
        double bits = payForChi(pieces, whole, costs);
        int left = m.size();
        for (Element piece : pieces.items()) {
            GivenMatrix own = GivenMatrix.exact(piece.get("matrix"), m.scalars());
            int multiplicity = piece.get("multiplicity").atLeast(1);
            piece.require(
                    own.size() > 0 && multiplicity <= left / own.size(),
                    "this piece is empty, or the degrees add up to more than %s",
                    m.size());
            left -= multiplicity * own.size();
            RationalMatrix entries = own.rationals();
            matrices.add(entries);
            multiplicities.add(multiplicity);
            bits += multiplicity * payForChi(piece, entries, costs);
            ofWhole(piece.get("witness"), own)
                    .forEach(factor -> factors.addAll(Collections.nCopies(multiplicity, factor)));
        }
        costs.spend(pieces, Math.pow(m.size(), 2) * Costs.words(bits) * Costs.words(bits / Math.max(1, m.size())));
        costs.keep(pieces, m.size() * bits);
        pieces.require(
                MultimodularCharpoly.isProduct(
                        whole, matrices, multiplicities, m.scalars().arithmetic()),
                "the characteristic polynomial is not the product of those of the pieces");
        return factors;
    }

    /** Pays for chi over Q, which takes a prime for each word of Hadamard's bound. Returns the bits of that bound. */
    private static double payForChi(Element place, RationalMatrix m, Costs costs) {
        int n = m.rows();
        double bits = 0;
        double length = 0;
        for (int i = 0; i < n; i++) {
            Set<BigInteger> denominators = new HashSet<>();
            int longest = 0;
            for (int j = 0; j < n; j++) {
                Rational entry = m.get(i, j);
                denominators.add(entry.denominator());
                longest = Math.max(longest, entry.numerator().bitLength());
                length += Costs.words(entry.numerator().bitLength())
                        + (entry.isInteger()
                                ? 0
                                : Costs.gcd(Long.SIZE)
                                        + Costs.words(entry.denominator().bitLength()));
            }
            double common =
                    denominators.stream().mapToDouble(BigInteger::bitLength).sum();
            costs.spend(place, n * Costs.gcd(common));
            bits += common + longest + Math.log1p(n);
        }
        double primes = Costs.words(bits);
        costs.spend(
                place,
                primes * (Math.pow(n, 3) + length + n * primes + Costs.OVERHEAD * Costs.gcd(Long.SIZE) * Long.SIZE));
        return bits;
    }

    /** Returns the factors of a polynomial, whose circles are those of Lemma 13. */
    static List<ProvedFactor> ofPolynomial(Element witness, GivenMatrix row) {
        Scalars scalars = row.scalars();
        witness.require(!scalars.isExtension(), "factors are certified only over Q_p");
        PolynomialInput input = row.polynomial(witness);
        ResidueRing ring = input.polynomial().ring();
        double n = input.polynomial().degree();
        Set<BigInteger> centres = new HashSet<>();
        Function<Element, Circle> reader = circle -> {
            Block centre = scalars.row(List.of(circle.get("centre")), ring);
            Rational radius = scalars.valuation(circle.get("radius"));
            boolean expands = centres.add(centre.get(0, 0));
            scalars.costs().step(circle, n, expands ? n * (n + Costs.OVERHEAD) : n * Costs.OVERHEAD, ring.precision());
            scalars.costs().keep(circle, scalars.costs().bytes(n, ring.precision()));
            Circle own = circle.apply(() -> input.circle(centre, radius));
            scalars.costs().roots(circle, own.separates() ? own.form().closed() : 0);
            return own;
        };
        List<Circle> circles =
                witness.get("circles").items().stream().map(reader).toList();
        MatrixWitness.payForRegions(witness.get("circles"), scalars.costs(), ring.precision());
        return new FactorWitness(witness, scalars, reader).factors(circles, Regions.of(input, circles), input::monic);
    }

    private List<ProvedFactor> factors(
            List<? extends Circle> circles, Regions regions, Supplier<ProvedPolynomial> whole) {
        Map<Region, Factors.Evidence> evidence = new HashMap<>();
        for (Element entry : witness.get("regions").items()) {
            Optional<Circle> circle = entry.get("circle").isNull()
                    ? Optional.empty()
                    : Optional.of(entry.get("circle").placeIn(circles));
            boolean closed = entry.get("closed").flag() || circle.isEmpty();
            Region region = regions.list().stream()
                    .filter(own -> own.circle().equals(circle) && own.isClosed() == closed)
                    .findAny()
                    .orElseThrow(() -> entry.invalid("this disc has no region"));
            entry.require(!evidence.containsKey(region), "this region has had an entry");
            evidence.put(region, evidence(entry, region));
        }
        double n = regions.list().stream().mapToInt(Region::size).sum();
        // The factors are taken to t at the digits of their best coefficient, and one is chi divided by the others.
        for (Region region : regions.list()) {
            double d = region.size();
            double radius = region.digits() + 1.0;
            Block centre = region.centre();
            costs.step(
                    witness,
                    d,
                    centre.isZero() ? 0 : d * d,
                    centre.isZero() ? d * radius : radius + d * Math.min(radius, centre.valuation(0, 0)));
            costs.step(witness, n, n * d, centre.ring().precision());
        }
        return witness.apply(() -> Factors.of(regions, evidence, whole));
    }

    /** All the polynomials of a region are read into one ring. */
    private Factors.Evidence evidence(Element entry, Region region) {
        int digits = entry.get("precision").atLeast(1);
        ResidueRing ring = scalars.ring(entry.get("precision"), digits);
        double d = region.size();
        List<Factors.Part> parts = new ArrayList<>();
        for (Element part : entry.get("parts").items()) {
            List<Element> lower = part.get("coefficients").items();
            List<Element> inverse = part.get("inverse").items();
            part.require(
                    lower.size() <= d && inverse.size() <= d + 1,
                    "a polynomial has a higher degree than the size of its region");
            costs.step(part, d, d * (Costs.OVERHEAD + 4.0 * lower.size() + 2.0 * inverse.size()), digits);
            costs.keep(part, costs.bytes(d, digits));
            parts.add(new Factors.Part(
                    Polynomial.ofRow(scalars.row(lower, ring)).add(Polynomial.monomial(ring, lower.size())),
                    Polynomial.ofRow(scalars.row(inverse, ring)),
                    part.get("exponent").between(0, digits - 1)));
        }
        return new Factors.Evidence(
                parts,
                entry.get("uses").items().stream()
                        .map(use -> use(use, region, digits))
                        .toList());
    }

    private Factors.Use use(Element use, Region region, int digits) {
        Circle circle = reader.apply(use);
        List<Integer> rows = List.of();
        costs.roots(use, region.size());
        if (circle instanceof MatrixCircle own) {
            int n = own.frame().size();
            rows = use.get("rows").items().stream()
                    .map(row -> row.between(0, n - 1))
                    .toList();
            LongSummaryStatistics potentials =
                    rows.stream().mapToLong(own::columnPotential).summaryStatistics();
            double spread = rows.isEmpty() ? 0 : (double) (potentials.getMax() - potentials.getMin()) / own.scale();
            double size = rows.size();
            double cap = own.frame().input().largest();
            // The block is conjugated by its potentials, and its chi has size * r more digits than the margin.
            costs.step(use, size * size, size * size, cap + spread + own.frame().condition());
            costs.cubic(use, size, 1, cap + size);
            costs.step(
                    use,
                    size,
                    size * region.size(),
                    cap + size * (1 + Math.max(0, circle.radius().floor().doubleValue())));
        }
        costs.step(use, region.size(), region.size() * Costs.OVERHEAD, digits);
        return new Factors.Use(circle, rows);
    }
}
