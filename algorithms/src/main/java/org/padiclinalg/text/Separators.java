package org.padiclinalg.text;

import org.jspecify.annotations.Nullable;

/** Watches what parts the entries of one matrix. A mixture is how a decimal comma or a thousands mark shows itself. */
final class Separators {
    private int mark;
    private boolean spaces;
    private boolean tabs;

    /** The first lone space, and the first lone hard space, before exactly three digits. */
    private @Nullable Place spaceInNumber;

    private @Nullable Place hardSpaceInNumber;

    static InputException groupedDigits(Place place) {
        return place.error("this may part two entries, or be a thousands mark or a decimal comma; write integers"
                + " or fractions without such marks, and part the entries in one way throughout");
    }

    /** Notes the gap that ends here as all that stands between two entries. */
    void gap(Lexer in) {
        if (in.gap() == 0) {
            throw in.unexpected("a space or a comma");
        }
        mark(' ', in.source());
        if (in.gapTabs() > 0) {
            tabs = true;
        } else if (in.gapHasHardSpace()) {
            if (hardSpaceInNumber == null && beforeThreeDigits(in)) {
                hardSpaceInNumber = in.place();
            }
        } else if (!in.gapHasLineBreak()) {
            spaces = true;
            if (spaceInNumber == null && beforeThreeDigits(in)) {
                spaceInNumber = in.place();
            }
        }
    }

    private static boolean beforeThreeDigits(Lexer in) {
        return in.gap() == 1
                && Lexer.isDigit(in.peek())
                && Lexer.isDigit(in.peek(1))
                && Lexer.isDigit(in.peek(2))
                && !Lexer.isDigit(in.peek(3));
    }

    /** Notes what stood between two entries: a comma, a semicolon, or a space for any gap. */
    void mark(int separator, Source at) {
        if (mark != 0 && mark != separator) {
            throw at.place()
                    .error("entries are parted by " + describe(mark) + " and, before this, by " + describe(separator)
                            + "; use one of them throughout, and write no decimal commas or thousands marks");
        }
        mark = separator;
    }

    private static String describe(int separator) {
        return separator == ' ' ? "white space" : separator == ',' ? "commas" : "semicolons";
    }

    /** Returns a comma, a semicolon, a tab or a space; a space also if no row had two entries. */
    char delimiter() {
        return mark == ',' || mark == ';' ? (char) mark : tabs && !spaces ? '\t' : ' ';
    }

    void finish() {
        if (hardSpaceInNumber != null && (spaces || tabs)) {
            throw groupedDigits(hardSpaceInNumber);
        }
        if (spaceInNumber != null && tabs) {
            throw groupedDigits(spaceInNumber);
        }
    }
}
