package org.padiclinalg.separation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;

/**
 * The eigenvalues of a block that has one factor modulo p, cut along every circle of positive margin about a point of Z_p. A
 * node is cut when it is first asked about. No witness can separate the eigenvalues of a leaf.
 */
public final class SpectralTree {
    /** What a leaf holds. */
    public enum Kind {
        /** One eigenvalue, which lies in the field. */
        SIMPLE,
        /** Several eigenvalues in a disc. Some lift may have one of them in the field. */
        CLUSTER,
        /** Eigenvalues on one circle about the centre, none of them in the field. */
        OUTSIDE
    }

    private final Context context;
    private final @Nullable SpectralTree parent;

    /** The basis in that of the parent. */
    private final Block basis;

    /** A scalar of the ring of the enclosure. */
    private BigInteger centre;

    /** The block less the centre. */
    private Enclosure enclosure;

    private @Nullable Annulus annulus;
    private @Nullable Kind kind;
    private @Nullable Cut cut;
    private final List<SpectralTree> children = new ArrayList<>();

    /** Starts from a block whose chi modulo p is a power of this irreducible polynomial. */
    public SpectralTree(Block block, Polynomial irreducible, Context context) {
        this(block, irreducible.degree() == 1 ? irreducible.root(block.ring()) : BigInteger.ZERO, context);
        if (irreducible.degree() > 1) {
            annulus = Annulus.of(enclosure, Rational.ZERO, Rational.ZERO, Listener.NONE);
            kind = Kind.OUTSIDE;
        }
    }

    private SpectralTree(Block block, BigInteger centre, Context context) {
        this.context = context;
        this.centre = centre;
        parent = null;
        basis = block.ring().identity(block.rows());
        enclosure = Enclosure.of(block).minus(centre);
    }

    /** Starts from a block that has one eigenvalue modulo p, which is in the residue field. */
    public static SpectralTree ofOneRoot(Block block, Context context) {
        return block.rows() == 1
                ? new SpectralTree(block, BigInteger.ZERO, context)
                : new SpectralTree(
                        block,
                        CantorZassenhaus.roots(CharacteristicPolynomial.residue(block))
                                .get(0)
                                .irreducible(),
                        context);
    }

    private SpectralTree(SpectralTree parent, Piece piece) {
        this.context = parent.context;
        this.parent = parent;
        basis = piece.basis();
        enclosure = piece.enclosure();
        centre = LocalRings.convert(parent.centre, parent.enclosure.ring(), enclosure.ring());
        annulus = piece.annulus();
    }

    /** Moves the centre towards the eigenvalues until they part. Each move gains a digit, so there are at most N. */
    private void expand() {
        while (kind == null && cut == null) {
            if (enclosure.size() == 1) {
                moveBy(enclosure.matrix().get(0, 0));
                kind = Kind.SIMPLE;
            } else if (annulus == null) {
                cutBy(SlopeCut.of(Survey.of(enclosure, context)));
            } else if (annulus.isStable()) {
                followDigits(annulus);
            } else {
                searchHoles(annulus);
            }
        }
    }

    private void cutBy(Cut found) {
        if (found.pieces().size() == 1) {
            annulus = found.pieces().get(0).annulus();
        } else {
            cut = found;
            found.pieces().forEach(piece -> children.add(new SpectralTree(this, piece)));
        }
    }

    /** Treats a circle on which every lift has the same first digits. */
    private void followDigits(Annulus circle) {
        Rational slope = circle.outer();
        List<ResidueFactor> factors = slope.isInteger() ? CantorZassenhaus.factor(circle.residual()) : List.of();
        if (factors.size() > 1) {
            cutBy(ResidueCut.of(enclosure, circle, factors, context));
        } else if (factors.isEmpty() || factors.get(0).irreducible().degree() > 1) {
            kind = Kind.OUTSIDE;
        } else {
            int place = slope.numerator().intValueExact();
            moveBy(factors.get(0)
                    .root(enclosure.ring())
                    .multiply(enclosure.ring().modulus().power(place)));
            // The mean saves a step for each digit that the eigenvalues share.
            moveBy(meanWithin(place + 1));
        }
    }

    private void searchHoles(Annulus known) {
        if (known.isCircle() && !known.outer().isInteger()) {
            kind = Kind.OUTSIDE;
            return;
        }
        Optional<HoleSearch.Hole> hole =
                HoleSearch.of(enclosure, known.outer().ceiling().intValueExact(), context);
        if (hole.isEmpty()) {
            kind = Kind.CLUSTER;
        } else {
            moveBy(hole.get().centre());
            cutBy(hole.get().cut());
        }
    }

    private void moveBy(BigInteger step) {
        centre = enclosure.ring().reduce(centre.add(step));
        enclosure = enclosure.minus(step);
        annulus = null;
    }

    /** Returns the mean of the eigenvalues less the centre, or zero if its valuation is below this one. */
    private BigInteger meanWithin(int radius) {
        ResidueRing ring = enclosure.ring();
        BigInteger trace = BigInteger.ZERO;
        for (int i = 0; i < size(); i++) {
            trace = ring.reduce(trace.add(enclosure.matrix().get(i, i)));
        }
        BigInteger count = BigInteger.valueOf(size());
        int lost = ring.modulus().valuation(count);
        return lost < ring.precision() && LocalRings.valuation(ring, trace) >= radius + lost
                ? ring.divide(trace, count)
                : BigInteger.ZERO;
    }

    /** Returns the first cut, unless this is a leaf. It is one of the block less some centre. */
    public Optional<Cut> cut() {
        expand();
        return Optional.ofNullable(cut);
    }

    /** Returns the leaves, from the outside in. */
    public List<SpectralTree> leaves() {
        List<SpectralTree> leaves = new ArrayList<>();
        collect(leaves, context.listenerFor(enclosure.matrix()), size(), 0);
        return leaves;
    }

    private void collect(List<SpectralTree> leaves, Listener listener, int total, int before) {
        if (cut().isEmpty()) {
            leaves.add(this);
            listener.progress("close eigenvalues", before + size(), total);
        }
        int done = before;
        for (SpectralTree child : children) {
            child.collect(leaves, listener, total, done);
            done += child.size();
        }
    }

    public int size() {
        return enclosure.size();
    }

    /** Returns what a leaf holds. */
    public Kind kind() {
        expand();
        return Objects.requireNonNull(kind);
    }

    /** Returns the centre in the ring of the {@link #enclosure}. */
    public BigInteger centre() {
        return centre;
    }

    /** Returns the mean of the eigenvalues of a cluster in one lift, or the centre if the mean is not in its disc. */
    public BigInteger mean() {
        return centre.add(meanWithin(depth().floor().intValueExact()));
    }

    /** Returns the block of a leaf less its centre. */
    public Enclosure enclosure() {
        return enclosure;
    }

    /** Returns where the eigenvalues less the centre lie, for a leaf that is not simple. */
    public Optional<Annulus> annulus() {
        return Optional.ofNullable(annulus);
    }

    /** Returns the valuation of the circle about the centre on or inside which the eigenvalues of a leaf lie. */
    public Rational depth() {
        return kind() == Kind.SIMPLE
                ? Rational.of(enclosure.digits(0))
                : annulus().orElseThrow().outer();
    }

    /** Returns orthonormal columns that span the invariant subspace, in the first block. The basis of each cut is taken as exact. */
    public Block basis(ResidueRing ring) {
        Block columns = basisIn(ring);
        for (SpectralTree above = parent; above != null && above.parent != null; above = above.parent) {
            columns = above.basisIn(ring).times(columns);
        }
        return columns;
    }

    private Block basisIn(ResidueRing ring) {
        return basis.ring().precision() == ring.precision() ? basis : basis.copyIn(ring);
    }
}
