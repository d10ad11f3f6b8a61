package org.padiclinalg.text;

import java.util.List;

/** The marks with which the systems start a line of input or of output. */
final class Prompts {
    /** In these patterns, # stands for a number. */
    private static final List<String> INPUT = List.of(
            "sage:",
            "....:",
            "julia>",
            ">>>",
            "gp >",
            "gp>",
            "(#:#) gp >",
            "(#:#:#) gp >",
            "break>",
            "In [#]:",
            "In[#]:",
            "?",
            ">");

    private static final List<String> OUTPUT = List.of("%# =", "Out[#]:", "Out [#]:");

    private Prompts() {}

    static boolean isAhead(Lexer in) {
        return length(in, INPUT) > 0;
    }

    static boolean acceptInput(Lexer in) {
        return accept(in, INPUT);
    }

    static boolean acceptOutput(Lexer in) {
        return accept(in, OUTPUT);
    }

    private static boolean accept(Lexer in, List<String> patterns) {
        int length = length(in, patterns);
        in.source().skip(length);
        return length > 0;
    }

    private static int length(Lexer in, List<String> patterns) {
        for (String pattern : patterns) {
            int length = match(in, pattern);
            if (length > 0) {
                return length;
            }
        }
        return 0;
    }

    private static int match(Lexer in, String pattern) {
        int ahead = 0;
        for (int k = 0; k < pattern.length(); k++) {
            char wanted = pattern.charAt(k);
            int c = in.peek(ahead);
            if (wanted == '#' ? !Lexer.isDigit(c) : wanted != (c == Source.HARD_SPACE ? ' ' : c)) {
                return 0;
            }
            do {
                ahead++;
            } while (wanted == '#' && ahead < Lexer.LOOKAHEAD && Lexer.isDigit(in.peek(ahead)));
        }
        // Where a code page lacks the Unicode minus, a question mark takes its place.
        return pattern.equals("?") && Lexer.isDigit(in.peek(ahead)) ? 0 : ahead;
    }
}
