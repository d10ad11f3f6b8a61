package org.padiclinalg.proof;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;

/** How far the eigenvectors of every lift, for the eigenvalues of one region, lie in the span of some vectors. */
public final class Eigenvectors {
    private Eigenvectors() {}

    /** Returns the column of the frame that is near the eigenvector of a simple eigenvalue, if Lemma 9 has one. */
    public static Optional<Block> column(Region region) {
        return circle(region)
                .flatMap(circle -> circle.columnWithoutConstant().stream()
                        .mapToObj(circle.frame()::column)
                        .findAny());
    }

    private static Optional<MatrixCircle> circle(Region region) {
        return region.circle()
                .filter(circle -> !region.isClosed() && circle.form().inside() == 1)
                .map(MatrixCircle.class::cast);
    }

    /**
     * Returns the digits of the span, which are at most those of the region.
     *
     * @param vectors orthonormal columns, at least one
     */
    public static int digits(Input input, Region region, Block vectors) {
        int known = byColumn(input, region, vectors);
        int common = Math.min(region.digits(), input.least());
        return known < common ? bySingularValues(input, region.centre(), common, vectors, known) : known;
    }

    /** Returns those of the digits that need no Smith form of L - c. */
    public static int byColumn(Input input, Region region, Block vectors) {
        int n = input.size();
        int most = region.digits();
        checkArgument(
                vectors.rows() == n
                        && vectors.columns() > 0
                        && Pluq.inPlace(Blocks.residue(vectors)).rank() == vectors.columns(),
                "the eigenvectors are not orthonormal");
        if (vectors.columns() == n) {
            return most;
        }
        return (int) Longs.constrainToRange(
                circle(region).map(circle -> byPotentials(circle, vectors)).orElse(0L), 0, most);
    }

    /**
     * Lemma 9. If u divides column k of the leading matrix, the eigenvector of each lift is S_k plus multiples of the other
     * columns S_j by numbers of valuation at least b_k - b_j.
     */
    private static long byPotentials(MatrixCircle circle, Block vectors) {
        OptionalInt column = circle.columnWithoutConstant();
        if (column.isEmpty()) {
            return 0;
        }
        int k = column.getAsInt();
        Block own = circle.frame().column(k);
        long largest = IntStream.range(0, own.rows())
                .filter(j -> j != k)
                .mapToLong(circle::columnPotential)
                .max()
                .orElseThrow();
        long digits = LongMath.divide(circle.columnPotential(k) - largest, circle.scale(), RoundingMode.CEILING);
        // The distance of S_k from the span is the next singular value of both together.
        Block both = Blocks.beside(List.of(vectors.copyIn(own.ring()), own));
        return own.leastValuation().valuation() == 0
                ? Math.min(digits, Pluq.inPlace(both.transposed()).valuation(vectors.columns()))
                : 0;
    }

    /**
     * Lemma 8. If L - c kills the vectors and the eigenvectors of every lift to d digits, they agree to d - σ, for the largest
     * singular valuation σ of L - c that the vectors do not account for. A σ above d - known is of no interest.
     */
    private static int bySingularValues(Input input, Block centre, int digits, Block vectors, int known) {
        Block shifted = input.block(digits);
        shifted.diagonal().addScalar(centre.copyIn(shifted.ring()).get(0, 0).negate());
        int killed =
                shifted.times(vectors.copyIn(shifted.ring())).leastValuation().valuation();
        return killed <= known
                ? known
                : killed
                        - Pluq.inPlace(Blocks.atPrecision(shifted, killed - known))
                                .valuation(input.size() - 1 - vectors.columns());
    }
}
