package org.padiclinalg.text.entries;

import java.util.Map;
import java.util.Set;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.tokens.Lexer;
import org.padiclinalg.text.tokens.Numerals;
import org.padiclinalg.text.tokens.Separators;

/**
 * Reads one entry, and the gap after it.
 *
 * <pre>
 * sum     = [sign] term {sign term}
 * term    = factor {("*" | "/" | "//") factor}
 * factor  = primary [("^" | "**") exponent]
 * primary = digits | prime's name | generator | "(" sum ")" | "O(" [ring ","] term ")" | "Mod(" sum "," sum ")"
 *         | ring "!" primary | ring "(" sum ["," precision] ")" | "..." digits in base p
 * </pre>
 *
 * A sign with a gap before it and none after it starts the next entry.
 */
public final class EntryGrammar {

    private final Draft draft;

    private final Expansion expansion;
    private final DigitStrings digitStrings;
    private final WordGrammar words;
    private int depth;
    private boolean baseTen;

    /** Counts the precisions met, so that a bracket can tell whether it holds one. */
    private long inexact;

    /** Counts powers, products and names: what sets a series apart from a date or a range. */
    private long structure;

    /** The number of the entry being read, or -1 for a term that speaks of the whole matrix. */
    private int entry = -1;

    public EntryGrammar(Scope scope, Draft draft) {

        this.draft = draft;

        this.expansion = scope.expansion();
        this.digitStrings = new DigitStrings(draft.precision(), expansion);
        this.words = new WordGrammar(this, scope, draft);
    }

    /** Adds the entry ahead to the draft. It may stand in quotes, as in CSV. */
    public void add(Lexer in) {
        entry = draft.count();
        in.skipSpace();
        int quote = in.peek();
        baseTen = baseTen || (Lexer.isDigit(quote) && (quote != '0' || Lexer.isDigit(in.peek(1))));
        if (quote == '"' || quote == '\'') {
            in.source().skip(1);
            in.skipSpace();
            addBare(in);
            if (!in.accept((char) quote)) {
                throw in.peek() == ',' || Lexer.isDigit(in.peek())
                        ? Separators.groupedDigits(in.place())
                        : in.unexpected("a closing quote");
            }
            in.skipSpace();
        } else {
            addBare(in);
        }
        entry = -1;
    }

    /** Most entries are small integers, and take no allocation. */
    private void addBare(Lexer in) {
        if (in.peek() == '(') {
            addBracketed(in);
            return;
        }
        boolean negative = in.peek() == '-' && Lexer.isDigit(in.peek(1)) && in.accept('-');
        long word = Numerals.word(in.source());
        if (word == Numerals.NO_WORD) {
            add(negative ? sumFrom(in, primary(in), true) : sum(in), in);
            return;
        }
        in.skipSpace();
        int c = in.peek();
        if (c == '*' || c == '/' || c == '^' || continuesSum(in)) {
            add(sumFrom(in, Term.of(Rational.of(word)), negative), in);
        } else {
            draft.add(negative ? -word : word);
        }
    }

    private void add(Term term, Lexer in) {
        if (term.isRational()) {
            draft.add(expand(term, in));
        } else {
            draft.add(term.coefficients(expansion, in.source()), in.place());
        }
    }

    private void addBracketed(Lexer in) {
        Place start = in.place();
        long before = structure;
        add(sum(in), in);
        if (structure == before) {
            throw start.error(
                    "a spreadsheet writes a negative number in brackets like this; write -3 or 3 instead of (3)");
        }
    }

    /** Reads a sum and returns it, without adding it to the draft. */
    public Rational value(Lexer in) {
        return expand(sum(in), in);
    }

    /** Reads a polynomial in any one variable, with exact coefficients. */
    public Scope.Named polynomial(Lexer in) {
        Place start = in.place();
        words.expectPolynomials(true);
        Term term = sum(in);
        if (sawPrecision()) {
            throw start.error(
                    "this polynomial must be exact; write it with integers (in Sage, as K.modulus(exact=True) prints it)");
        }
        finish();
        return new Scope.Named(words.generator(), term.coefficients(expansion, in.source()));
    }

    /** Reads a polynomial in brackets, whose coefficients may have O(...). The draft gets their precision. */
    public Map<Integer, Rational> inexactPolynomial(Lexer in) {
        words.expectPolynomials(true);
        Term term = primary(in);
        finish();
        return term.coefficients(expansion, in.source());
    }

    Term sum(Lexer in) {
        in.skipSpace();
        boolean separated = in.gap() > 0 && in.peek() == '+';
        Place start = in.place();
        long before = structure;
        boolean negative = in.accept('-');
        if (negative || in.accept('+')) {
            in.skipSpace();
        }
        Term value = sumFrom(in, primary(in), negative);
        if (separated && structure != before) {
            throw start.error("this + may join two terms or start an entry; put a space after it, or drop it");
        }
        return value;
    }

    /** Reads the entry that has this number in reading order, for a format that lists entries in another. */
    public Rational value(Lexer in, int number) {
        entry = number;
        return value(in);
    }

    /** Reads O(...) or Mod(...) that speaks of the whole matrix, and tells whether it has one of these values. */
    public boolean readsAs(Lexer in, Set<Rational> expected) {
        long before = inexact + words.moduli();
        Map<Integer, Rational> polynomial = sum(in).coefficients(expansion, in.source());
        return expected.contains(polynomial.getOrDefault(0, Rational.ZERO))
                && polynomial.entrySet().stream()
                        .allMatch(term -> term.getKey() == 0 || term.getValue().signum() == 0)
                && inexact + words.moduli() != before;
    }

    /** Says whether the modulus of an extension may follow, so that the entries may be polynomials. */
    public void expectPolynomials(boolean expected) {
        words.expectPolynomials(expected);
    }

    /** Reads the m of Mod(matrix, m). */
    public void modulusOfMatrix(Lexer in) {
        words.residueModulus(in, in.place());
    }

    /** Tells whether anything read so far carried a precision. */
    public boolean sawPrecision() {
        return inexact > 0;
    }

    /** Tells whether an entry other than zero was read in base ten. */
    public boolean sawDecimalDigits() {
        return baseTen;
    }

    /** Returns the number of the entry being read, or -1 for a term that speaks of the whole matrix. */
    int number() {
        return entry;
    }

    long precisions() {
        return inexact;
    }

    void countPrecision() {
        inexact++;
    }

    void countStructure() {
        structure++;
    }

    /** Runs the checks that need every entry. */
    public void finish() {
        digitStrings.finish();
        words.finish();
    }

    /** Reads the rest of a sum whose first primary has been read. */
    private Term sumFrom(Lexer in, Term primary, boolean negative) {
        long before = structure;
        Term first = termFrom(in, primary);
        return continuesSum(in)
                ? sumAfter(in, negative ? first.negate() : first, before)
                : negative ? first.negate() : first;
    }

    /** Reads the terms after the first, before which the structure had this count. */
    private Term sumAfter(Lexer in, Term first, long before) {
        Term term = first;
        Sum sum = new Sum(expansion, in.source());
        sum.add(term);
        Place minus = null;
        while (continuesSum(in)) {
            in.skipLines();
            boolean subtract = in.peek() == '-';
            if (subtract) {
                minus = in.place();
                if (term.inexact() && depth == 0) {
                    throw minus.error(
                            "this - may belong to the next entry; remove the space after it, or put O(...) last");
                }
            }
            in.source().skip(1);
            in.skipLines();
            term = termFrom(in, primary(in));
            sum.add(subtract ? term.negate() : term);
        }
        if (minus != null && structure == before && depth == 0 && first.isRational()) {
            throw minus.error("a - between plain numbers may be a difference, a date or the sign of the next entry;"
                    + " write each entry as one number, such as -2");
        }
        return sum.total();
    }

    /** Reads any terms after the first where a sign always goes on with the sum, as it does in brackets. */
    Term bracketedSumAfter(Lexer in, Term first) {
        depth++;
        Term sum = continuesSum(in) ? sumAfter(in, first, -1) : first;
        depth--;
        return sum;
    }

    private boolean continuesSum(Lexer in) {
        int c = in.peek();
        if (c == '\n') {
            // Outside brackets, only a plus sign can tell a wrapped line from a new row.
            int next = in.afterSpaces(1);
            return in.peek(next) == '+' && in.peek(next + 1) == ' ';
        }
        return (c == '+' || c == '-')
                && (in.gap() == 0
                        || depth > 0
                        || Source.isBlank(in.peek(1))
                        || (c == '+' && in.source().startsWith("O(", 1)));
    }

    Term termFrom(Lexer in, Term primary) {
        Term term = factorFrom(in, primary);
        boolean divided = false;
        while (in.peek() == '*' || in.peek() == '/') {
            Place place = in.place();
            boolean divide = in.accept("//") || in.accept('/');
            if (divide && divided) {
                throw place.error("two / in a row look like a date, which a spreadsheet makes of a fraction;"
                        + " write a/b, and format the cells as text");
            }
            if (!divide) {
                in.source().skip(1);
                structure++;
            }
            divided = divide;
            in.skipLines();
            Term factor = factorFrom(in, primary(in));
            if ((term.inexact() || factor.inexact()) && (divide || !factor.isMonomial())) {
                // A word that is no number is the likelier fault.
                words.finish();
                term.requireExact(place);
                factor.requireExact(place);
            }
            term = term.multiply(divide ? factor.invert(expansion, in.source()) : factor, expansion, in.source());
        }
        return term;
    }

    private Term factorFrom(Lexer in, Term primary) {
        in.skipSpace();
        if (in.peek() != '^' && !in.source().startsWith("**")) {
            return primary;
        }
        primary.requireExact(in.place());
        in.source().skip(in.peek() == '^' ? 1 : 2);
        structure++;
        int exponent = exponent(in);
        in.skipSpace();
        return primary.pow(exponent, expansion, in.source());
    }

    static int exponent(Lexer in) {
        in.skipLines();
        char close = in.accept('(') ? ')' : in.accept('{') ? '}' : ' ';
        boolean negative = in.accept('-');
        if (!Lexer.isDigit(in.peek())) {
            throw in.unexpected("a whole number");
        }
        Place place = in.place();
        int exponent = Numerals.clamp(Numerals.natural(in.source()), place);
        if (close != ' ') {
            in.expect(close);
        }
        return negative ? -exponent : exponent;
    }

    private Rational expand(Term term, Lexer in) {
        return term.expand(expansion, in.source());
    }

    Term expanded(Term term, Lexer in) {
        return term.isRational() ? Term.of(expand(term, in)) : term;
    }

    Term primary(Lexer in) {
        if (Lexer.isDigit(in.peek())) {
            return Term.of(Rational.of(Numerals.natural(in.source())));
        }
        Place place = in.place();
        if (++depth > Bounds.MAX_NESTING) {
            throw place.error(
                    "more than " + Bounds.MAX_NESTING + " brackets are open, which is past the limit; check the file");
        }
        boolean spanned = in.spanLines(true);
        long before = inexact;
        try {
            Term term = compound(in, place);
            return inexact == before ? term : term.withPrecision();
        } finally {
            depth--;
            in.spanLines(spanned);
        }
    }

    private Term compound(Lexer in, Place place) {
        if (in.accept('(')) {
            Term value = expanded(sum(in), in);
            in.expect(')');
            return value;
        }
        if (DigitStrings.isAhead(in)) {
            inexact++;
            return Term.of(digitStrings.read(in, entry));
        }
        if (in.peek() == '.' && Lexer.isDigit(in.peek(1))) {
            throw Numerals.decimal(place, Numerals.tail(in.source()));
        }
        return words.read(in, place);
    }
}
