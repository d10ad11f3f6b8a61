package org.padiclinalg.eigen;

import it.unimi.dsi.fastutil.ints.IntRBTreeSet;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.qr.MainAlgorithm;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.InvariantSubspace;

/** The method {@code schur}: the paper's main algorithm, and then back-substitution in its weak Schur form. */
public final class SchurEigenMethod implements EigenMethod {
    /** For {@link ServiceLoader}. */
    public SchurEigenMethod() {}

    @Override
    public String name() {
        return "schur";
    }

    @Override
    public List<InvariantSubspace> eigenspaces(Block m, Listener listener) {
        BlockForm form = MainAlgorithm.of(m, listener);
        List<Block> blocks = form.blocks();
        // The fallback may leave one root in several blocks.
        Map<BigInteger, IntSortedSet> places = new TreeMap<>();
        for (int i = 0; i < blocks.size(); i++) {
            for (ResidueFactor root : CantorZassenhaus.roots(CharacteristicPolynomial.residue(blocks.get(i)))) {
                places.computeIfAbsent(root.root(), key -> new IntRBTreeSet()).add(i);
            }
        }
        InvariantSubspace whole =
                new InvariantSubspace(form.similarity().u(), form.similarity().t());
        return places.values().stream()
                .map(own -> whole.embed(substitute(form, own)))
                .toList();
    }

    /** Solves TX = XB from the bottom up, where X is the identity on the rows of these blocks. */
    private static InvariantSubspace substitute(BlockForm form, IntSortedSet own) {
        Block t = form.similarity().t();
        int m = own.intStream().map(form.sizes()::get).sum();
        Block x = t.ring().zero(t.rows(), m);
        Block b = t.ring().zero(m, m);
        int last = own.lastInt();
        int end = form.sizes().subList(0, last + 1).stream()
                .mapToInt(Integer::intValue)
                .sum();
        int bottom = end;
        int column = m;
        for (int i = last; i >= 0; i--) {
            int top = bottom - form.sizes().get(i);
            if (own.contains(i)) {
                column -= bottom - top;
                x.block(top, bottom, column, m).diagonal().addScalar(BigInteger.ONE);
                b.rowRange(column, column + bottom - top)
                        .addProduct(t.block(top, bottom, top, end), x.rowRange(top, end));
            } else {
                Block right = t.ring().zero(bottom - top, m - column);
                right.subtractProduct(t.block(top, bottom, bottom, end), x.block(bottom, end, column, m));
                x.block(top, bottom, column, m)
                        .assign(sylvester(t.block(top, bottom, top, bottom), b.block(column, m, column, m), right));
            }
            bottom = top;
        }
        return new InvariantSubspace(x, b);
    }

    /** Solves AX - XB = R, where A and B share no eigenvalue modulo p: chi_B(A) X is a sum of terms A^i R B^j. */
    private static Block sylvester(Block a, Block b, Block right) {
        Polynomial chi = CharacteristicPolynomial.of(b);
        Block sum = right.copy();
        Block partial = right;
        for (int k = chi.degree() - 1; k > 0; k--) {
            partial = partial.times(b);
            partial.addMultiple(chi.coefficient(k), right);
            sum = a.times(sum);
            sum.addMultiple(BigInteger.ONE, partial);
        }
        return Pluq.inPlace(chi.evaluate(a)).solve(sum);
    }
}
