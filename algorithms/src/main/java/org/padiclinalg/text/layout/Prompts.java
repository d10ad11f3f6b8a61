package org.padiclinalg.text.layout;

import java.util.List;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.dialect.Dialects;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.tokens.Lexer;

/** The marks with which the systems start a line of input or of output. */
final class Prompts {
    private Prompts() {}

    static boolean isAhead(Lexer in) {
        return length(in, Dialects.INPUT_PROMPTS) > 0;
    }

    /** Notes what a prompt ahead says of the system. */
    static void noteSystem(Lexer in, Scope scope) {
        if (in.source().startsWith("julia>")) {
            scope.noteJulia();
        }
        if (length(in, Dialects.PROMPTS_HIDING_NOTHING) > 0) {
            scope.noteNothingHidden();
        }
    }

    static boolean acceptInput(Lexer in) {
        return accept(in, Dialects.INPUT_PROMPTS);
    }

    static boolean acceptOutput(Lexer in) {
        return accept(in, Dialects.OUTPUT_PROMPTS);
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
