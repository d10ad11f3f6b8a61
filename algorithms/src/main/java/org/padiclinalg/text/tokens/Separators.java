package org.padiclinalg.text.tokens;

import org.jspecify.annotations.Nullable;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;

/** Watches what parts the entries of one matrix. A mixture is how a decimal comma or a thousands mark shows itself. */
public final class Separators {
    private int mark;
    private boolean spaces;
    private boolean tabs;

    /** A line end that was the first white space to part two entries. */
    private @Nullable Place lineEnd;

    /** The first lone space, and the first lone hard space, before exactly three digits. */
    private @Nullable Place spaceInNumber;

    private @Nullable Place hardSpaceInNumber;

    public static Fault groupedDigits(Place place) {
        return place.error("this may part two entries, or be a thousands mark or a decimal comma; write integers"
                + " or fractions without such marks, and part the entries in one way throughout");
    }

    /** Notes the gap that ends here as all that stands between two entries. */
    public void gap(Lexer in) {
        if (in.gap() == 0) {
            throw in.unexpected("a space or a comma");
        }
        if (in.gapHasLineBreak() && mark != ' ') {
            lineEnd = in.place();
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
    public void mark(int separator, Source at) {
        if (mark != 0 && mark != separator) {
            if (lineEnd != null && !spaces && !tabs) {
                throw lineEnd.error(
                        "only a line end parts this from the entry before, so a comma is missing or a wrapped line has cut"
                                + " an entry in two; put the comma in, or join the lines");
            }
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
    public char delimiter() {
        return mark == ',' || mark == ';' ? (char) mark : tabs && !spaces ? '\t' : ' ';
    }

    public void finish() {
        if (hardSpaceInNumber != null && (spaces || tabs)) {
            throw groupedDigits(hardSpaceInNumber);
        }
        if (spaceInNumber != null && tabs) {
            throw groupedDigits(spaceInNumber);
        }
    }
}
