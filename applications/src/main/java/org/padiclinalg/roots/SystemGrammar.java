package org.padiclinalg.roots;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.padiclinalg.roots.EquationTokens.Token;

/**
 * Reads what stands around the equations of a system, as it is typed in Sage, Magma or Oscar.
 *
 * <pre>
 * system     = {prime | field | ring} (equations | {name "=" polynomial} ideal)
 * prime      = "p" "=" digits
 * field      = name "=" (Q | Z | a p-adic ring)
 * ring       = name unknowns "=" a ring of polynomials over a field
 * ideal      = [name "="] [name "."] "ideal" ("(" [name ","] generators ")" | "&lt;" name "|" generators "&gt;")
 * </pre>
 */
final class SystemGrammar {
    /** The patterns match the tokens of a statement, joined without spaces. */
    private static final String NAME = "\\p{L}[\\p{L}0-9_]*+";

    private static final String BASE = "(?<base>" + NAME + "(?:\\([^()]*+\\))?)";
    private static final Pattern PRIME = Pattern.compile("p=([0-9]{1,617})");
    private static final Pattern FIELD = Pattern.compile("QQ|ZZ|(?:Rationals|RationalField|Integers|IntegerRing)\\(\\)"
            + "|(?:[QZ]p|pAdicField|pAdicRing|padic_field|PadicField)\\((?<p>[0-9]{1,617}|p)(?:[,;:].*)?\\)");
    private static final Pattern RING = Pattern.compile(NAME + "(?:\\.?<(?<angle>[^<>]++)>|,(?<tuple>[^=]++))?="
            + "(?:(?<call>PolynomialRing|polynomial_ring)\\()?" + BASE + "(?<rest>[\\[,;)].*)");
    private static final Pattern UNKNOWN = Pattern.compile(NAME + "(?:\\[[0-9]++\\])?");
    private static final Pattern IDEAL =
            Pattern.compile("(?:" + NAME + "=)?(?:" + NAME + "\\.)?[iI]deal(?:\\(.*\\)|<.*>)");

    /** The most tokens that names may expand to. */
    private static final int MAX_TOKENS = 1 << 22;

    private final Map<String, List<Token>> values = new HashMap<>();

    /** The names of the fields of coefficients, and of the ring of polynomials. */
    private final Set<String> rings = new HashSet<>();

    private List<String> variables = List.of();
    private Optional<BigInteger> prime = Optional.empty();
    private int expanded;
    private final List<List<Token>> equations;

    SystemGrammar(List<Token> tokens) {
        List<List<Token>> statements = statements(tokens);
        int next = 0;
        while (next < statements.size() - 1 && declaration(bare(statements.get(next)))) {
            next++;
        }
        List<List<Token>> rest = statements.subList(next, statements.size());
        List<Token> last = bare(rest.get(rest.size() - 1));
        if (IDEAL.matcher(text(last)).matches()) {
            rest.subList(0, rest.size() - 1).forEach(statement -> definition(bare(statement)));
            equations = EquationTokens.equations(substituted(generators(last)));
        } else {
            equations = EquationTokens.equations(
                    substituted(rest.stream().flatMap(List::stream).toList()));
        }
    }

    /** Returns the unknowns of the ring, or none if there is no ring. */
    List<String> variables() {
        return variables;
    }

    Optional<BigInteger> prime() {
        return prime;
    }

    List<List<Token>> equations() {
        return equations;
    }

    /** Cuts the tokens after each line end and semicolon outside brackets. Every piece but the last has more than those. */
    private static List<List<Token>> statements(List<Token> tokens) {
        List<List<Token>> statements = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean empty = true;
        for (int k = 0; k < tokens.size() - 1; k++) {
            String text = tokens.get(k).text();
            boolean closes = ")]}".contains(text) || (text.equals(">") && depth > 0);
            depth += "([{<".contains(text) ? 1 : closes ? -1 : 0;
            boolean ends = text.equals(";") || (text.equals("\n") && !EquationTokens.goesOn(tokens, k));
            empty &= ends;
            if (ends && depth == 0 && !empty) {
                statements.add(tokens.subList(start, k + 1));
                start = k + 1;
                empty = true;
            }
        }
        statements.add(tokens.subList(start, tokens.size()));
        return statements;
    }

    /** Returns a statement without its prompt, its line ends and the semicolons around it. */
    private static List<Token> bare(List<Token> statement) {
        List<Token> words = statement.stream()
                .dropWhile(token -> "\n;".contains(token.text()))
                .filter(token -> !"\n".contains(token.text()))
                .toList();
        int end = words.size()
                - (!words.isEmpty() && words.get(words.size() - 1).text().equals(";") ? 1 : 0);
        String start = text(words.subList(0, Math.min(2, end)));
        return words.subList(start.equals("sage:") || start.equals("julia>") ? 2 : start.startsWith(">") ? 1 : 0, end);
    }

    private static String text(List<Token> tokens) {
        return tokens.stream().map(Token::text).collect(joining());
    }

    /** Reads a statement if it gives the prime, a field or the ring, and tells whether it does. */
    private boolean declaration(List<Token> statement) {
        String text = text(statement);
        Matcher stated = PRIME.matcher(text);
        // With a composite number, or if the ring has the unknown p, it is an equation.
        if (stated.matches()
                && statement.size() == 3
                && !variables.contains("p")
                && new BigInteger(stated.group(1)).isProbablePrime(64)) {
            statePrime(stated.group(1), statement.get(0));
            definition(statement);
            return true;
        }
        Matcher ring = RING.matcher(text);
        if (ring.matches() && (ring.group("call") != null || ring.group("rest").matches("\\[(?![0-9]).*\\]"))) {
            ring(ring, statement.get(0));
        } else if (!isAssignment(statement)
                || !isField(text(statement.subList(2, statement.size())), statement.get(0))) {
            return false;
        }
        rings.add(statement.get(0).text());
        return true;
    }

    private void ring(Matcher ring, Token place) {
        if (!variables.isEmpty()) {
            throw place.error("this is a second ring of polynomials; keep the one of the equations");
        }
        if (!isField(ring.group("base"), place)) {
            throw place.error(
                    "the coefficients of this ring must be Q, Z or a p-adic ring; write it as R.<x, y> = QQ[]");
        }
        String names = Optional.ofNullable(ring.group("angle")).orElse(ring.group("tuple"));
        variables = names == null
                ? List.of()
                : UNKNOWN.matcher(names).results().map(MatchResult::group).toList();
        if (ring.group("tuple") != null && variables.size() == 1) {
            // In Oscar one name may hold the list of all the unknowns, x[1], x[2] and so on.
            variables = List.of();
        }
        variables.forEach(values::remove);
    }

    private boolean isField(String text, Token place) {
        Matcher field = FIELD.matcher(text);
        if (field.matches() && field.group("p") != null && !field.group("p").equals("p")) {
            statePrime(field.group("p"), place);
        }
        return field.matches() || rings.contains(text);
    }

    private void statePrime(String digits, Token place) {
        BigInteger stated = new BigInteger(digits);
        if (!prime.orElse(stated).equals(stated)) {
            throw place.error("this is a second prime; keep one");
        }
        prime = Optional.of(stated);
    }

    private static boolean isAssignment(List<Token> statement) {
        return statement.size() > 2
                && statement.get(0).isName()
                && statement.get(1).text().equals("=");
    }

    /** Reads such as {@code f = x^2 - 2} where it is no equation. The value gets brackets, so that it can stand anywhere. */
    private void definition(List<Token> statement) {
        if (statement.isEmpty()) {
            return;
        }
        Token name = statement.get(0);
        if (!isAssignment(statement) || variables.contains(name.text())) {
            throw name.error(
                    "above an ideal may stand only the prime, the ring, and names for polynomials, as in f = x^2 - 2");
        }
        List<Token> value = new ArrayList<>(List.of(new Token("(", name.place())));
        value.addAll(substituted(statement.subList(2, statement.size())));
        value.add(new Token(")", name.place()));
        values.put(name.text(), value);
    }

    /** Returns what stands inside the brackets of an ideal, without the ring. */
    private List<Token> generators(List<Token> ideal) {
        int open = 0;
        while (!"(<".contains(ideal.get(open).text())) {
            open++;
        }
        int close = ideal.size() - 1;
        String start = text(ideal.subList(open + 2, Math.max(open + 2, Math.min(open + 4, close))));
        boolean ring = start.startsWith("|")
                || start.equals(",[")
                || (start.startsWith(",") && rings.contains(ideal.get(open + 1).text()));
        List<Token> inside = new ArrayList<>(ideal.subList(open + (ring ? 3 : 1), close));
        inside.add(new Token(EquationTokens.END, ideal.get(close).place()));
        return inside;
    }

    private List<Token> substituted(List<Token> tokens) {
        List<Token> result = new ArrayList<>();
        for (Token token : tokens) {
            List<Token> value = values.getOrDefault(token.text(), List.of(token));
            expanded += value.size() - 1;
            if (expanded > MAX_TOKENS) {
                throw token.error("the equations are too large when their names are written out");
            }
            result.addAll(value);
        }
        return result;
    }
}
