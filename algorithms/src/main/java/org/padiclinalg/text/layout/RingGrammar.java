package org.padiclinalg.text.layout;

import java.math.BigInteger;
import java.util.Objects;
import java.util.OptionalInt;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.dialect.Dialects;
import org.padiclinalg.text.dialect.RingKind;
import org.padiclinalg.text.entries.EntryGrammar;
import org.padiclinalg.text.entries.Primes;
import org.padiclinalg.text.entries.Ring;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.tokens.Lexer;
import org.padiclinalg.text.tokens.Numerals;
import org.padiclinalg.text.tokens.StringLiterals;

/** Reads a ring as Sage, Magma or Oscar spell it: {@code Qp(7, 10)}, {@code pAdicField(7 : Precision := 10)}. */
final class RingGrammar {
    private final Lexer in;
    private final Scope scope;

    RingGrammar(Lexer in, Scope scope) {
        this.in = in;
        this.scope = scope;
    }

    static boolean isAhead(Lexer in) {
        String word = in.peekWord();
        return in.peek(word.length()) == '(' && Dialects.RING_CONSTRUCTORS.containsKey(word);
    }

    Ring read() {
        Place place = in.place();
        String name = in.word();
        boolean spanned = in.spanLines(true);
        in.expect('(');
        in.skipSpace();
        Ring ring = in.peek() == ')' ? Ring.EXACT : arguments(name, place);
        in.expect(')');
        in.spanLines(spanned);
        return ring;
    }

    private Ring arguments(String name, Place place) {
        BigInteger modulus = integer();
        RingKind kind = Objects.requireNonNull(Dialects.RING_CONSTRUCTORS.get(name));
        if (kind == RingKind.PRIME_FIELD) {
            Primes.check(modulus, place);
        }
        OptionalInt digits = OptionalInt.empty();
        while (in.accept(',') || in.accept(';') || in.accept(':')) {
            in.skipSpace();
            String key = in.word();
            in.skipSpace();
            if (!key.isEmpty() && !in.accept(":=")) {
                in.expect('=');
            }
            in.skipSpace();
            if (StringLiterals.isAhead(in)) {
                StringLiterals.read(in);
            } else if ((key.isEmpty() || Dialects.PRECISION_KEYS.contains(key)) && digits.isEmpty()) {
                digits = OptionalInt.of(Numerals.clamp(integer(), place));
            } else if (in.word().isEmpty()) {
                integer();
            }
            in.skipSpace();
        }
        return new Ring(kind, modulus, digits, place);
    }

    private BigInteger integer() {
        Place place = in.place();
        EntryGrammar grammar = new EntryGrammar(scope, scope.newDraft());
        Rational value = grammar.value(in);
        grammar.finish();
        if (!value.isInteger()) {
            throw place.error("a ring takes integers, not " + Quoting.excerpt(value) + "; write it as Qp(7, 10)");
        }
        return value.numerator();
    }
}
