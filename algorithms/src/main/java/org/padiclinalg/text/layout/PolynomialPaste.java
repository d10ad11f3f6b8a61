package org.padiclinalg.text.layout;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Hints;
import org.padiclinalg.text.entries.Parsed;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.entries.Warnings;
import org.padiclinalg.text.tokens.Lexer;

/** Finds the one polynomial in a paste, and the ring of its coefficients. A printed one counts before a typed one. */
final class PolynomialPaste {
    private static final Pattern ASSIGNMENT = Pattern.compile("^\\s*+[A-Za-z_][\\w,.<> ]{0,99}+:?=(?!=)");
    private static final Pattern COMMENT = Pattern.compile("(#|\\\\\\\\|(?<!\\S)//).*");
    private static final int MAX_STATEMENTS = 1000;

    private final Scope scope;
    private final List<Statement> printed = new ArrayList<>();
    private final List<Statement> typed = new ArrayList<>();
    private int statements;

    /** A command that came after a typed polynomial, and may have changed it. */
    private @Nullable Place change;

    private record Statement(String variable, String text, Place place) {}

    private PolynomialPaste(String text, Hints hints) {
        scope = new Scope(hints);
        RingInWords.findSeries(text).ifPresent(scope::noteSeriesRing);
        Lexer in = new Lexer(new Source(text, new Place(1, 1)));
        while (in.peek() != Source.END && statements <= MAX_STATEMENTS) {
            line(in);
        }
    }

    /** Returns where the polynomial is, if the paste has one and nothing in square brackets. */
    static Optional<Place> onlyPolynomial(String text, Hints hints) {
        return text.indexOf('[') >= 0
                ? Optional.empty()
                : Optional.of(new PolynomialPaste(text, hints).found())
                        .filter(found -> found.size() == 1)
                        .map(found -> found.get(0).place);
    }

    private List<Statement> found() {
        return statements > MAX_STATEMENTS ? List.of() : printed.isEmpty() ? typed : printed;
    }

    /** Returns nothing if the paste has no polynomial. */
    static Optional<Parsed> read(String text, Hints hints) {
        Warnings warnings = new Warnings(hints);
        PolynomialPaste paste = new PolynomialPaste(text, warnings.hints());
        List<Statement> found = paste.found();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Statement first = found.get(0);
        if (found.stream().anyMatch(other -> !other.text.strip().equals(first.text.strip()))) {
            throw found.get(1)
                    .place
                    .error("a second polynomial starts here; keep one, and end a line that goes on with + or -");
        }
        if (paste.printed.isEmpty() && paste.change != null) {
            throw paste.change.error(
                    "this command may change the polynomial, and is not run; paste the polynomial as it is printed");
        }
        if (new CodeLine(text).setsDigitsMode() && !paste.printed.isEmpty() && !first.text.contains("...")) {
            throw first.place.error(
                    "Sage was told to print digits in base p, which look like base ten; use print_mode='series'");
        }
        return Optional.of(warnings.attachTo(new PolynomialGrammar(paste.scope).read(first.text, first.place)));
    }

    private void line(Lexer in) {
        in.source().skip(in.afterSpaces(0));
        Prompts.noteSystem(in, scope);
        boolean command = Prompts.acceptInput(in);
        Prompts.acceptOutput(in);
        Place place = in.place();
        StringBuilder text = new StringBuilder();
        do {
            text.append(COMMENT.matcher(in.source().lineAhead(0, Integer.MAX_VALUE - 1))
                            .replaceFirst(""))
                    .append('\n');
            in.source().skipLine();
            in.source().take();
        } while (in.peek() != Source.END && !Prompts.isAhead(in) && goesOn(text, in));
        int depth = 0;
        int start = 0;
        for (int k = 0; k < text.length() && statements <= MAX_STATEMENTS; k++) {
            depth += text.charAt(k) == '(' ? 1 : text.charAt(k) == ')' ? -1 : 0;
            if ((text.charAt(k) == ';' && depth == 0) || k == text.length() - 1) {
                String statement = text.substring(start, k);
                statement(statement, place, command);
                place = PolynomialGrammar.place(place, statement + ";", statement.length() + 1);
                start = k + 1;
            }
        }
    }

    /** A line goes on if it ends in an operator, or the next starts with one that no polynomial starts with. */
    private static boolean goesOn(StringBuilder text, Lexer in) {
        int last = text.length() - 1;
        while (last > 0 && Source.isBlank(text.charAt(last))) {
            last--;
        }
        int next = in.afterSpaces(0);
        return in.peek(next) != '\n'
                && ("+-*/^(,[\\".indexOf(text.charAt(last)) >= 0
                        || "+*^)]".indexOf(in.peek(next)) >= 0
                        || (in.peek(next) == '-' && in.peek(next + 1) == ' '));
    }

    private void statement(String text, Place place, boolean command) {
        if (text.isBlank()) {
            return;
        }
        statements++;
        Matcher assignment = ASSIGNMENT.matcher(text);
        int start = assignment.find() ? assignment.end() : 0;
        String value = text.substring(start);
        String target = new CodeLine(text).target().orElse("");
        if (command && !typed.isEmpty() && !new CodeLine(text).leavesAlone(typed.get(typed.size() - 1).variable)) {
            change = place;
        } else if (PolynomialGrammar.looksLikeOne(value, command, scope)) {
            (command ? typed : printed).add(new Statement(target, value, PolynomialGrammar.place(place, text, start)));
        } else if (command || start > 0) {
            define(target, value, place);
        } else if (value.strip().matches("(?s)[-+]?[\\d(].*") && !printed.isEmpty()) {
            throw place.error(
                    "this line may belong to the polynomial above it; end that line with + or -, or remove this one");
        } else {
            RingInWords.find(text, place).ifPresent(scope::mention);
        }
    }

    /** Notes an integer, or each ring that a statement makes, as in {@code R.<x> = Qp(5, 4)[]}. */
    private void define(String target, String value, Place place) {
        if (value.strip().matches("\\d{1,600}")) {
            scope.define(target, new BigInteger(value.strip()));
            if (target.equals("p")) {
                scope.definePrime(new BigInteger(value.strip()), place);
            }
        }
        RingGrammar.within(value, scope, place).forEach(call -> scope.define(target, call.read()));
    }
}
