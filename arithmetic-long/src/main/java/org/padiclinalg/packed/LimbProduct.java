package org.padiclinalg.packed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Layout;
import org.padiclinalg.dgemm.Engine;
import org.padiclinalg.dgemm.Engines;

/** Large products, as exact dgemm on binary limbs or on p-adic digits. */
final class LimbProduct {
    /** The rows of the result that one task computes. */
    private static final int BAND = 120;

    /** The cost of a {@link DigitPlan} counts its reductions, and that of a {@link LimbPlan} does not. */
    private static final double DIGITS_LEAD = 0.4;

    private LimbProduct() {}

    /** Tells whether dgemm beats the row kernels, by measured cutoffs. */
    static boolean isFaster(WordModulus modulus, int rows, int depth, int columns) {
        int side = Math.min(depth, Math.min(rows, columns));
        return side >= (modulus.value() <= IntLanes.MAX_MODULUS ? 160 : 64);
    }

    static <A> void accumulate(PackedBlock<A> c, PackedBlock<A> a, PackedBlock<A> b, boolean subtract) {
        if (c.layout().prefersColumns()) {
            accumulate(c.flipped(), b.flipped(), a.flipped(), subtract);
            return;
        }
        Arithmetic arithmetic = c.ring().arithmetic();
        int first = arithmetic.threads() * BAND;
        if (c.rows() > 2 * first && Engines.isWarmingUp(arithmetic)) {
            // The rest may get a faster engine.
            accumulate(c.rows(0, first), a.rows(0, first), b, subtract);
            accumulate(c.rows(first, c.rows()), a.rows(first, c.rows()), b, subtract);
            return;
        }

        LimbPlan limbs = LimbPlan.of(c.packed.word.value(), a.columns());

        Optional<DigitPlan> digits = DigitPlan.of(c.packed.modulus(), a.columns())
                .filter(plan -> plan.cost() < limbs.products() + DIGITS_LEAD);
        if (digits.isPresent()) {
            byDigits(c, a, b, subtract, digits.get());
        } else {
            byLimbs(c, a, b, subtract, limbs);
        }
    }

    private static <A> void byDigits(
            PackedBlock<A> c, PackedBlock<A> a, PackedBlock<A> b, boolean subtract, DigitPlan plan) {
        Arithmetic arithmetic = c.ring().arithmetic();
        for (DigitPlan.Term term : plan.terms()) {
            int width = c.columns() / term.slots();
            Engine engine = Engines.forWork(
                    arithmetic,
                    (long) c.rows() * a.columns() * width,
                    Math.min(term.depth(), Math.min(c.rows(), width)));
            DigitProduct product = new DigitProduct(term, b, engine);
            arithmetic.forEach((c.rows() + BAND - 1) / BAND, band -> {
                int bottom = Math.min(c.rows(), (band + 1) * BAND);
                product.accumulate(c.rows(band * BAND, bottom), a.rows(band * BAND, bottom), subtract);
            });
        }
    }

    private static <A> void byLimbs(
            PackedBlock<A> c, PackedBlock<A> a, PackedBlock<A> b, boolean subtract, LimbPlan plan) {
        Arithmetic arithmetic = c.ring().arithmetic();
        int columns = c.columns();
        Engine engine = Engines.forWork(
                arithmetic,
                (long) plan.products() * c.rows() * a.columns() * columns,
                Math.min(plan.depth(), Math.min(c.rows(), columns)));
        double[] right = new double[plan.depth() * columns];
        for (int from = 0; from < a.columns(); from += plan.depth()) {
            int start = from;
            int depth = Math.min(plan.depth(), a.columns() - from);
            List<Engine.Operand> operands = new ArrayList<>();
            for (int j = 0; j < plan.right().count(); j++) {
                cut(b, start, depth, 0, columns, plan.right(), j, right);
                operands.add(engine.prepare(right, 0, depth, columns));
            }
            arithmetic.forEach((c.rows() + BAND - 1) / BAND, band -> {
                int top = band * BAND;
                int height = Math.min(BAND, c.rows() - top);
                double[] left = new double[height * depth];
                double[] product = new double[height * columns];
                for (int i = 0; i < plan.left().count(); i++) {
                    cut(a, top, height, start, depth, plan.left(), i, left);
                    for (int j = 0; j < operands.size(); j++) {
                        int shift = i * plan.left().width() + j * plan.right().width();
                        long weight = c.packed.residue(
                                BigInteger.valueOf(subtract ? -1 : 1).shiftLeft(shift));
                        Arrays.fill(product, 0);
                        operands.get(j).addProduct(left, 0, height, product, 0);
                        fold(c, top, height, product, weight);
                    }
                }
            });
        }
    }

    /** Writes one limb of each entry of a window. */
    private static void cut(
            PackedBlock<?> block, int top, int height, int left, int width, LimbPlan.Cut cut, int limb, double[] out) {
        int shift = limb * cut.width();
        long mask = cut.mask(limb);
        int step = block.layout().columnStep();
        for (int i = 0; i < height; i++) {
            int at = block.layout().index(top + i, left);
            for (int j = 0; j < width; j++) {
                out[i * width + j] = (double) ((block.at(at + j * step) >> shift) & mask);
            }
        }
    }

    /** Adds {@code weight * product} to some rows of c. */
    private static <A> void fold(PackedBlock<A> c, int top, int height, double[] product, long weight) {
        int columns = c.columns();
        WordModulus modulus = c.packed.word;
        A array = c.packed.lanes.allocate(columns);
        PackedBlock<A> row = new PackedBlock<>(c.packed, array, new Layout(1, columns, 0, columns, 1));
        Layout target = c.layout();
        for (int i = 0; i < height; i++) {
            for (int j = 0; j < columns; j++) {
                row.put(j, modulus.reduce((long) product[i * columns + j]));
            }
            Layout window = new Layout(1, columns, target.index(top + i, 0), 0, target.columnStep());
            ThinProduct.addMultiple(c.view(window), weight, row);
        }
    }
}
