package org.padiclinalg.text.entries;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.dialect.Dialects;
import org.padiclinalg.text.dialect.RingKind;
import org.padiclinalg.text.tokens.Lexer;

/** Reads the primaries of an {@link EntryGrammar} that start with a word: the prime, a generator, a coercion or a call. */
final class WordGrammar {
    /** Oscar's way to give a number in an extension its precision. */
    private static final String SET_PRECISION = "setprecision";

    private final EntryGrammar entries;
    private final Scope scope;
    private final Draft draft;
    private final Precision precision;
    private final Expansion expansion;
    private final PrimeName primeName;
    private final Generator generator;
    private boolean inModulus;

    /** Whether there was a Mod(...) whose modulus is written in digits. */
    private boolean numericResidue;

    /** Whether a polynomial may stand here although no extension has been named, as inside Mod(...). */
    private boolean polynomialExpected;

    /** Counts the polynomials that were read as a modulus. */
    private long moduli;

    WordGrammar(EntryGrammar entries, Scope scope, Draft draft) {
        this.entries = entries;
        this.scope = scope;
        this.draft = draft;
        precision = draft.precision();
        expansion = scope.expansion();
        primeName = new PrimeName(precision);
        generator = new Generator(scope);
    }

    void expectPolynomials(boolean expected) {
        polynomialExpected = expected;
    }

    long moduli() {
        return moduli;
    }

    /** Returns the name of the generator, or nothing if none was met. */
    String generator() {
        return generator.name();
    }

    /** Fails if a word was taken for the prime, and nothing has borne that out. */
    void finish() {
        if (numericResidue) {
            primeName.refuseBesideResidues();
        }
        primeName.finish(scope.options());
    }

    /** Reads a name or a call. */
    Term read(Lexer in, Place place) {
        // GP puts a quote before an indeterminate.
        if (polynomialExpected && Lexer.isLetter(in.peek(1))) {
            in.accept('\'');
        }
        String word = in.peekWord();
        int next = in.peek(word.length());
        if (word.isEmpty() || (next == '(' && !isFunction(word))) {
            throw in.unexpected("an entry");
        }
        in.source().skip(word.length());
        if (next == '(' || next == '!') {
            in.source().skip(1);
            in.skipSpace();
            return next == '(' ? call(word, in, place) : coercion(word, in, place);
        }
        entries.countStructure();
        return variable(scope.hasField() && in.accept(".1") ? word + ".1" : word, in, place);
    }

    private Term variable(String word, Lexer in, Place place) {
        Supplier<String> rest = () -> in.source().lineAhead(0, Bounds.MAX_TEXT);
        refuseSeries(word, place);
        Scope.Named named = scope.polynomial(word);
        if (named != null && generator.accepts(named.indeterminate(), place, true, () -> "")) {
            return Term.of(named.coefficients());
        }
        return generator.accepts(word, place, polynomialExpected, rest)
                ? Term.of(Map.of(1, Rational.of(1)))
                : Term.of(Rational.of(primeName.read(word, place, inModulus, rest)));
    }

    /** Where the input has a ring of series, a word that it has not defined otherwise may be the variable of that ring. */
    private void refuseSeries(String word, Place place) {
        Optional<Place> ring = scope.seriesRing();
        if (ring.isPresent()
                && !polynomialExpected
                && scope.integer(word) == null
                && scope.field().filter(field -> field.generator().equals(word)).isEmpty()) {
            throw place.error("'" + Quoting.excerpt(word) + "' may be the variable of the ring of series on line "
                    + ring.get().line()
                    + ", and entries that are power series are not supported; if they are p-adic numbers,"
                    + " remove that line");
        }
    }

    private boolean isFunction(String word) {
        return word.equals("O")
                || word.equals(SET_PRECISION)
                || Dialects.RESIDUE_CONSTRUCTORS.contains(word)
                || scope.ring(word) != null;
    }

    private Term coercion(String ringName, Lexer in, Place place) {
        scope.requireRing(ringName).applyTo(precision);
        if (scope.ring(ringName) == null && in.atLineEnd()) {
            throw place.error("factorials are not evaluated; write the number out");
        }
        return in.accept('-') ? entries.primary(in).negate() : entries.primary(in);
    }

    private Term call(String function, Lexer in, Place place) {
        Term value = Term.of(Rational.ZERO);
        Ring ring = scope.ring(function);
        if (function.equals("O")) {
            // Oscar names the field first.
            String field = in.peekWord();
            if (!field.isEmpty() && in.peek(field.length()) == ',') {
                in.source().skip(field.length() + 1);
            }
            stateModulus(firstOfModulus(in), place);
        } else if (ring != null) {
            // Sage needs a long integer in quotes.
            boolean quoted = in.accept('"');
            value = entries.sum(in);
            if (quoted) {
                in.expect('"');
            }
            ring.applyTo(precision);
            value = in.accept(',') ? secondArgument(ring.kind(), value, in, place) : value;
        } else if (function.equals(SET_PRECISION)) {
            value = entries.sum(in);
            in.expect(',');
            value = secondArgument(RingKind.ABSOLUTE, value, in, place);
        } else {
            boolean outer = polynomialExpected;
            polynomialExpected = true;
            value = entries.sum(in);
            polynomialExpected = outer;
            in.expect(',');
            residueModulus(in, place);
        }
        in.expect(')');
        return entries.expanded(value, in);
    }

    /** Reads the rest of Oscar's QQ(a, b), or of Sage's K(a, absprec). */
    private Term secondArgument(RingKind kind, Term first, Lexer in, Place place) {
        if (kind == RingKind.EXACT) {
            return first.multiply(Term.of(entries.value(in)).invert(expansion, in.source()), expansion, in.source());
        }
        in.skipSpace();
        if (in.accept("absprec")) {
            in.expect('=');
        }
        precision.stateInexact(EntryGrammar.exponent(in), place, entries.number());
        entries.countPrecision();
        return first;
    }

    /** Reads the second argument of Mod: a power of p, or the polynomial of an extension. */
    void residueModulus(Lexer in, Place place) {
        boolean outer = polynomialExpected;
        long before = entries.precisions();
        polynomialExpected = true;
        long uses = primeName.uses();
        Term first = firstOfModulus(in);
        if (first.isRational()) {
            numericResidue |= primeName.uses() == uses;
            stateModulus(first, place);
            precision.stateModular();
        } else {
            Term polynomial = entries.bracketedSumAfter(in, first);
            draft.extension()
                    .stateModulus(FieldDefinition.monic(polynomial.coefficients(expansion, in.source()), place), place);
            if (entries.precisions() != before) {
                draft.extension().stateInexactModulus(place);
            }
            moduli++;
        }
        polynomialExpected = outer;
    }

    private Term firstOfModulus(Lexer in) {
        in.skipSpace();
        long uses = primeName.uses();
        inModulus = true;
        Term term = entries.termFrom(in, entries.primary(in));
        inModulus = false;
        if (primeName.uses() != uses) {
            primeName.confirm();
        }
        return term;
    }

    private void stateModulus(Term term, Place place) {
        term.stateAsModulus(precision, place, entries.number());
        entries.countPrecision();
        entries.countStructure();
    }
}
