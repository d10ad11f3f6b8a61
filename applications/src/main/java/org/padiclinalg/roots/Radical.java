package org.padiclinalg.roots;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.padiclinalg.number.RationalMatrix;

/**
 * The squarefree decomposition of a quotient ring A = Q[x]/I. A solution of multiplicity m keeps only 1/m of the working
 * digits, so it is far cheaper to find it as a simple solution of a smaller ring.
 *
 * <p>Let ev_P be the evaluation at a solution P, and m_P its multiplicity. The trace of A is the linear form τ = Σ m_P ev_P
 * (Stickelberger's theorem). For any weights w_P, the multiples of Σ w_P ev_P by A span just the ev_P with w_P ≠ 0. That
 * span is the dual of the reduced ring of those P, whose own trace is Σ ev_P. Subtracting it lowers every weight by 1, so
 * the solutions of multiplicity m are those that leave the span after m steps.
 *
 * <p>A linear form is the column of its values on the standard monomials, and the multiplication matrices act on it.
 */
final class Radical {
    /** Rising. Each divisor of one of them is another. */
    private final List<Monomial> monomials;

    private final List<SparseMatrix> matrices;
    private final Work work;

    /** Commuting matrices whose joint eigenvalues are simple, and are the solutions that have this multiplicity. */
    record Layer(int multiplicity, List<RationalMatrix> matrices) {}

    private Radical(List<Monomial> monomials, List<SparseMatrix> matrices, Work work) {
        this.monomials = monomials;
        this.matrices = matrices;
        this.work = work;
    }

    /** Takes the standard monomials, and the matrices whose rows are their products with each unknown. */
    static List<Layer> layers(List<Monomial> monomials, List<RationalMatrix> matrices, Work work) {
        List<Integer> order = IntStream.range(0, monomials.size())
                .boxed()
                .sorted(Comparator.comparing(monomials::get))
                .toList();
        Radical whole = new Radical(
                order.stream().map(monomials::get).toList(),
                matrices.stream()
                        .map(m -> new SparseMatrix(order.size(), (i, j) -> m.get(order.get(i), order.get(j)), work))
                        .toList(),
                work);
        RationalVector weights = whole.trace();
        NavigableMap<Integer, RationalVector> span = whole.multiplesOf(weights);
        Radical ring = whole.restrictedTo(span);
        weights = weights.select(pivots(span), work);
        RationalVector ones = ring.trace();
        List<Layer> layers = new ArrayList<>();
        for (int multiplicity = 1; multiplicity <= monomials.size() && !span.isEmpty(); multiplicity++) {
            weights = weights.plus(BigInteger.ONE.negate(), BigInteger.ONE, ones, work);
            span = ring.multiplesOf(weights);
            if (span.size() < ring.monomials.size()) {
                layers.add(new Layer(multiplicity, ring.modulo(span)));
                ring = ring.restrictedTo(span);
                weights = weights.select(pivots(span), work);
                ones = span.isEmpty() ? weights : ring.trace();
            }
        }
        return layers;
    }

    /** Returns τ = Σ b e_b, where e_b is the coefficient of the monomial b, by Horner's rule: one product for each b. */
    private RationalVector trace() {
        int size = monomials.size();
        Map<Monomial, RationalVector> sums = new HashMap<>();
        for (int k = size - 1; k >= 0; k--) {
            Monomial b = monomials.get(k);
            sums.merge(b, RationalVector.unit(size, k, work), this::sum);
            if (k > 0) {
                int unknown = b.firstUnknown();
                RationalVector product = matrices.get(unknown).times(Objects.requireNonNull(sums.remove(b)), work);
                sums.merge(b.times(unknown, -1), product, this::sum);
            }
        }
        return Objects.requireNonNull(sums.get(monomials.get(0)));
    }

    private RationalVector sum(RationalVector a, RationalVector b) {
        return a.plus(BigInteger.ONE, BigInteger.ONE, b, work);
    }

    /** Returns the reduced echelon basis of the multiples of a form, by pivot. The pivots are again standard monomials. */
    private NavigableMap<Integer, RationalVector> multiplesOf(RationalVector form) {
        NavigableMap<Integer, RationalVector> basis = new TreeMap<>();
        Deque<RationalVector> open = new ArrayDeque<>(List.of(form));
        while (!open.isEmpty() && basis.size() < form.size()) {
            RationalVector rest = reduced(open.remove(), basis);
            if (rest.pivot() < rest.size()) {
                RationalVector fresh = rest.monic(work);
                basis.put(fresh.pivot(), fresh);
                matrices.forEach(m -> open.add(m.times(fresh, work)));
            }
        }
        for (int pivot : List.copyOf(basis.descendingKeySet())) {
            basis.compute(pivot, (key, v) -> reduced(Objects.requireNonNull(v), basis.tailMap(key, false)));
        }
        return basis;
    }

    private RationalVector reduced(RationalVector form, NavigableMap<Integer, RationalVector> basis) {
        RationalVector rest = form;
        for (Map.Entry<Integer, RationalVector> row : basis.entrySet()) {
            rest = rest.cleared(row.getKey(), row.getValue(), work);
        }
        return rest;
    }

    private static int[] pivots(NavigableMap<Integer, RationalVector> span) {
        return span.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Returns the ring whose dual is a span. The coordinates of a form in the span are its entries at the pivots. */
    private Radical restrictedTo(NavigableMap<Integer, RationalVector> span) {
        int[] pivots = pivots(span);
        return new Radical(
                span.keySet().stream().map(monomials::get).toList(),
                action(List.copyOf(span.values()), image -> image.select(pivots, work)),
                work);
    }

    /** Returns the action on the forms modulo a span. */
    private List<RationalMatrix> modulo(NavigableMap<Integer, RationalVector> span) {
        int size = monomials.size();
        int[] free = IntStream.range(0, size).filter(k -> !span.containsKey(k)).toArray();
        List<RationalVector> units = IntStream.of(free)
                .mapToObj(k -> RationalVector.unit(size, k, work))
                .toList();
        return action(units, image -> reduced(image, span).select(free, work)).stream()
                .map(SparseMatrix::dense)
                .toList();
    }

    private List<SparseMatrix> action(List<RationalVector> basis, UnaryOperator<RationalVector> coordinates) {
        return matrices.stream()
                .map(m -> basis.stream()
                        .map(v -> coordinates.apply(m.times(v, work)))
                        .toList())
                .map(columns ->
                        new SparseMatrix(basis.size(), (i, j) -> columns.get(j).get(i), work))
                .toList();
    }
}
