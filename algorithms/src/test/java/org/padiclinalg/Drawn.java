package org.padiclinalg;

import java.util.List;
import java.util.Random;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.operation.Operand;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.proof.Input;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.EntrywiseMatrix.Entry;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.work.Context;

/** A seeded small matrix, with a context that has the default budget and fails if that limits a result. */
public record Drawn(EntrywiseMatrix matrix, Context context) {
    private static final Listener UNLIMITED = new Listener() {
        @Override
        public void limited(String shortfall) {
            throw new AssertionError("limited: " + shortfall);
        }
    };

    /** Two in three are {@link Ragged}. The others are {@link SmallOperators}, with one precision or with a few. */
    public static Drawn of(long seed) {
        EntrywiseMatrix m = seed % 3 > 0 ? Ragged.draw(seed, 7) : operator(seed);
        String backend =
                List.of("", "long", "radix", "bigint").get(Seeds.random(~seed).nextInt(4));
        Context forced = new Context(UNLIMITED, Context.DEFAULT_BUDGET, Arithmetic.automatic(), backend);
        return new Drawn(m, forced.allowing(m.prime(), m.largest() + 1));
    }

    private static EntrywiseMatrix operator(long seed) {
        Planted planted = SmallOperators.planted(seed);
        PadicMatrix m = SmallOperators.any(planted);
        Random random = planted.random;
        int spread = random.nextBoolean() ? 1 : 2 + random.nextInt(6);
        return new EntrywiseMatrix(
                m.prime(),
                m.rows(),
                m.rows(),
                1,
                (i, j) -> new Entry(m.value(i, j), m.precision() + random.nextInt(spread)));
    }

    public Operand operand() {
        return operand(matrix);
    }

    private Operand operand(Lifts lifts) {
        return new Operand(lifts.lift(lifts.least()), matrix.isUniform(), () -> lifts);
    }

    /** Returns a matrix over Q_q with the same margins about zero. The twist cannot keep an entry exact, so there must be none. */
    public Operand twisted(long seed) {
        return operand(Ragged.twisted(matrix, seed % 7 == 0 ? 5 : 2, 2 * seed));
    }

    public Input input() {
        return operand().input(context, "lifting");
    }
}
