package org.padiclinalg;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.padiclinalg.method.SchurMethod;
import org.padiclinalg.number.Extension;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.schur.FullSchur;
import org.padiclinalg.schur.LabelledForm;
import org.padiclinalg.schur.WeakSchur;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.work.Context;

/**
 * MU = UT + O(p^N), with U in GL_n(Z_p) and T block upper triangular.
 *
 * @param t the block triangular matrix
 * @param u the basis
 * @param blocks the diagonal blocks, from the top
 */
public record SchurForm(PadicMatrix t, PadicMatrix u, List<SchurBlock> blocks) {
    /** Copies the list. */
    public SchurForm {
        blocks = List.copyOf(blocks);
    }

    static SchurForm of(ScaledBlock m, SchurMethod method, boolean full, Context context) {
        BlockForm weak = method.weakForm(m.working(context, method.name()), context.listener());
        LabelledForm<Optional<Extension>> found = full ? FullSchur.refine(weak, context) : WeakSchur.label(weak);
        List<SchurBlock> blocks = found.parts().stream()
                .map(part -> new SchurBlock(
                        part.block().rows(), part.label().map(field -> Factor.ofBlock(part.block(), m.shift(), field))))
                .toList();
        TriangularForm form = TriangularForm.of(m, found.form());
        return new SchurForm(form.t(), form.u(), blocks);
    }

    /** Multiplies the form out. */
    public boolean holdsFor(PadicMatrix m) {
        return new TriangularForm(t, u, blocks.stream().map(SchurBlock::size).toList()).holdsFor(m);
    }

    @Override
    public String toString() {
        return "MU = UT, with blocks"
                + blocks.stream().map(block -> "\n  " + block).collect(Collectors.joining()) + "\nT = " + t + "\nU = "
                + u;
    }
}
