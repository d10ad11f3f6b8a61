package org.padiclinalg.factor;

import com.google.common.collect.Comparators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.lifting.KrylovSplitting;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.NewtonPolygon.Side;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.precision.Disc;
import org.padiclinalg.precision.DiscCover;
import org.padiclinalg.precision.ExactLift;
import org.padiclinalg.precision.Outside;
import org.padiclinalg.precision.ScalarPart;
import org.padiclinalg.similarity.InvariantSubspace;

/**
 * Factors chi over Q_p, as far as all lifts agree. The linear factors are the isolated eigenvalues. The part of one
 * lift that is proved to have no root is factored, and each irreducible factor is tested by itself against the error in
 * chi. Those that fail are multiplied into one unresolved factor.
 */
public final class Factoriser {
    private final ExactLift lift;
    private final List<ProvedFactor> proved = new ArrayList<>();
    /** chi without the proved factors, and the digits of it that hold for every lift. */
    private Polynomial rest;

    private int digits;

    private Factoriser(ExactLift lift) {
        this.lift = lift;
        rest = lift.chi();
        digits = lift.precision();
    }

    /** Returns factors whose product is the characteristic polynomial of a square matrix. */
    public static List<ProvedFactor> factor(Block m) {
        List<ResidueFactor> residues = CantorZassenhaus.factor(CharacteristicPolynomial.residue(m));
        if (residues.isEmpty()) {
            return List.of();
        }
        List<InvariantSubspace> subspaces = KrylovSplitting.split(
                m, residues.stream().map(ResidueFactor::power).toList());
        List<ProvedFactor> factors = new ArrayList<>();
        for (int i = 0; i < residues.size(); i++) {
            Block block = subspaces.get(i).restriction();
            boolean linear = residues.get(i).irreducible().degree() == 1;
            if (residues.get(i).multiplicity() == 1) {
                factors.add(ProvedFactor.ofBlock(block, Optional.of(new Extension(1, block.rows()))));
            } else if (ScalarPart.of(block).isAll()) {
                factors.add(ProvedFactor.ofBlock(block, Optional.empty()));
            } else {
                factors.addAll(ExactLift.solve(block, lift -> new Factoriser(lift).run(linear)));
            }
        }
        return factors;
    }

    private List<ProvedFactor> run(boolean hasResidueRoot) {
        if (hasResidueRoot) {
            DiscCover cover = DiscCover.of(lift);
            for (Disc disc : cover.discs()) {
                if (disc.isolated()) {
                    Polynomial linear = Polynomial.linear(rest.ring(), disc.centre());
                    List<Padic> constant = ProvedFactor.truncated(linear, disc.precision());
                    accept(linear, ProvedFactor.of(constant, Optional.of(new Extension(1, 1))), disc.precision());
                }
            }
            cover.outside().forEach(group -> search(factorOf(group)));
        } else {
            search(lift.chi());
        }
        if (proved.isEmpty()) {
            return List.of(ProvedFactor.ofBlock(lift.block(), Optional.empty()));
        }
        if (rest.degree() > 0) {
            // Dividing by a monic polynomial loses no digit.
            Optional<Extension> extension = rest.degree() == 1 ? Optional.of(new Extension(1, 1)) : Optional.empty();
            proved.add(ProvedFactor.of(ProvedFactor.truncated(rest, digits), extension));
        }
        return proved;
    }

    /** Returns the factor of chi with these roots. It starts from their side of the polygon, so its degree stays small. */
    private Polynomial factorOf(Outside group) {
        Polynomial chi = lift.chi();
        Polynomial shifted = chi.taylor(group.centre(), chi.degree() + 1);
        Side side = NewtonPolygon.sides(shifted, chi.degree()).stream()
                .filter(candidate -> candidate.slope().equals(group.distance()))
                .findAny()
                .orElseThrow();
        ResidueRing ring = chi.ring();
        BigInteger[] start = new BigInteger[group.count() + 1];
        if (group.distance().isInteger()) {
            Polynomial residual = NewtonPolygon.residual(shifted, side).monic();
            for (ResidueFactor root : CantorZassenhaus.roots(residual)) {
                residual = residual.divide(root.power()).quotient();
            }
            Polynomial rootless = residual;
            int slope = group.distance().numerator().intValueExact();
            Arrays.setAll(
                    start, i -> rootless.coefficient(i).multiply(ring.modulus().power(slope * (group.count() - i))));
        } else {
            Arrays.setAll(
                    start, i -> ring.divide(shifted.coefficient(side.left() + i), shifted.coefficient(side.right())));
        }
        return FactorLifting.lift(shifted, Polynomial.of(ring, start))
                .orElseThrow(ExactLift::starved)
                .taylor(group.centre().negate(), start.length);
    }

    private void accept(Polynomial factor, ProvedFactor proof, int known) {
        proved.add(proof);
        rest = rest.divide(factor).quotient();
        digits = Math.min(digits, known);
    }

    private void search(Polynomial f) {
        if (f.degree() == 1) {
            return;
        }
        Verdict verdict = MacLane.examine(f);
        if (verdict instanceof Verdict.Irreducible irreducible) {
            test(f, irreducible);
        } else if (verdict instanceof Verdict.Splits splits) {
            Polynomial factor = FactorLifting.lift(f, splits.approximation()).orElseThrow(ExactLift::starved);
            search(factor);
            search(f.divide(factor).quotient());
        } else {
            lift.starveUnlessAmple();
        }
    }

    /**
     * Expands chi in the candidate F. If the error in chi cannot hide the vertex (1, value of the cofactor), every lift
     * has one factor F' with F' - F of value at least {@code reach}; if that exceeds the value of F, F' is irreducible.
     */
    private void test(Polynomial factor, Verdict.Irreducible verdict) {
        if (factor.degree() == lift.block().rows()) {
            if (verdict.coversLiftsOf(lift.block())) {
                accept(factor, ProvedFactor.ofBlock(lift.block(), Optional.of(verdict.extension())), digits);
            }
            return;
        }
        Valuation valuation = verdict.valuation;
        List<Polynomial> expansion = lift.chi().expand(factor);
        Rational error = verdict.errorValue(lift.block());
        Rational remainder = valuation.value(expansion.get(0));
        if (remainder.compareTo(error) < 0) {
            throw ExactLift.starved();
        }
        Rational reach = error.subtract(valuation.value(expansion.get(1)));
        Rational rivals = verdict.value;
        for (Side side : valuation.polygon(expansion.subList(1, expansion.size()))) {
            rivals = Comparators.max(rivals, side.slope());
        }
        if (reach.compareTo(rivals) > 0) {
            int known = valuation.exponent().subtract(reach).floor().negate().intValueExact();
            // No integer is as near to a root as another lift's root is, so they have one valuation.
            Slope slope = new Slope(factor.degree(), Rational.of(factor.valuation(0), factor.degree()), true);
            List<Padic> coefficients = ProvedFactor.truncated(factor, known);
            accept(factor, new ProvedFactor(coefficients, Optional.of(verdict.extension()), slope), known);
        }
    }
}
