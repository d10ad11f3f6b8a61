package org.padiclinalg;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.charpoly.HessenbergProcess;
import org.padiclinalg.factor.ProvedFactor;
import org.padiclinalg.lifting.Fitting;
import org.padiclinalg.method.SchurMethod;
import org.padiclinalg.number.Extension;
import org.padiclinalg.number.Slope;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.schur.CoprimeSplitting;
import org.padiclinalg.schur.FullSchur;
import org.padiclinalg.schur.LabelledForm;
import org.padiclinalg.schur.NewtonForm;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.Gze;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.similarity.Similarity;
import org.padiclinalg.spectrum.Slopes;
import org.padiclinalg.work.Context;

/** Changes of basis, taken from the scaled matrix back to the given one. */
final class Forms {
    /** A block with no root modulo p is irreducible up to this size. */
    private static final int CUBIC = 3;

    private Forms() {}

    static HessenbergForm hessenberg(PadicMatrix m) {
        Similarity form = HessenbergProcess.of(m.working("hessenberg"));
        return new HessenbergForm(m.rescaled(form.t()), PadicMatrix.basis(form.u()));
    }

    static GeneralisedKernel gze(PadicMatrix m) {
        Block a = m.working("gze");
        // The space lies in the direct summand of the small eigenvalues, which is usually far smaller.
        Context context = m.settings().context();
        InvariantSubspace small = new Fitting(a, context.listenerFor(a)).smallPart();
        if (small.dimension() == 0) {
            return new GeneralisedKernel(PadicMatrix.basis(a.ring().zero(0, a.rows())), 0);
        }
        Block block = small.restriction();
        List<Slope> slopes = Slopes.ofSmall(block, context);
        Slope last = slopes.get(slopes.size() - 1);
        Block basis = small.basis().times(Gze.of(block).basis());
        return new GeneralisedKernel(PadicMatrix.basis(basis.transposed()), last.determined() ? 0 : last.size());
    }

    static NewtonDecomposition newton(PadicMatrix m) {
        LabelledForm<Slope> splitting =
                NewtonForm.of(m.working("lifting"), m.settings().context());
        TriangularForm form = rescaled(m, splitting.form());
        return new NewtonDecomposition(form.t(), form.u(), Spectra.shifted(splitting.labels(), m.shift()));
    }

    static TriangularForm triangularise(PadicMatrix m, List<PadicPolynomial> factors) {
        int degree = factors.stream().mapToInt(PadicPolynomial::degree).sum();
        checkArgument(degree == m.rows(), "the degrees add up to %s, but the matrix has %s rows", degree, m.rows());
        List<Polynomial> scaled = new ArrayList<>();
        for (PadicPolynomial factor : factors) {
            checkArgument(factor.degree() > 0, "a factor is constant");
            MatrixArithmetic.requireSamePrime(m, factor.coefficients().get(0).prime());
            scaled.add(factor.scaled(m.shift()));
        }
        return rescaled(m, CoprimeSplitting.of(m.working("kernels"), scaled));
    }

    private static TriangularForm rescaled(PadicMatrix m, BlockForm form) {
        return new TriangularForm(
                m.rescaled(form.similarity().t()),
                PadicMatrix.basis(form.similarity().u()),
                form.sizes());
    }

    static SchurForm weakSchur(PadicMatrix m) {
        BlockForm weak = weak(m);
        return described(
                m, weak, weak.blocks().stream().map(Forms::evidentField).toList());
    }

    private static Optional<Extension> evidentField(Block block) {
        int size = block.rows();
        boolean irreducible = size == 1
                || (size <= CUBIC
                        && CantorZassenhaus.roots(CharacteristicPolynomial.residue(block))
                                .isEmpty());
        return irreducible ? Optional.of(new Extension(1, size)) : Optional.empty();
    }

    static SchurForm schur(PadicMatrix m) {
        LabelledForm<Optional<Extension>> full =
                FullSchur.refine(weak(m), m.settings().context());
        return described(m, full.form(), full.labels());
    }

    private static BlockForm weak(PadicMatrix m) {
        SchurMethod method = m.settings().schurMethod();
        return method.weakForm(m.working(method.name()), m.settings().listener());
    }

    private static SchurForm described(PadicMatrix m, BlockForm form, List<Optional<Extension>> extensions) {
        List<SchurBlock> blocks = new ArrayList<>();
        for (Block block : form.blocks()) {
            Optional<Extension> extension = extensions.get(blocks.size());
            blocks.add(new SchurBlock(
                    block.rows(),
                    extension.map(known -> Spectra.scaled(ProvedFactor.ofBlock(block, extension), m.shift()))));
        }
        TriangularForm triangular = rescaled(m, form);
        return new SchurForm(triangular.t(), triangular.u(), blocks);
    }
}
