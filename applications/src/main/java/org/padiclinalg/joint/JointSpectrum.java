package org.padiclinalg.joint;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.Side;
import org.padiclinalg.TriangularForm;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.commuting.Matrices;
import org.padiclinalg.commuting.Part;
import org.padiclinalg.commuting.Splitter;
import org.padiclinalg.number.Padic;

/** The joint eigenvalues of commuting matrices, each of which is taken at its least precision. */
public final class JointSpectrum {
    private final List<PadicMatrix> matrices;
    private final Settings settings;
    private final Settings auxiliary;
    private final Part root;
    private final List<JointEigenvalue> points;

    private JointSpectrum(List<PadicMatrix> matrices, Settings settings) {
        this.matrices = matrices;
        this.settings = settings;
        this.auxiliary = Matrices.auxiliary(settings);
        this.root = matrices.get(0).rows() == 0
                ? new Part.Split(0, matrices.get(0), List.of())
                : Splitter.split(matrices, settings);
        this.points = root.points().stream().map(this::withVectors).toList();
    }

    /** Returns the spectrum, or throws a {@link BadInputException} if the matrices do not commute to their precision. */
    public static JointSpectrum of(List<PadicMatrix> matrices) {
        return of(matrices, Settings.defaults());
    }

    /** The same, with these settings. */
    public static JointSpectrum of(List<PadicMatrix> matrices, Settings settings) {
        checkInput(!matrices.isEmpty(), "joint eigenvalues need at least one matrix");
        List<PadicMatrix> flat = matrices.stream()
                .map(m -> m.truncate(m.precision()).with(settings))
                .toList();
        PadicMatrix first = flat.get(0);
        for (int j = 0; j < flat.size(); j++) {
            PadicMatrix b = flat.get(j);
            checkInput(
                    b.rows() == first.rows() && b.columns() == first.rows(),
                    "the matrices must be square and of one size, but matrix %s is %s x %s",
                    j + 1,
                    b.rows(),
                    b.columns());
            checkInput(
                    b.prime().equals(first.prime()),
                    "matrix %s is over Q_%s, but the first is over Q_%s",
                    j + 1,
                    b.prime(),
                    first.prime());
            for (int i = 0; i < j && first.rows() > 0; i++) {
                requireCommuting(flat.get(i), b, i + 1, j + 1, Matrices.auxiliary(settings));
            }
        }
        return new JointSpectrum(flat, settings);
    }

    /** Scalars drop out of a commutator, and taking them off first shows more of its digits. */
    private static void requireCommuting(PadicMatrix first, PadicMatrix second, int i, int j, Settings settings) {
        PadicMatrix a = Matrices.minus(first, first.value(0, 0)).with(settings);
        PadicMatrix b = Matrices.minus(second, second.value(0, 0)).with(settings);
        PadicMatrix commutator = a.multiply(b).subtract(b.multiply(a));
        checkInput(
                commutator.valuation() >= commutator.precision(),
                "matrices %s and %s do not commute: their commutator has valuation %s, and is known to O(%s^%s)",
                i,
                j,
                commutator.valuation(),
                a.prime(),
                commutator.precision());
    }

    /** The vectors are the kernel of all the M - value, each scaled so that its value has the same precision. */
    private JointEigenvalue withVectors(Part.Point point) {
        int digits = point.values().stream().mapToInt(Padic::precision).max().orElseThrow();
        int n = matrices.get(0).rows();
        PadicMatrix stack = PadicMatrix.zero(matrices.get(0).prime(), digits, 0, n);
        for (int i = 0; i < matrices.size(); i++) {
            Padic value = point.values().get(i);
            stack = stack.stack(Matrices.minus(matrices.get(i), value.value())
                    .truncate(value.precision())
                    .shifted(digits - value.precision()));
        }
        PadicMatrix vectors = stack.with(settings).kernel(Side.RIGHT);
        // The diagonal of this R has the singular values, and the Q of the transpose is the small one.
        PadicMatrix triangle = stack.transpose().with(settings).pivotedQr().r();
        int rank = n - vectors.rows();
        int determined = rank == 0
                ? vectors.precision()
                : digits - triangle.get(rank - 1, rank - 1).valuation();
        return new JointEigenvalue(point.values(), point.size(), vectors, determined);
    }

    /** Returns the joint eigenvalues in Q_p, and the clusters that may hold one. */
    public List<JointEigenvalue> points() {
        return points;
    }

    /** Returns the valuations of all the others. */
    public List<TropicalPoint> outside() {
        return root.outside().stream()
                .map(part -> new TropicalPoint(part.size(), part.valuations()))
                .toList();
    }

    /**
     * Returns MU = UT for each matrix, with one U and the same blocks. There is a block for each point, and each other has
     * eigenvalues outside Q_p. The precision of T is that to which it is triangular, and is less where points are congruent.
     */
    public List<TriangularForm> triangularForms() {
        int digits = Math.max(
                1,
                matrices.stream()
                        .mapToInt(m -> m.precision() - m.valuation())
                        .max()
                        .orElseThrow());
        PadicMatrix u = basis(root, digits).with(settings);
        PadicMatrix inverse = u.inverse().with(settings);
        List<Integer> sizes = root.leaves().map(Part::size).toList();
        return matrices.stream()
                .map(m -> new TriangularForm(
                        triangular(inverse.multiply(m).with(auxiliary).multiply(u), sizes), u, sizes))
                .toList();
    }

    private PadicMatrix basis(Part part, int digits) {
        BigInteger p = matrices.get(0).prime();
        if (!(part instanceof Part.Split split)) {
            return PadicMatrix.identity(p, digits, part.size());
        }
        PadicMatrix u = Matrices.lifted(split.basis(), digits);
        PadicMatrix columns = PadicMatrix.zero(p, digits, part.size(), 0);
        for (Part child : split.parts()) {
            columns = columns.augment(u.submatrix(0, part.size(), columns.columns(), columns.columns() + child.size())
                    .with(auxiliary)
                    .multiply(basis(child, digits)));
        }
        return columns;
    }

    private static PadicMatrix triangular(PadicMatrix t, List<Integer> sizes) {
        int digits = t.precision();
        int end = 0;
        for (int size : sizes) {
            end += size;
            digits =
                    Math.min(digits, t.submatrix(end, t.rows(), end - size, end).valuation());
        }
        return t.truncate(digits);
    }

    /** Multiplies the vectors out. */
    public boolean holdsFor(List<PadicMatrix> given) {
        return points.stream()
                .allMatch(point -> IntStream.range(0, given.size()).allMatch(i -> {
                    Padic value = point.values().get(i);
                    return Matrices.minus(given.get(i), value.value())
                                    .with(auxiliary)
                                    .multiply(point.vectors().transpose())
                                    .valuation()
                            >= value.precision();
                }));
    }
}
