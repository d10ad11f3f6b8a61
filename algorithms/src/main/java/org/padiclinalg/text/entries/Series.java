package org.padiclinalg.text.entries;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Source;

/** Adds up terms c * base^e. A run of rising exponents is summed by halves, where one term at a time is quadratic. */
final class Series {
    private final Expansion expansion;
    private final Source at;
    private final List<BigInteger> coefficients = new ArrayList<>();
    private final IntArrayList exponents = new IntArrayList();
    private BigInteger base = BigInteger.ONE;
    private Rational total = Rational.ZERO;

    Series(Expansion expansion, Source at) {
        this.expansion = expansion;
        this.at = at;
    }

    void add(Rational coefficient, BigInteger termBase, int exponent) {
        if (exponent == 0 || !coefficient.isInteger()) {
            total = expansion.add(total, expansion.scale(coefficient, termBase, exponent, at), at);
            return;
        }
        if (!Bounds.allowsPower(termBase, exponent)) {
            throw Expansion.tooLarge(at);
        }
        if (!coefficients.isEmpty() && !(termBase.equals(base) && exponent > exponents.topInt())) {
            closeRun();
        }
        base = termBase;
        exponents.add(exponent);
        coefficients.add(coefficient.numerator());
    }

    Rational sum() {
        closeRun();
        return total;
    }

    private void closeRun() {
        if (!coefficients.isEmpty()) {
            int span = exponents.topInt() - exponents.getInt(0);
            BigInteger run = sum(0, coefficients.size(), exponents.getInt(0), Integer.highestOneBit(span));
            Rational paid = expansion.fraction(run, BigInteger.ONE, at);
            total = expansion.add(total, expansion.scale(paid, base, exponents.getInt(0), at), at);
            coefficients.clear();
            exponents.clear();
        }
    }

    /** Sums terms with exponents in [start, start + 2 * half), over base^start. Only base^(2^k) is ever needed. */
    private BigInteger sum(int from, int to, int start, int half) {
        if (from == to) {
            return BigInteger.ZERO;
        }
        if (half == 0) {
            return coefficients.get(from);
        }
        int found = Arrays.binarySearch(exponents.elements(), from, to, start + half);
        int middle = found >= 0 ? found : -found - 1;
        BigInteger low = sum(from, middle, start, half / 2);
        return middle == to
                ? low
                : low.add(sum(middle, to, start + half, half / 2).multiply(expansion.power(base, half, at)));
    }
}
