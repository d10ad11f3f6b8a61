package org.padiclinalg.search;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Permutation;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.elimination.RowReduction;
import org.padiclinalg.lifting.Fitting;
import org.padiclinalg.lifting.Lifting;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.proof.Frame;
import org.padiclinalg.proof.Input;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.separation.Enclosure;
import org.padiclinalg.separation.Piece;
import org.padiclinalg.separation.SpectralTree;
import org.padiclinalg.separation.SpectralTree.Kind;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.Cutoffs;
import org.padiclinalg.work.WorkingPrecision;
import org.padiclinalg.work.WorkingPrecision.Attempt;

/**
 * A lift of the input, at its largest precision, as a direct sum. The eigenvalues that are of no interest, which are units, make
 * one more summand, the <em>rest</em>. That is a direct summand over Z_p, and with one precision it is seldom computed.
 */
final class Decomposition {
    private final Input input;
    private final List<Summand> summands;
    private final int restSize;
    private final Supplier<Summand> rest;

    /** Orthonormal columns with the span of the summands. */
    private final Block span;

    private final Supplier<Block> adapted = Suppliers.memoize(this::adaptedColumns);

    private final Supplier<ScaledBlock> dual = Suppliers.memoize(this::invertColumns);

    /** The centre of each summand, in a row. */
    private final Block centres;

    private Decomposition(Input input, List<Summand> summands, Block span, Supplier<InvariantSubspace> rest) {
        this.input = input;
        this.summands = summands;
        this.span = span;
        centres = ring().zero(1, summands.size());
        for (int l = 0; l < summands.size(); l++) {
            centres.column(l).assign(summands.get(l).centre());
        }
        restSize = input.size() - span.columns();
        this.rest = Suppliers.memoize(() -> Summand.of(rest.get(), Kind.OUTSIDE));
    }

    /** Has the units as its rest, and the other eigenvalues in one summand. */
    static Decomposition byUnits(Input input, Fitting fitting) {
        InvariantSubspace small = fitting.smallPart();
        List<Summand> one = small.dimension() == 0 ? List.of() : List.of(Summand.of(small, Kind.CLUSTER));
        return new Decomposition(input, one, small.basis(), fitting::unitPart);
    }

    /** Has the units as its rest, and a summand for each piece of a cut of the other eigenvalues. */
    static Decomposition bySlopes(Input input, Fitting fitting, List<Piece> pieces) {
        Block span = fitting.smallPart().basis();
        ResidueRing ring = widest(input, pieces.stream().map(Piece::enclosure));
        List<Block> columns = embedded(
                span, pieces.stream().map(piece -> piece.basis().copyIn(ring)).toList());
        List<Summand> summands = IntStream.range(0, pieces.size())
                .mapToObj(k -> Summand.of(pieces.get(k), columns.get(k)))
                .toList();
        return new Decomposition(input, summands, span, fitting::unitPart);
    }

    /** Has the eigenvalues with no first digit in the residue field as its rest, and a summand for each leaf of the others. */
    static Decomposition byLeaves(Input input, Block lift, EigenMethod method, Context context) {
        // In these bases the vectors do not depend on the method.
        List<InvariantSubspace> subspaces = method.eigenspaces(lift, context.listener()).stream()
                .map(found -> found.dimension() == lift.rows()
                        ? new InvariantSubspace(lift.ring().identity(lift.rows()), lift)
                        : found.dimension() == 1 ? found : found.normalised())
                .toList();
        List<List<SpectralTree>> trees = subspaces.stream()
                .map(subspace ->
                        SpectralTree.ofOneRoot(subspace.restriction(), context).leaves())
                .toList();
        ResidueRing ring = widest(input, trees.stream().flatMap(List::stream).map(SpectralTree::enclosure));
        List<Summand> summands = new ArrayList<>();
        List<Block> span = new ArrayList<>(List.of(lift.ring().zero(lift.rows(), 0)));
        for (int i = 0; i < trees.size(); i++) {
            List<SpectralTree> leaves = trees.get(i);
            List<Block> columns = embedded(
                    subspaces.get(i).basis(),
                    leaves.stream().map(leaf -> leaf.basis(ring)).toList());
            IntStream.range(0, leaves.size()).forEach(k -> summands.add(Summand.of(leaves.get(k), columns.get(k))));
            span.add(subspaces.get(i).basis());
        }
        return new Decomposition(input, summands, Blocks.beside(span), () -> rootless(lift, subspaces, context));
    }

    private static ResidueRing widest(Input input, Stream<Enclosure> blocks) {
        return input.ring(blocks.mapToInt(block -> block.ring().precision()).reduce(input.largest(), Math::max));
    }

    /** Returns columns that are given in an orthonormal basis, in the whole space. */
    private static List<Block> embedded(Block basis, List<Block> parts) {
        if (parts.isEmpty()) {
            return parts;
        }
        Block all = Blocks.beside(parts);
        boolean identity = basis.rows() == basis.columns()
                && Blocks.minusScalar(basis, BigInteger.ONE).isZero();
        Block images = identity ? all : basis.copyIn(all.ring()).times(all);
        List<Block> columns = new ArrayList<>();
        int at = 0;
        for (Block part : parts) {
            columns.add(images.columnRange(at, at + part.columns()));
            at += part.columns();
        }
        return columns;
    }

    /** The rest is what the left subspaces of the roots kill. If those are large, it is the unit part of a polynomial in L. */
    private static InvariantSubspace rootless(Block lift, List<InvariantSubspace> right, Context context) {
        if (right.isEmpty()) {
            return new InvariantSubspace(lift.ring().identity(lift.rows()), lift);
        }
        int dimension = right.stream().mapToInt(InvariantSubspace::dimension).sum();
        Block transposed = lift.transposed().copy();
        Block left;
        if (dimension < Cutoffs.LIFTED_SHARE * right.size()
                || dimension * Cutoffs.LIFTED_SHARE < lift.rows()
                || right.size() > Cutoffs.KRYLOV_ROOTS) {
            left = Blocks.beside(Lifting.eigenspaces(transposed, context.listener()).stream()
                    .map(InvariantSubspace::basis)
                    .toList());
        } else {
            Block product = right.stream()
                    .map(subspace -> CantorZassenhaus.roots(CharacteristicPolynomial.residue(subspace.restriction()))
                            .get(0)
                            .root(lift.ring()))
                    .map(root -> Blocks.minusScalar(transposed, root))
                    .reduce(Block::times)
                    .orElseThrow();
            left = new Fitting(product, context.listener()).smallPart().basis();
        }
        return Fitting.annihilator(lift, Pluq.of(left.transposed()));
    }

    Input input() {
        return input;
    }

    /** Returns the summands but for the rest. */
    List<Summand> summands() {
        return summands;
    }

    /** Returns a lower bound on v(λ - c) for each of those, where c is a block of one entry. */
    List<Rational> distances(Block c) {
        Block differences = centres.copy();
        differences.addScalar(c.copyIn(centres.ring()).get(0, 0).negate());
        return IntStream.range(0, summands.size())
                .mapToObj(l -> summands.get(l).leastDistance(differences.valuation(0, l)))
                .toList();
    }

    /** Returns the same for {@link #all} the summands, without computing the rest. */
    List<Rational> allDistances(Block c) {
        return Stream.concat(Stream.of(Rational.ZERO).limit(restSize), distances(c).stream())
                .toList();
    }

    int restSize() {
        return restSize;
    }

    /** Returns the rest, if there is one, and then the other summands. */
    List<Summand> all() {
        return restSize == 0
                ? summands
                : Stream.concat(Stream.of(rest.get()), summands.stream()).toList();
    }

    /** Returns the ring of the columns. The digits that it has beyond the input bound those that their inverse loses. */
    ResidueRing ring() {
        return summands.isEmpty() ? span.ring() : summands.get(0).columns().ring();
    }

    /** Returns the inverse of the columns of {@link #all} the summands. */
    ScaledBlock dual() {
        return dual.get();
    }

    /** A vector of a stable lattice grows by at most N digits and is wanted to about as many, so this needs twice N. */
    private ScaledBlock invertColumns() {
        ResidueRing ring = input.ring(2L * ring().precision() + 2L * (input.largest() - input.least()) + 8);
        Pluq smith = Pluq.inPlace(Blocks.beside(
                all().stream().map(own -> own.columns().copyIn(ring)).toList()));
        return new ScaledBlock(smith.scaledInverse(), -smith.valuation(input.size() - 1));
    }

    private Block adaptedColumns() {
        return Blocks.beside(Stream.concat(
                        Stream.of(ring().zero(input.size(), 0)),
                        summands.stream().map(Summand::adaptedColumns))
                .toList());
    }

    /** Returns the frame of {@link #all} the summands, in which the matrix is block diagonal. */
    Frame diagonalFrame() {
        Block columns = restSize == 0
                ? adapted.get()
                : Blocks.beside(List.of(rest.get().columns().copyIn(ring()), adapted.get()));
        return frame(columns, new int[0]).orElseThrow();
    }

    /** Returns the frame of the summands and then of unit columns. With one precision it proves as much, and costs less. */
    Frame partialFrame() {
        return frame(adapted.get(), units()).orElseThrow();
    }

    /** Returns the frame in GL_n in which the matrix is block triangular, with the summands first. */
    Frame triangularFrame() {
        Block columns = summands.size() < 2
                ? adapted.get()
                : RowReduction.of(adapted.get().copy(), false).q().columnRange(0, span.columns());
        return Frame.of(input, columns, units(), 0).orElseThrow();
    }

    private int[] units() {
        if (restSize == 0) {
            return new int[0];
        }
        Permutation pivots = Pluq.inPlace(Blocks.residue(span)).rowOrder();
        return IntStream.range(span.columns(), input.size())
                .map(pivots::source)
                .sorted()
                .toArray();
    }

    /** Returns the frame of some columns, unless they are dependent to all the digits that a stable lattice can lose. */
    Optional<Frame> frame(Block columns, int[] units) {
        int spare = ring().precision() - input.largest();
        return WorkingPrecision.raise(
                spare + 1L,
                4L * (ring().precision() + 2),
                bound -> Frame.of(input, columns, units, bound - 1)
                        .map(Attempt::done)
                        .orElseGet(Attempt::tooFewDigits));
    }
}
