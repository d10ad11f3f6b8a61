package org.padiclinalg.precision;

import java.util.ArrayList;
import java.util.List;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.NewtonPolygon.Side;
import org.padiclinalg.polynomial.Polynomial;

/**
 * Covers the eigenvalues in Q_p of all lifts of a block that has one eigenvalue modulo p.
 *
 * <p>The search follows the roots of one lift down the tree of discs about integers. While the sides of the {@link
 * ErrorPolygon} are stable, all lifts follow. Where they are not, the eigenvalues there become one cluster, less any
 * simple ones inside that can be proved by themselves. A simple eigenvalue ends at N - v(y x) digits, which is optimal.
 */
public final class DiscCover {
    private final ExactLift lift;
    private final List<Disc> discs = new ArrayList<>();
    private final List<Outside> outside = new ArrayList<>();

    private DiscCover(ExactLift lift) {
        this.lift = lift;
    }

    /** Searches the block of a lift. */
    public static DiscCover of(ExactLift lift) {
        DiscCover cover = new DiscCover(lift);
        cover.descend(Cluster.of(lift.chi()), true);
        return cover;
    }

    /** Returns the discs. */
    public List<Disc> discs() {
        return discs;
    }

    /** Returns all the eigenvalues that the discs do not count. */
    public List<Outside> outside() {
        return outside;
    }

    /** If not {@code proved}, other lifts may have another count here, and only isolated eigenvalues are reported. */
    private void descend(Cluster start, boolean proved) {
        Cluster cluster = start.centred(lift.chi(), lift.precision());
        if (proved && cluster.count() == 1) {
            isolate(cluster);
            return;
        }
        ErrorPolygon polygon = new ErrorPolygon(lift, cluster.centre(), cluster.count());
        int nearer = cluster.count();
        Rational bound = Rational.of(cluster.floor());
        for (Side side : polygon.sides()) {
            if (proved && side.right() == nearer && polygon.isFirm(nearer)) {
                bound = side.slope();
                if (polygon.isFirm(side)) {
                    visit(cluster, polygon, side);
                    nearer = side.left();
                }
            }
        }
        int before = discs.size();
        Side last = polygon.sides().get(polygon.sides().size() - 1);
        boolean isolated = last.right() == 1 && polygon.isFirm(1) && !polygon.isFirm(0);
        if (isolated) {
            discs.add(new Disc(cluster.centre(), last.slope().floor().intValueExact(), 1, true, polygon.smith()));
        }
        for (Side side : NewtonPolygon.sides(polygon.shifted(), nearer)) {
            if (!(isolated && side.right() == 1)) {
                searchUnproved(cluster, polygon, side);
            }
        }
        if (proved) {
            addCluster(cluster, polygon, bound, nearer - (discs.size() - before));
        }
    }

    /** Every lift has one root here, and the same valuation of chi', so the error in chi(centre) is all that moves it. */
    private void isolate(Cluster root) {
        Hodge hodge = new Hodge(Blocks.minusScalar(lift.block(), root.centre()));
        Polynomial shifted = lift.chi().taylor(root.centre(), 2);
        if (shifted.valuation(0) < hodge.digits(0)) {
            throw ExactLift.starved();
        }
        int digits = (int) Math.max(hodge.digits(0) - shifted.valuation(1), root.floor() + 1);
        discs.add(new Disc(root.centre(), digits, 1, true, hodge.smith()));
    }

    /** Treats a side that every lift has. */
    private void visit(Cluster cluster, ErrorPolygon polygon, Side side) {
        if (side.slope().isInteger() && !polygon.isStable(side)) {
            int before = discs.size();
            searchUnproved(cluster, polygon, side);
            addCluster(cluster, polygon, side.slope(), side.length() - (discs.size() - before));
            return;
        }
        int others = side.length();
        for (Cluster child : cluster.children(polygon.shifted(), side)) {
            descend(child, true);
            others -= child.count();
        }
        if (others > 0) {
            outside.add(new Outside(others, cluster.centre(), side.slope()));
        }
    }

    private void searchUnproved(Cluster cluster, ErrorPolygon polygon, Side side) {
        if (side.slope().compareTo(Rational.of(lift.precision())) >= 0) {
            return;
        }
        if (polygon.shifted().coefficient(side.left()).signum() == 0) {
            lift.starveUnlessAmple();
            return;
        }
        cluster.children(polygon.shifted(), side).forEach(child -> descend(child, false));
    }

    private void addCluster(Cluster cluster, ErrorPolygon polygon, Rational bound, int count) {
        if (count > 0) {
            discs.add(new Disc(cluster.centre(), bound.floor().intValueExact(), count, false, polygon.smith()));
        }
    }
}
