package org.padiclinalg.separation;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.charpoly.HymanMinors;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.NewtonPolygon.Segment;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.InvariantSubspace;

/**
 * Proposes the invariant subspaces of the slopes of one lift, from the outside in. A run of slopes without large clusters
 * gets Hyman's vectors, and any other slope the powers of the matrix. What lies further in is the kernel of their left
 * subspaces, so the eigenvalues that the precision does not determine are never computed.
 */
final class SlopeSubspaces {
    private final ResidueRing ring;
    private final Listener listener;

    /** Columns for each slope so far, in the basis of the first Hessenberg form. */
    private final List<Block> found = new ArrayList<>();

    private int dimension;

    /** The Hessenberg matrix of what is left, and its basis unless that is the first one. */
    private Block h;

    private @Nullable Block embedding;

    private SlopeSubspaces(Block h, Listener listener) {
        ring = h.ring();
        this.h = h;
        this.listener = listener;
    }

    /**
     * Returns a subspace for each group of slopes, or nothing if the digits are too few.
     *
     * @param minors those of the form, to at least the digits of the ring
     * @param ends how many eigenvalues there are up to the end of each group
     * @param determined whether even the last slope is known well enough to take its factor
     */
    static Optional<List<InvariantSubspace>> of(
            KrylovForm form,
            HymanMinors minors,
            IntList ends,
            boolean determined,
            ResidueRing ring,
            Listener listener) {
        Block lift = form.lift(ring);
        SlopeSubspaces search = new SlopeSubspaces(lift, listener);
        int n = lift.rows();
        int last = ends.getInt(ends.size() - 2);
        for (HymanMinors current = minors; ; current = new HymanMinors(search.h, ring.precision(), listener)) {
            Optional<Block> rest = search.peel(current, (determined ? n : last) - search.dimension);
            if (rest.isPresent() && search.dimension >= last) {
                search.add(rest.get());
                return search.grouped(lift, form.u().copyIn(ring), ends);
            }
            if (rest.isEmpty() || !search.restrictTo(rest.get())) {
                return Optional.empty();
            }
        }
    }

    /** Finds the first slopes, of at most this many eigenvalues, and returns columns that span the others. */
    private Optional<Block> peel(HymanMinors minors, int wanted) {
        List<Segment> sides = minors.chi().sides(ring.precision());
        List<SlopeFactor> factors = new ArrayList<>();
        int degree = 0;
        for (Segment side : sides) {
            Optional<SlopeFactor> factor =
                    degree + side.length() > wanted || side.slope().equals(Rational.of(ring.precision()))
                            ? Optional.empty()
                            : SlopeFactor.of(minors.chi(), side, ring);
            if (factor.isEmpty()) {
                break;
            }
            factors.add(factor.get());
            degree += side.length();
            listener.progress("slope factors", degree, wanted);
        }
        if (!factors.isEmpty()) {
            HymanVectors.of(h, factors, listener).forEach(this::add);
            return Optional.of(complement(factors, h.rows() - degree));
        }
        return sides.size() < 2 || sides.get(0).length() > wanted
                ? Optional.empty()
                : dominant(
                        sides.get(0).length(),
                        sides.get(1).slope().subtract(sides.get(0).slope()));
    }

    /** The right subspace of the other eigenvalues is what the left subspaces of these factors kill. */
    private Block complement(List<SlopeFactor> factors, int size) {
        if (size == 0) {
            return ring.zero(h.rows(), 0);
        }
        KrylovForm left = KrylovForm.of(Enclosure.of(h.transposed()), listener);
        Block vectors = left.u().times(Blocks.beside(HymanVectors.of(left.h(), factors, listener)));
        return Pluq.inPlace(vectors.transposed()).kernel(size);
    }

    /** Squares H until the first slope is all that is left of it. Its image and its kernel are then the two subspaces. */
    private Optional<Block> dominant(int size, Rational gap) {
        // Twice the digits, since the powers of the rest may grow for a while before they fall.
        int squarings = Rational.of(2L * ring.precision()).divide(gap).floor().bitLength();
        Block power = h.copy();
        for (int step = 1; step <= squarings; step++) {
            power.divideByPrimePower(power.leastValuation().valuation());
            power = power.times(power);
            listener.progress("repeated squaring", step, squarings);
        }
        Pluq smith = Pluq.inPlace(power);
        if (smith.rank() < size) {
            return Optional.empty();
        }
        add(smith.left(ring, size));
        return Optional.of(smith.kernel(h.rows() - size));
    }

    private void add(Block columns) {
        if (columns.columns() > 0) {
            found.add(embedding == null ? columns : embedding.times(columns));
            dimension += columns.columns();
        }
    }

    private boolean restrictTo(Block columns) {
        Optional<InvariantSubspace> rest = Saturation.of(h, columns, columns.columns());
        rest.ifPresent(subspace -> {
            KrylovForm form = KrylovForm.of(Enclosure.of(subspace.restriction()), listener);
            Block basis = subspace.basis().times(form.u());
            embedding = embedding == null ? basis : embedding.times(basis);
            h = form.h();
        });
        return rest.isPresent();
    }

    /** Joins the slopes of each group, and returns to the basis of the enclosure. */
    private Optional<List<InvariantSubspace>> grouped(Block lift, Block u, IntList ends) {
        Block all = Blocks.beside(found);
        List<InvariantSubspace> groups = new ArrayList<>();
        int from = 0;
        for (int to : ends) {
            Optional<InvariantSubspace> group = Saturation.of(lift, all.columnRange(from, to), to - from);
            if (group.isEmpty()) {
                return Optional.empty();
            }
            groups.add(group.get());
            from = to;
        }
        Block bases = u.times(
                Blocks.beside(groups.stream().map(InvariantSubspace::basis).toList()));
        List<InvariantSubspace> subspaces = new ArrayList<>();
        from = 0;
        for (InvariantSubspace group : groups) {
            subspaces.add(
                    new InvariantSubspace(bases.columnRange(from, from + group.dimension()), group.restriction()));
            from += group.dimension();
        }
        return Optional.of(subspaces);
    }
}
