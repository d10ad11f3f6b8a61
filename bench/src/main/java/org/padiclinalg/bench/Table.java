package org.padiclinalg.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;

/** A Markdown table. */
final class Table {
    private final StringBuilder text = new StringBuilder();

    Table(List<String> headings) {
        row(headings);
        row(Collections.nCopies(headings.size(), "---"));
    }

    void row(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    /** Returns three significant digits. */
    static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Returns two significant digits, which is all that a ratio of two noisy times has. */
    static String ratio(double value) {
        return BigDecimal.valueOf(value)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString() + "×";
    }

    static String time(double milliseconds) {
        return milliseconds >= 1000 ? number(milliseconds / 1000) + " s" : number(milliseconds) + " ms";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
