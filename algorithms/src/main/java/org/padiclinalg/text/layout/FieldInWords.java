package org.padiclinalg.text.layout;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Draft;
import org.padiclinalg.text.entries.EntryGrammar;
import org.padiclinalg.text.entries.FieldDefinition;
import org.padiclinalg.text.entries.Hints;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.tokens.Lexer;

/**
 * Reads an extension as it is printed: Sage's "Unramified Extension Field in a defined by x^2 + 1", Magma's "Unramified
 * extension defined by the polynomial x^2 + 1 + O(3^4) over 3-adic field mod 3^4", and our "Q_3[a]/(a^2 + 1)".
 */
final class FieldInWords {
    /** The longest description that is joined from several lines. */
    private static final int MAX_LENGTH = 1 << 16;

    /** Loaded only for input that may have a description. */
    private static final class Patterns {
        static final Pattern DESCRIPTION = Pattern.compile(
                "(?:(?i:(?:ramified|eisenstein) extension)(?: Field| Ring)?(?: in (\\w++))? defined by (?:the polynomial )?"
                        + "|^extension defined by the polynomial )"
                        + "(?=[-+*^ \\d]*+[A-Za-z$(])((?:[-+*^ \\d]|O\\([^()]*+\\)|\\([^()O]*+O\\([^()]*+\\) ?\\)|[A-Za-z$]\\.1|[A-Za-z]\\b)++)");

        /** Magma ends a line at any space, and puts the base ring last. */
        static final Pattern MAGMA_START = Pattern.compile("extension\\s++defined\\s++by\\s++the\\s++polynomial\\s");

        static final Pattern MAGMA = Pattern.compile(
                "[^\\n]{0,999}?extension\\s++defined\\s++by\\s++the\\s++polynomial\\s[^\\[>]*?"
                        + "\\bover\\s++(?:pAdic\\w++\\([^()]*+\\)|\\d++-adic\\s++(?:ring|field)(?:\\s++mod\\s++[\\d^]++)?)");
        static final Pattern QUOTIENT = Pattern.compile("\\bQ_(\\d{1,600}+)\\[(\\w++)\\]/\\(([^()]++)\\)");
        static final Pattern UNIT = Pattern.compile("\\] ?\\* ?Mod\\(1, ?'?[A-Za-oq-z]");
        static final Pattern PRIME = Pattern.compile("(?<!\\d)(\\d{1,600})-adic");
    }

    private FieldInWords() {}

    /** Tells whether a paste describes an extension, or multiplies by the one of GP, as it may do after its matrix. */
    static boolean isIn(String paste) {
        return (paste.contains("xtension")
                        && (Patterns.DESCRIPTION.matcher(paste).find()
                                || Patterns.MAGMA_START.matcher(paste).find()))
                || (paste.contains("Mod(1,") && Patterns.UNIT.matcher(paste).find());
    }

    /** Notes the extension that the line ahead describes, and moves to the end of its last line. Without one it does not move. */
    static boolean read(Lexer in, Scope scope) {
        String line = in.source().lineAhead(0, Bounds.MAX_TEXT);
        if (!line.contains("xtension") && !line.contains("]/(")) {
            return false;
        }
        String next = in.source().lineAhead(line.length() + 1, Lexer.LOOKAHEAD);
        String lines = Patterns.MAGMA_START.matcher(line + " " + next + " ").find()
                ? wrapped(in).orElse(line)
                : line;
        String text = lines.replace("\\\n", "").replaceAll("\\s++", " ");
        if (!quotient(text, scope, in.place()) && !description(text, scope, in.place())) {
            return false;
        }
        lines.chars().forEach(c -> in.source().take());
        in.source().skipLine();
        return true;
    }

    /** Returns Magma's description up to the end of its base ring, if that is ahead. */
    private static Optional<String> wrapped(Lexer in) {
        StringBuilder ahead = new StringBuilder();
        for (int c = in.peek();
                ahead.length() < MAX_LENGTH && c != Source.END && c != '[' && c != '>';
                c = in.peek(ahead.length())) {
            ahead.append((char) c);
        }
        Matcher magma = Patterns.MAGMA.matcher(ahead);
        return magma.lookingAt() ? Optional.of(magma.group()) : Optional.empty();
    }

    private static boolean quotient(String text, Scope scope, Place place) {
        Matcher quotient = Patterns.QUOTIENT.matcher(text);
        if (!quotient.find()) {
            return false;
        }
        scope.defineField(definition(quotient.group(2), quotient.group(3), scope, place), true);
        scope.definePrime(new BigInteger(quotient.group(1)), place);
        scope.noteNothingHidden();
        return true;
    }

    private static boolean description(String text, Scope scope, Place place) {
        Matcher description = Patterns.DESCRIPTION.matcher(text);
        if (!description.find()) {
            return false;
        }
        if (Patterns.MAGMA_START.matcher(text).find(description.end())) {
            throw FieldGrammar.tower(place);
        }
        scope.defineField(
                definition(Objects.requireNonNullElse(description.group(1), ""), description.group(2), scope, place),
                text.contains("matrices over"));
        Patterns.PRIME
                .matcher(text)
                .results()
                .findFirst()
                .ifPresent(prime -> scope.definePrime(new BigInteger(prime.group(1)), place));
        RingInWords.find(text, place).filter(ring -> ring.kind().isPadic()).ifPresent(scope::mention);
        return true;
    }

    /** Reads the modulus. If it has O(...), the scope gets their prime. */
    private static FieldDefinition definition(String generator, String modulus, Scope scope, Place place) {
        Scope own = new Scope(Hints.NONE);
        Draft draft = new Draft(own);
        Lexer in = new Lexer(new Source("(" + modulus.replaceAll("[A-Za-z$]\\.1", "x") + ")", place)).whole();
        List<BigInteger> coefficients =
                FieldDefinition.monic(new EntryGrammar(own, draft).inexactPolynomial(in), place);
        draft.precision().prime().ifPresent(prime -> scope.definePrime(prime, place));
        return new FieldDefinition(
                generator,
                Optional.of(coefficients),
                OptionalInt.empty(),
                draft.precision().least(),
                place);
    }
}
