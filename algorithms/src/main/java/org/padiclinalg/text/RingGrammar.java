package org.padiclinalg.text;

import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.Set;
import org.padiclinalg.number.Rational;

/** Reads a ring as Sage, Magma or Oscar spell it: {@code Qp(7, 10)}, {@code pAdicField(7 : Precision := 10)}. */
final class RingGrammar {
    private static final Set<String> PADIC = Set.of(
            "Qp",
            "Zp",
            "QpCR",
            "ZpCR",
            "ZpCA",
            "ZpFM",
            "pAdicField",
            "pAdicRing",
            "pAdicQuotientRing",
            "padic_field",
            "PadicField");
    private static final Set<String> RESIDUE = Set.of(
            "Zmod",
            "Integers",
            "IntegerRing",
            "IntegerModRing",
            "ResidueClassRing",
            "GF",
            "Rationals",
            "RationalField");
    private static final Set<String> PRECISION_KEYS = Set.of("", "prec", "precision", "Precision");

    private final Lexer in;
    private final Scope scope;

    RingGrammar(Lexer in, Scope scope) {
        this.in = in;
        this.scope = scope;
    }

    static boolean isAhead(Lexer in) {
        String word = in.peekWord();
        return in.peek(word.length()) == '(' && (PADIC.contains(word) || RESIDUE.contains(word));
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
        if (name.equals("GF")) {
            // The field with p^k elements is not Z/p^k.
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
            } else if (PRECISION_KEYS.contains(key) && digits.isEmpty()) {
                digits = OptionalInt.of(Numerals.clamp(integer(), place));
            } else if (in.word().isEmpty()) {
                integer();
            }
            in.skipSpace();
        }
        return new Ring(PADIC.contains(name) ? Ring.Kind.PADIC : Ring.Kind.RESIDUE, modulus, digits, place);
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
