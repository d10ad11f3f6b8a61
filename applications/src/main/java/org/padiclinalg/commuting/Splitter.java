package org.padiclinalg.commuting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.Eigenvalue;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/**
 * Splits commuting matrices by the eigenvalues of one matrix at a time, so that no linear combination need separate the
 * points. The invariant is that, in every commuting lift, the action on a subquotient is a lift of the blocks in hand.
 */
public final class Splitter {
    /** Up to this size every matrix is tried, and the cut that keeps the most digits is taken. */
    private static final int MAX_SIZE_FOR_CHOICE = 24;

    private final Settings settings;
    private final Settings auxiliary;

    private Splitter(Settings settings) {
        this.settings = settings;
        this.auxiliary = Matrices.auxiliary(settings);
    }

    /** Takes square matrices of one positive size that commute, each at its least precision. */
    public static Part split(List<PadicMatrix> matrices, Settings settings) {
        return new Splitter(settings)
                .any(matrices.stream().map(m -> m.truncate(m.precision())).toList());
    }

    private Part any(List<PadicMatrix> family) {
        if (family.get(0).rows() == 1) {
            return new Part.Point(1, family.stream().map(m -> m.get(0, 0)).toList());
        }
        List<PadicMatrix> centred = family.stream()
                .map(m -> Matrices.minus(m, m.value(0, 0)).with(settings))
                .filter(b -> b.valuation() < b.precision())
                .sorted(Comparator.comparingInt(b -> b.valuation() - b.precision()))
                .toList();
        for (PadicMatrix b : centred) {
            Optional<InvariantFlag> cut = InvariantFlag.byResidues(b, auxiliary);
            if (cut.isPresent() && cut.get().sizes().size() > 1) {
                return along(cut.get(), family, false);
            } else if (cut.isPresent() && cut.get().rootless() == 0) {
                return outside(family);
            }
        }
        return congruent(family);
    }

    /** Here each matrix has one eigenvalue modulo p, so a cut costs digits. It is by the distance from one eigenvalue. */
    private Part congruent(List<PadicMatrix> family) {
        int n = family.get(0).rows();
        // Eigenvalues are slow to certify while a large matrix has several slopes.
        for (PadicMatrix m : n > MAX_SIZE_FOR_CHOICE ? family : List.<PadicMatrix>of()) {
            List<Slope> slopes = m.with(settings).slopes();
            if (slopes.stream()
                    .allMatch(slope -> slope.determined() && !slope.value().isInteger())) {
                return outside(family);
            }
            Optional<InvariantFlag> cut = InvariantFlag.bySlope(m.with(settings), slopes, auxiliary);
            if (cut.isPresent()) {
                return along(cut.get(), family, false);
            }
        }
        return byDistance(family);
    }

    private Part byDistance(List<PadicMatrix> family) {
        int n = family.get(0).rows();
        List<Padic> values = new ArrayList<>();
        Optional<InvariantFlag> best = Optional.empty();
        for (PadicMatrix m : family) {
            List<Eigenvalue> eigenvalues = m.with(settings).eigenvalues();
            if (eigenvalues.isEmpty()) {
                return outside(family);
            }
            Padic centre = eigenvalues.get(0).value();
            if (eigenvalues.get(0).multiplicity() < n) {
                PadicMatrix b = Matrices.minus(m, centre.value()).with(settings);
                List<Slope> distances = b.slopes();
                centre = centre.truncate(distances.get(0).value().floor().intValueExact());
                best = better(best, InvariantFlag.bySlope(b, distances, auxiliary));
            }
            values.add(centre);
            if (best.isPresent() && n > MAX_SIZE_FOR_CHOICE) {
                break;
            }
        }
        return best.isPresent() ? along(best.get(), family, false) : new Part.Point(n, values);
    }

    /** No joint eigenvalue lies in Q_p, and it remains to part those of different valuations. */
    private Part outside(List<PadicMatrix> family) {
        int n = family.get(0).rows();
        List<Optional<Rational>> valuations = new ArrayList<>();
        Optional<InvariantFlag> best = Optional.empty();
        for (PadicMatrix m : family) {
            List<Slope> slopes = m.with(settings).slopes();
            valuations.add(
                    slopes.size() == 1 && slopes.get(0).determined()
                            ? Optional.of(slopes.get(0).value())
                            : Optional.empty());
            best = better(best, InvariantFlag.bySlope(m.with(settings), slopes, auxiliary));
            if (best.isPresent() && n > MAX_SIZE_FOR_CHOICE) {
                break;
            }
        }
        return best.isPresent() ? along(best.get(), family, true) : new Part.Outside(n, valuations);
    }

    private static Optional<InvariantFlag> better(Optional<InvariantFlag> one, Optional<InvariantFlag> other) {
        return one.isEmpty()
                        || (other.isPresent()
                                && other.get().basis().precision()
                                        > one.get().basis().precision())
                ? other
                : one;
    }

    /** A scalar is the same in every basis, so the error of the basis touches only what is left when one is taken off. */
    private Part along(InvariantFlag cut, List<PadicMatrix> family, boolean outside) {
        PadicMatrix u = cut.basis().with(settings);
        PadicMatrix inverse = u.inverse().with(settings);
        List<List<PadicMatrix>> blocks = new ArrayList<>();
        cut.sizes().forEach(size -> blocks.add(new ArrayList<>()));
        for (PadicMatrix m : family) {
            Rational centre = m.value(0, 0);
            PadicMatrix b = Matrices.minus(m, centre);
            PadicMatrix t = inverse.multiply(b)
                    .with(settings)
                    .multiply(u)
                    .truncate(Math.min(b.precision(), u.precision() + b.valuation()));
            int start = 0;
            for (int k = 0; k < blocks.size(); k++) {
                int end = start + cut.sizes().get(k);
                blocks.get(k).add(Matrices.minus(t.submatrix(start, end, start, end), centre.negate()));
                start = end;
            }
        }
        List<Part> parts = new ArrayList<>();
        for (int k = 0; k < blocks.size(); k++) {
            parts.add(outside || k == cut.rootless() ? outside(blocks.get(k)) : any(blocks.get(k)));
        }
        return new Part.Split(u.rows(), u, parts);
    }
}
