package org.padiclinalg.text.layout;

import com.google.common.base.Strings;
import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.dialect.RingKind;
import org.padiclinalg.text.entries.Draft;
import org.padiclinalg.text.entries.EntryGrammar;
import org.padiclinalg.text.entries.Parsed;
import org.padiclinalg.text.entries.Ring;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.tokens.Lexer;

/**
 * Reads a polynomial in one variable, as the systems print it. The coefficients are entries, so each has its own precision.
 *
 * <pre>
 * polynomial = term {("+" | "-") term} | "Poly(" polynomial ["," ...] ")" | constructor "(" [ring ","] list ")"
 * term       = a product of numbers, brackets and O(...), with at most one power of the variable
 * </pre>
 */
public final class PolynomialGrammar {
    /** The factors take a matrix of this size. */
    private static final int MAX_DEGREE = 10_000;

    private static final Pattern NAME =
            Pattern.compile("\\$\\.1|(?<![\\p{L}_.])(?!(?<=\\d)[eE][-+]?\\d)[\\p{L}_][\\p{L}\\d_]*+(?![(!])");
    private static final Pattern BIG_O =
            Pattern.compile("O\\((?:(\\w++), ?)?\\(?(?:\\w++!)?(\\$\\.1|[\\p{L}_][\\p{L}\\d_]*+(?![(!]))?");
    private static final Pattern SYMPY =
            Pattern.compile("(?s)^(\\s*+Poly\\()(.*?), \\w++(?:, domain='[ZQ]{2}'|, modulus=(\\d{1,600}))?\\)\\s*+$");
    private static final Pattern LIST = Pattern.compile(
            "(?s)^\\s*+(Polrev|Pol|[Pp]olynomial|PolynomialRing\\(\\w++, '\\w++'\\))\\((?:\\w++, ?)?(\\[.*)\\]\\)\\s*+$");

    private final Scope scope;
    private final Draft draft;
    private final EntryGrammar entries;
    private final Int2ObjectSortedMap<Rational> coefficients = new Int2ObjectRBTreeMap<>();

    public PolynomialGrammar(Scope scope) {
        this.scope = scope;
        draft = scope.newDraft();
        entries = new EntryGrammar(scope, draft);
    }

    /** Returns the names that may be the variable: those that are no function, no ring, and not the prime. */
    private static Set<String> variables(String text, Scope scope) {
        Set<String> names =
                NAME.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(HashSet::new));
        BIG_O.matcher(text).results().forEach(bigO -> names.removeAll(Arrays.asList(bigO.group(1), bigO.group(2))));
        names.removeIf(name -> scope.ring(name) != null);
        if (names.size() > 1) {
            names.remove("p");
        }
        return names;
    }

    /** Tells a polynomial from prose and from other code. A variable alone is a command to print it. */
    static boolean looksLikeOne(String text, boolean typed, Scope scope) {
        if (SYMPY.matcher(text).matches() || LIST.matcher(text).matches()) {
            return true;
        }
        boolean arithmetic = text.chars().map(Source::fold).anyMatch(c -> "+-*^".indexOf(c) >= 0);
        return variables(text, scope).size() == 1
                && (arithmetic || (!typed && text.strip().length() == 1))
                && text.chars().noneMatch(c -> "[]=:\"'".indexOf(c) >= 0)
                && !new CodeLine(text).isQuery();
    }

    /** Returns the place of a character of a text that starts at a place. */
    static Place place(Place start, String text, int offset) {
        long line = start.line();
        long column = start.column();
        for (int k = 0; k < offset; k++) {
            line += text.charAt(k) == '\n' ? 1 : 0;
            column = text.charAt(k) == '\n' ? 1 : column + 1;
        }
        return new Place(line, column);
    }

    /** Returns the coefficients as one row, from the constant term up. */
    public Parsed read(String given, Place start) {
        StringBuilder folded = new StringBuilder();
        given.chars().map(Source::fold).forEach(c -> folded.append(c == Source.HARD_SPACE ? ' ' : (char) c));
        terms(folded.toString(), start);
        entries.finish();
        // A leading zero that is exact is not there at all.
        while (!coefficients.isEmpty()
                && coefficients.get(coefficients.lastIntKey()).signum() == 0
                && !draft.precision().isStated(coefficients.lastIntKey())) {
            coefficients.remove(coefficients.lastIntKey());
        }
        if (coefficients.isEmpty() || coefficients.lastIntKey() == 0) {
            throw start.error("this polynomial is constant, and has no factors; give one of degree 1 or more");
        }
        int degree = coefficients.lastIntKey();
        draft.shape(1, degree + 1L, start);
        coefficients.int2ObjectEntrySet().forEach(term -> draft.set(0, term.getIntKey(), term.getValue()));
        IntStream.range(0, degree).filter(k -> !coefficients.containsKey(k)).forEach(draft.precision()::stateOmitted);
        if (!scope.options().exact()) {
            scope.applyMentionedRing(draft.precision());
        }
        Parsed row = draft.finish(Optional.empty());
        if (draft.origin() == Draft.Origin.DISPLAYED) {
            BareEntries.checkPolynomial(row, draft.precision(), scope, start);
        }
        boolean inexact = IntStream.range(0, degree)
                .anyMatch(k -> row.precisions()
                        .map(each -> each[0][k] != PadicMatrix.EXACT)
                        .orElse(true));
        return row.asPolynomial(inexact && !draft.precision().isStated(degree));
    }

    private void terms(String text, Place start) {
        Matcher list = LIST.matcher(text);
        Matcher sympy = SYMPY.matcher(text);
        if (list.matches()) {
            String items = list.group(2);
            IntList commas = cuts(items, k -> items.charAt(k) == ',');
            Place place = place(start, text, list.start(2));
            for (int i = 0; i + 1 < commas.size(); i++) {
                String item = items.substring(commas.getInt(i), commas.getInt(i + 1));
                add(list.group(1).equals("Pol") ? commas.size() - 2 - i : i, " " + item.substring(1), place);
                place = place(place, item, item.length());
            }
        } else if (sympy.matches()) {
            if (sympy.group(3) != null) {
                scope.mention(new Ring(RingKind.RESIDUE, new BigInteger(sympy.group(3)), OptionalInt.empty(), start));
            }
            sum(sympy.group(2), place(start, text, sympy.start(2)));
        } else {
            draft.setOrigin(Draft.Origin.DISPLAYED);
            sum(text, start);
        }
    }

    /** Returns 0, each index outside brackets that a test picks, and the length. */
    private static IntList cuts(String text, IntPredicate isCut) {
        IntList cuts = IntArrayList.of(0);
        int depth = 0;
        for (int k = 0; k < text.length(); k++) {
            depth += nesting(text.charAt(k));
            if (depth == 0 && isCut.test(k)) {
                cuts.add(k);
            }
        }
        cuts.add(text.length());
        return cuts;
    }

    private static int nesting(int c) {
        return c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
    }

    private void sum(String text, Place start) {
        Set<String> names = variables(text, scope);
        if (names.size() != 1) {
            throw start.error(
                    "a polynomial has one variable, but this has " + names.size() + "; write it as x^2 + 3*x + 10");
        }
        Pattern power = Pattern.compile(
                "(\\*\\s*+)?(?<![\\p{L}_])" + Pattern.quote(names.iterator().next())
                        + "(?![\\p{L}\\d_(])(?:\\s*+(?:\\^|\\*\\*)\\s*+\\{?(\\d{1,9})\\}?)?");
        IntList cuts = cuts(text, k -> "+-".indexOf(text.charAt(k)) >= 0 && followsOperand(text, k));
        Place place = start;
        for (int i = 0; i + 1 < cuts.size(); i++) {
            String term = text.substring(cuts.getInt(i), cuts.getInt(i + 1));
            term(term, power.matcher(term), place);
            place = place(place, term, term.length());
        }
    }

    private static boolean followsOperand(String text, int index) {
        int k = index - 1;
        while (k >= 0 && (Source.isBlank(text.charAt(k)) || text.charAt(k) == '\\')) {
            k--;
        }
        return k >= 0 && "^*/+-|.".indexOf(text.charAt(k)) < 0;
    }

    /** Takes the power of the variable out of a term, and reads the rest as its coefficient. */
    private void term(String term, Matcher power, Place place) {
        if (!power.find()) {
            add(0, term, place);
            return;
        }
        String before = term.substring(0, power.start());
        String after = term.substring(power.end());
        int degree = power.group(2) == null ? 1 : Integer.parseInt(power.group(2));
        int length = power.group().length();
        boolean first = before.chars().allMatch(c -> c == '+' || c == '-' || c == '\\' || Source.isBlank(c));
        if (before.chars().map(PolynomialGrammar::nesting).sum() != 0
                || power.find()
                || before.strip().matches("(?s).*[/^*]")
                || after.strip().matches("(?s)(\\^|\\*\\*|[\\w(.]).*")) {
            throw place.error(
                    "this term is not a number times one power of the variable, and nothing is run as code; expand the polynomial");
        }
        boolean factorFollows = first && after.strip().startsWith("*");
        add(
                degree,
                before
                        + Strings.padEnd(first && !factorFollows ? "1" : "", length, ' ')
                        + (factorFollows ? after.replaceFirst("\\*", " ") : after),
                place);
    }

    private void add(int degree, String coefficient, Place place) {
        if (degree > MAX_DEGREE) {
            throw place.error("the degree " + degree + " is past the limit of " + MAX_DEGREE + "; check the exponent");
        }
        // A plus joins this term to the one before, so it may not be taken for the start of another entry.
        String text = coefficient.replace("\\\n", " \n").replaceFirst("^(\\s*+)\\+", "$1 ");
        Lexer in = new Lexer(new Source(text, place)).whole();
        Rational value = entries.value(in, degree);
        scope.expansion().credit(in.source().offset());
        if (in.peek() != Source.END) {
            throw in.unexpected("+ or -");
        }
        coefficients.put(
                degree, scope.expansion().add(coefficients.getOrDefault(degree, Rational.ZERO), value, in.source()));
    }
}
