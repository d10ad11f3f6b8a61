package org.padiclinalg.text.layout;

import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.PolynomialText;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.dialect.RingKind;
import org.padiclinalg.text.dialect.Sage;
import org.padiclinalg.text.entries.Draft;
import org.padiclinalg.text.entries.EntryGrammar;
import org.padiclinalg.text.entries.FieldDefinition;
import org.padiclinalg.text.entries.Hints;
import org.padiclinalg.text.entries.Primes;
import org.padiclinalg.text.entries.Ring;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.tokens.Lexer;
import org.padiclinalg.text.tokens.Numerals;

/**
 * Reads the definition of an extension as the systems spell it: {@code Qq(9, 4, modulus=x^2 + 1)}, {@code
 * Qp(3, 4).extension(f)}, {@code ext<K | x^2 + 1>}, {@code unramified_extension(f, "a")}.
 */
public final class FieldGrammar {
    /** The longest definition. */
    private static final int MAX_LENGTH = 1 << 16;

    /** Loaded only for input that may have a definition. */
    private static final class Patterns {
        static final Pattern BY_SIZE = Pattern.compile("^([QZ])q(CR|CA|FM|FP)?\\(");
        static final Pattern BY_DEGREE = Pattern.compile("^(?:qadic_field|(?:Flint)?QadicField)\\(");
        static final Pattern BY_BASE = Pattern.compile(
                "^(?:(?:Unramified|TotallyRamified)Extension\\(|(?:unramified|eisenstein)_extension\\(|ext<)|^([^\"']{1,999}?)\\.ext(?:ension)?\\(");
        static final Pattern POLYNOMIAL_RING =
                Pattern.compile("(?:polygen|PolynomialRing|polynomial_ring)\\(.*|\\w++\\[(?:['\"]\\w++['\"])?\\]\\s*+");
        static final Pattern KEY = Pattern.compile("^(\\w++)\\s*+:?=\\s*+");
        static final Pattern NAME = Pattern.compile("\\[?\\(?['\":]([A-Za-z]\\w*+)['\"]?,?\\)?\\]?");
        static final Pattern LIST = Pattern.compile("(?<![\\w\\]])\\[([-\\d\\s,]++)\\]");
        static final Pattern BASE = Pattern.compile("(?<![\\w.])[A-Za-z]\\w*+");
    }

    private final Scope scope;
    private final Place place;

    /** The arguments of the call by their keys, where those without one have their number. */
    private final Map<String, String> arguments = new HashMap<>();

    private FieldGrammar(Scope scope, Place place) {
        this.scope = scope;
        this.place = place;
    }

    /** Adds to the options a polynomial in any variable, or its coefficients from the constant term up, without the leading 1. */
    public static Hints withModulus(Hints hints, String text) {
        FieldGrammar grammar = new FieldGrammar(new Scope(Hints.NONE), Place.NOWHERE);
        if (!text.matches("[-+\\d\\s,]++")) {
            return hints.withModulus(
                    FieldDefinition.monic(grammar.polynomial(text).coefficients(), Place.NOWHERE));
        }
        List<BigInteger> list = grammar.integers(text);
        if (list.size() == 1 || !list.get(list.size() - 1).equals(BigInteger.ONE)) {
            return hints.withModulus(list);
        }
        return hints.withModulus(
                list,
                Optional.of(
                        "taking the list for the modulus " + Quoting.excerpt(PolynomialText.monic(list, "a"))
                                + ", of degree " + list.size()
                                + ", since a list leaves out the leading 1; if its last 1 is that one, drop it, or write the polynomial"));
    }

    /**
     * Reads the value of an assignment if it is an extension, a ring of polynomials or a polynomial, and tells whether it is.
     *
     * @param decoration what follows the variable, which may name the generator
     */
    static boolean assignment(Lexer in, Scope scope, String variable, String decoration) {
        if (!Lexer.isLetter(in.peek()) || MatrixGrammar.isCallAhead(in)) {
            return false;
        }
        String text = pieces(in.source().lineAhead(0, MAX_LENGTH), ";#").get(0);
        FieldGrammar grammar = new FieldGrammar(scope, in.place());
        boolean read = grammar.field(text, variable, decoration.replaceAll("\\W", ""))
                || (Patterns.POLYNOMIAL_RING.matcher(text).matches()
                        && !(decoration.isEmpty() && text.strip().endsWith("[]")))
                || grammar.namedPolynomial(text, variable);
        if (read) {
            in.source().skip(text.length());
        }
        return read;
    }

    private boolean namedPolynomial(String text, String variable) {
        if (!text.matches("([A-Za-z]\\w*+)(?:\\^|\\*\\*)\\d++(?:[-+*^ \\d]|\\1\\b)*+") || text.startsWith("p^")) {
            return false;
        }
        Lexer in = lexer(text);
        if (scope.integer(in.peekWord()) != null) {
            return false;
        }
        scope.define(variable, new EntryGrammar(scope, new Draft(scope)).polynomial(in));
        return true;
    }

    private boolean field(String text, String variable, String generator) {
        Matcher bySize = Patterns.BY_SIZE.matcher(text);
        Matcher byDegree = Patterns.BY_DEGREE.matcher(text);
        Matcher byBase = Patterns.BY_BASE.matcher(text);
        if (bySize.find()) {
            split(text, bySize.end());
            Primes.Power q = Primes.factor(integer(argument("0", "q").orElse("")), null, place);
            boolean absolute = text.matches("Zq(CA|FM).*|.*(capped-abs|fixed-mod).*");
            OptionalInt digits =
                    OptionalInt.of(argument("1", "prec").map(this::count).orElse(Sage.DEFAULT_PRECISION));
            define(
                    variable,
                    generator,
                    new Ring(absolute ? RingKind.ABSOLUTE : RingKind.RELATIVE, q.prime(), digits, place),
                    argument("3", "modulus").filter(given -> !given.equals("None")),
                    OptionalInt.of(q.exponent()));
        } else if (byDegree.find()) {
            split(text, byDegree.end());
            OptionalInt digits = knownCount(argument("precision", "2"));
            define(
                    variable,
                    generator,
                    new Ring(
                            RingKind.RELATIVE_WITH_INEXACT_ZERO,
                            integer(argument("0", "p").orElse("")),
                            digits,
                            place),
                    Optional.empty(),
                    OptionalInt.of(count(argument("1", "d").orElse(""))));
        } else if (byBase.find()) {
            split(text, byBase.end());
            Optional<Ring> base = base(text);
            if (base.isEmpty() && !text.contains("amified")) {
                return false;
            }
            // Oscar takes a polynomial, or else a base field and a degree.
            boolean first = byBase.group(1) != null
                    || (text.contains("_extension(")
                            && !isRing(argument("0", "").orElse("")));
            Optional<String> modulus = argument(first ? "0" : "1", "modulus");
            OptionalInt degree = knownCount(modulus);
            Ring ring = base.orElse(Ring.EXACT);
            define(
                    variable,
                    generator,
                    knownCount(argument("precision", "")).stream()
                            .mapToObj(ring::withDigits)
                            .findAny()
                            .orElse(ring),
                    degree.isPresent() ? Optional.empty() : Optional.of(modulus.orElse("")),
                    degree);
        } else {
            return false;
        }
        return true;
    }

    private void define(String variable, String generator, Ring base, Optional<String> modulus, OptionalInt degree) {
        String name = !generator.isEmpty()
                ? generator
                : argument("names", "name")
                        .map(Patterns.NAME::matcher)
                        .filter(Matcher::matches)
                        .map(found -> found.group(1))
                        .orElse("");
        // If the modulus cannot be read, the field still has a generator, and an option may yet give the modulus.
        scope.defineField(new FieldDefinition(name, Optional.empty(), degree, place), false);
        scope.define(variable, base.extended());
        try {
            modulus.ifPresent(text -> scope.defineField(FieldDefinition.of(coefficients(text), place), false));
        } catch (Fault unreadable) {
            scope.options().warn(place + ": the modulus of this field is not written out, and nothing is run as code");
        }
    }

    /** Finds the p-adic ring that a definition calls for or names. */
    private Optional<Ring> base(String text) {
        for (MatchResult word : Patterns.BASE.matcher(text).results().toList()) {
            Lexer in = lexer(text.substring(word.start()));
            Ring ring = RingGrammar.isAhead(in) ? new RingGrammar(in, scope).read() : scope.ring(word.group());
            if (ring != null && ring.kind().isPadic()) {
                if (ring.extension()) {
                    throw tower(place);
                }
                return Optional.of(ring);
            }
        }
        return Optional.empty();
    }

    static Fault tower(Place place) {
        return place.error("this is an extension of an extension, which is not supported; define the field over Q_p");
    }

    private boolean isRing(String text) {
        return scope.ring(text) != null || RingGrammar.isAhead(lexer(text));
    }

    /** Returns the number that an argument spells out, or that it names if the input has defined the name. */
    private OptionalInt knownCount(Optional<String> argument) {
        return argument.filter(text -> text.matches("\\d++") || scope.integer(text) != null).stream()
                .mapToInt(this::count)
                .findAny();
    }

    private void split(String text, int start) {
        String inside = text.strip();
        List<String> parts = pieces(inside.substring(start, Math.max(start, inside.length() - 1)), ",;|");
        for (int k = 0; k < parts.size(); k++) {
            String part = parts.get(k).strip();
            Matcher key = Patterns.KEY.matcher(part);
            boolean named = key.find();
            arguments.put(named ? key.group(1) : String.valueOf(k), named ? part.substring(key.end()) : part);
        }
    }

    private Optional<String> argument(String key, String other) {
        return Optional.ofNullable(arguments.getOrDefault(key, arguments.get(other)))
                .filter(text -> !text.isEmpty());
    }

    /** Cuts a text at the marks that stand outside all brackets. */
    private static List<String> pieces(String text, String marks) {
        List<String> pieces = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (depth == 0 && marks.indexOf(c) >= 0) {
                pieces.add(text.substring(start, k));
                start = k + 1;
            }
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    /** Reads a modulus that is an expression, or is built from the list of all its coefficients. */
    private List<BigInteger> coefficients(String text) {
        Matcher list = Patterns.LIST.matcher(text);
        if (!list.find() || !text.substring(list.end()).matches("\\s*+\\)?")) {
            return expression(text);
        }
        List<BigInteger> all = integers(list.group(1));
        Map<Integer, Rational> polynomial = new HashMap<>();
        all.forEach(c -> polynomial.put(polynomial.size(), Rational.of(c)));
        return FieldDefinition.monic(polynomial, place);
    }

    /** The variable must be an indeterminate. In {@code f} or {@code d + 1} it is a name whose value the input does not give. */
    private List<BigInteger> expression(String text) {
        Scope.Named named = polynomial(text);
        List<BigInteger> modulus = FieldDefinition.monic(named.coefficients(), place);
        String variable = named.indeterminate();
        if (modulus.size() == 1 || scope.integer(variable) != null || scope.polynomial(variable) != null) {
            throw place.error("the modulus is not written out");
        }
        return modulus;
    }

    private Scope.Named polynomial(String text) {
        Lexer in = lexer(text);
        Scope own = new Scope(Hints.NONE);
        Scope.Named named = scope.polynomial(text.strip());
        if (named == null) {
            named = new EntryGrammar(own, new Draft(own)).polynomial(in);
            requireEnd(in);
        }
        return named;
    }

    private List<BigInteger> integers(String text) {
        return Splitter.on(',').splitToStream(text).map(this::integer).toList();
    }

    private int count(String text) {
        return Numerals.clamp(integer(text), place);
    }

    private BigInteger integer(String text) {
        Lexer in = lexer(text.strip() + ")");
        BigInteger value = new RingGrammar(in, scope).integer();
        in.expect(')');
        requireEnd(in);
        return value;
    }

    private static void requireEnd(Lexer in) {
        if (in.peek() != Source.END) {
            throw in.unexpected("the end of the polynomial or the number");
        }
    }

    private Lexer lexer(String text) {
        return new Lexer(new Source(text, place)).whole();
    }
}
