package org.padiclinalg.lifting;

import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.polynomial.Hensel;
import org.padiclinalg.polynomial.LinearFactors;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.work.Cutoffs;

/**
 * The invariant subspaces of many or large factors at once. With chi = F G, the vectors M^j G(M) v lie in the kernel of
 * F(M); they are combinations of the one Krylov sequence of v, so a single product gives them for every factor.
 */
public final class KrylovSplitting {
    /** Tries for a cyclic vector modulo p, where full precision is dear. */
    private static final int ATTEMPTS = 6;

    private final Random random = new Random(0);

    private KrylovSplitting() {}

    /** Returns the kernel of F(M) for each of these factors of chi modulo p, which are coprime to their cofactors. */
    public static List<InvariantSubspace> split(Block m, List<Polynomial> residues) {
        return new KrylovSplitting().subspaces(m, residues);
    }

    /** Returns the kernel of F(M), for a factor F of chi at full precision that is coprime to its cofactor modulo p. */
    public static InvariantSubspace kernel(Block m, Polynomial factor) {
        return InvariantSubspace.spannedBy(m, Pluq.inPlace(factor.evaluate(m)).kernel(factor.degree()))
                .orElseThrow();
    }

    private List<InvariantSubspace> subspaces(Block m, List<Polynomial> residues) {
        int n = m.rows();
        if (residues.get(0).degree() == n) {
            return List.of(new InvariantSubspace(m.ring().identity(n), m.copy()));
        }
        Block sequence = sequence(m.prepared(), start(m));
        Block krylov = sequence.columnRange(0, n);
        Pluq residue = Pluq.inPlace(Blocks.residue(krylov));
        boolean cyclic = residue.rank() == n;
        Polynomial chi = cyclic
                ? Polynomial.monomial(m.ring(), n)
                        .subtract(Polynomial.ofRow(
                                Dixon.solve(krylov, residue, sequence.column(n)).transposed()))
                : CharacteristicPolynomial.of(m);
        List<Polynomial> factors = new ArrayList<>();
        Block bases = krylov.times(lift(chi, residues, factors));

        Int2ObjectMap<InvariantSubspace> found = new Int2ObjectRBTreeMap<>();
        List<Integer> missed = new ArrayList<>();
        int at = 0;
        for (int i = 0; i < factors.size(); i++) {
            int degree = factors.get(i).degree();
            Block basis = bases.columnRange(at, at + degree);
            if (cyclic || Pluq.inPlace(Blocks.residue(basis)).rank() == degree) {
                found.put(i, new InvariantSubspace(basis, factors.get(i).companion()));
            } else {
                missed.add(i);
            }
            at += degree;
        }
        // Where v is no generator, take a kernel and try again inside it; halving ensures that the kernel is smaller.
        for (List<Integer> group : Lists.partition(missed, Math.max(1, found.isEmpty() ? missed.size() / 2 : n))) {
            InvariantSubspace outer = kernel(
                    m,
                    group.stream()
                            .map(factors::get)
                            .reduce(Polynomial::multiply)
                            .orElseThrow());
            List<InvariantSubspace> inner = subspaces(
                    outer.restriction(), group.stream().map(residues::get).toList());
            for (int k = 0; k < group.size(); k++) {
                found.put(group.get(k).intValue(), outer.embed(inner.get(k)));
            }
        }
        return List.copyOf(found.values());
    }

    /** Adds the factors of chi with these residues to a list, and returns the {@link #shifts} of each, side by side. */
    private static Block lift(Polynomial chi, List<Polynomial> residues, List<Polynomial> factors) {
        List<BigInteger> digits = residues.stream()
                .filter(f -> f.degree() == 1)
                .map(Polynomial::root)
                .toList();
        LinearFactors linear = new LinearFactors(chi, digits);
        Block cofactors = linear.cofactors();
        Hensel hensel = new Hensel(chi);
        List<Block> columns = new ArrayList<>();
        int roots = 0;
        for (Polynomial residue : residues) {
            Polynomial factor = residue.degree() == 1 ? linear.factor(roots) : hensel.lift(residue);
            factors.add(factor);
            columns.add(residue.degree() == 1 ? cofactors.column(roots++) : shifts(chi, factor));
        }
        return Blocks.beside(columns);
    }

    private Block start(Block m) {
        int n = m.rows();
        Block residue = Blocks.residue(m);
        Block v = residue.ring().zero(n, 1);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            for (int i = 0; i < n; i++) {
                v.set(i, 0, random.nextLong());
            }
            if (Cutoffs.isWord(m.ring()) || Pluq.inPlace(sequence(residue, v)).rank() == n) {
                break;
            }
        }
        return v;
    }

    /** Returns the columns v, Mv, ..., M^n v. */
    private static Block sequence(Block m, Block v) {
        int n = m.rows();
        Block sequence = m.ring().zero(n + 1, n).transposed();
        sequence.column(0).assign(v);
        for (int k = 0; k < n; k++) {
            sequence.column(k + 1).addProduct(m, sequence.column(k));
        }
        return sequence;
    }

    /** Returns the columns t^j chi / F, for j below the degree of F. */
    public static Block shifts(Polynomial chi, Polynomial factor) {
        int d = factor.degree();
        return chi.divide(factor)
                .quotient()
                .toRow(d - 1, chi.degree() + d - 1)
                .toeplitz(d)
                .transposed();
    }
}
