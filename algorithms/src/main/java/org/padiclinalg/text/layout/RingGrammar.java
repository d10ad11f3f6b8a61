package org.padiclinalg.text.layout;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.dialect.Dialects;
import org.padiclinalg.text.dialect.RingKind;
import org.padiclinalg.text.entries.EntryGrammar;
import org.padiclinalg.text.entries.Primes;
import org.padiclinalg.text.entries.Ring;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.tokens.Lexer;
import org.padiclinalg.text.tokens.Numerals;
import org.padiclinalg.text.tokens.StringLiterals;

/** Reads a ring as the systems spell it: {@code Qp(7, 10)}, {@code pAdicField(7 : Precision := 10)}, {@code residue_ring(ZZ, 49)}. */
final class RingGrammar {
    /** The values of Sage's argument "type" that make the precision of Zp absolute. */
    private static final Set<String> ABSOLUTE_TYPES = Set.of("capped-abs", "fixed-mod");

    private static final Pattern CALL = Pattern.compile("(?<!\\w)\\w++(?=\\()");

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

    static boolean isSpaceAhead(Lexer in) {
        String word = in.peekWord();
        return in.peek(word.length()) == '(' && Dialects.SPACE_CONSTRUCTORS.contains(word);
    }

    /** Returns a grammar at each of the first calls in a line of code that make a ring. */
    static Stream<RingGrammar> within(String code, Scope scope, Place place) {
        return CALL.matcher(code)
                .results()
                .filter(word -> Dialects.RING_CONSTRUCTORS.containsKey(word.group()))
                .limit(2)
                .map(word -> new RingGrammar(new Lexer(new Source(code.substring(word.start()), place)), scope));
    }

    /** Has the scope see the rings in a line of code that is not run, as far as they are written out. */
    static void seeAll(String code, Scope scope, Place place) {
        for (RingGrammar call : within(code, scope, place).toList()) {
            try {
                call.read();
            } catch (Fault notWrittenOut) {
                // Entries that it would have capped get the warning for a missing ring.
            }
        }
    }

    /** Reads a ring or its name. */
    Ring readOrName() {
        return isAhead(in) ? read() : scope.requireRing(in.word());
    }

    Ring read() {
        Place place = in.place();
        String name = in.word();
        boolean spanned = in.spanLines(true);
        in.expect('(');
        in.skipSpace();
        if (in.accept("ZZ,")) {
            in.skipSpace();
        }
        Ring ring = in.peek() == ')' ? Ring.EXACT : arguments(name, place);
        in.expect(')');
        in.spanLines(spanned);
        // Oscar returns the ring together with a map.
        in.accept("[1]");
        scope.see(ring);
        return ring;
    }

    /** Reads such as {@code MatrixAlgebra(K, 2)}, {@code KMatrixSpace(K, 2, 3)} or {@code GL(2, K)}. */
    Scope.Space space() {
        Place place = in.place();
        in.word();
        boolean spanned = in.spanLines(true);
        in.expect('(');
        Ring ring = Ring.EXACT;
        IntList sizes = new IntArrayList();
        do {
            in.skipSpace();
            if (Lexer.isDigit(in.peek()) || scope.integer(in.peekWord()) != null) {
                sizes.add(Numerals.size(integer().abs(), place));
            } else {
                ring = readOrName();
            }
            in.skipSpace();
        } while (sizes.size() < 2 && in.accept(','));
        in.expect(')');
        in.spanLines(spanned);
        if (sizes.isEmpty()) {
            throw place.error("this space of matrices has no size; write it as MatrixSpace(K, 2, 2)");
        }
        return new Scope.Space(ring, sizes.getInt(0), sizes.getInt(sizes.size() - 1));
    }

    private Ring arguments(String name, Place place) {
        RingKind kind = Objects.requireNonNull(Dialects.RING_CONSTRUCTORS.get(name));
        if (kind == RingKind.RESIDUE && isPadicAhead()) {
            return readOrName().integers(place);
        }
        BigInteger modulus = integer();
        if (kind == RingKind.PRIME_FIELD) {
            Primes.check(modulus, place);
        }
        OptionalInt digits = OptionalInt.empty();
        while (in.accept(',') || in.accept(';') || in.accept(':')) {
            String key = key();
            if (StringLiterals.isAhead(in)) {
                kind = ABSOLUTE_TYPES.contains(StringLiterals.read(in)) ? RingKind.ABSOLUTE : kind;
            } else if ((key.isEmpty() || Dialects.PRECISION_KEYS.contains(key)) && digits.isEmpty()) {
                digits = OptionalInt.of(Numerals.clamp(integer(), place));
            } else if (in.word().isEmpty()) {
                integer();
            }
            in.skipSpace();
        }
        Integer usual = Dialects.DEFAULT_PRECISIONS.get(name);
        return new Ring(kind, modulus, digits.isEmpty() && usual != null ? OptionalInt.of(usual) : digits, place);
    }

    private boolean isPadicAhead() {
        Ring named = scope.ring(in.peekWord());
        return isAhead(in)
                ? Objects.requireNonNull(Dialects.RING_CONSTRUCTORS.get(in.peekWord()))
                        .isPadic()
                : named != null && named.kind().isPadic();
    }

    /** Reads the name of an argument and its sign, if it has one. */
    private String key() {
        in.skipSpace();
        int next = in.peek(in.afterSpaces(in.peekWord().length()));
        String key = next == '=' || next == ':' ? in.word() : "";
        in.skipSpace();
        if (!key.isEmpty() && !in.accept(":=")) {
            in.expect('=');
        }
        in.skipSpace();
        return key;
    }

    BigInteger integer() {
        String word = in.peekWord();
        BigInteger named = scope.integer(word);
        if (named != null && ",;:)".indexOf(in.peek(in.afterSpaces(word.length()))) >= 0) {
            in.word();
            in.skipSpace();
            return named;
        }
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
