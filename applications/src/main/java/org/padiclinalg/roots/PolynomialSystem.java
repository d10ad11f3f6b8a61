package org.padiclinalg.roots;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.roots.EquationTokens.Token;

/** Polynomial equations with exact rational coefficients. A text that cannot be read raises a {@link BadInputException}. */
public final class PolynomialSystem {
    /** The most solutions, and the highest degree of an equation. */
    static final int MAX_DEGREE = 1024;

    private static final int MAX_UNKNOWNS = 64;
    private static final long DEFAULT_BUDGET = 10_000_000_000L;

    /** The work allowed for expanding, and how much each number, name or sign adds to it. */
    private static final long EXPANSION = 100_000_000;

    private static final long EXPANSION_PER_TOKEN = 1000;

    /** Names by their letters, and then by their number: x2 comes before x10. */
    private static final Comparator<String> NATURAL = Comparator.<String, String>comparing(
                    name -> name.replaceAll("[0-9]", ""))
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder());

    private final List<String> variables;
    private final List<MultivariatePolynomial> equations;
    private final Optional<BigInteger> statedPrime;

    private PolynomialSystem(List<String> given, List<List<Token>> tokens, Optional<BigInteger> statedPrime) {
        this.statedPrime = statedPrime;
        checkInput(!tokens.isEmpty(), "there is no equation; write one on each line, as x^2 + y = 1");
        variables = given.isEmpty()
                ? tokens.stream()
                        .flatMap(List::stream)
                        .filter(Token::isName)
                        .map(Token::text)
                        .distinct()
                        .sorted(NATURAL)
                        .toList()
                : List.copyOf(given);
        checkInput(!variables.isEmpty(), "the equations have no unknown");
        checkInput(
                variables.size() <= MAX_UNKNOWNS, "there are more than %s unknowns, which is the limit", MAX_UNKNOWNS);
        checkInput(Set.copyOf(variables).size() == variables.size(), "a variable is listed twice");
        Work work = new Work(EXPANSION
                + EXPANSION_PER_TOKEN * tokens.stream().mapToLong(List::size).sum());
        equations = tokens.stream()
                .map(equation -> EquationGrammar.read(equation, variables, work))
                .toList();
    }

    /**
     * Reads equations, one on each line, in a list or in {@code ideal(...)}, with = or without. Above them may stand {@code p = 5}
     * and a ring of polynomials. The unknowns are those of that ring, or else the names that occur, sorted.
     */
    public static PolynomialSystem parse(String text) {
        SystemGrammar system = new SystemGrammar(EquationTokens.tokens(text, ""));
        return new PolynomialSystem(system.variables(), system.equations(), system.prime());
    }

    /** Reads each equation, in these unknowns; or in those that occur, if none is given. */
    public static PolynomialSystem of(List<String> variables, List<String> equations) {
        return new PolynomialSystem(
                variables,
                IntStream.range(0, equations.size())
                        .boxed()
                        .flatMap(k -> EquationTokens.equations(EquationTokens.tokens(
                                        equations.get(k).replace('\n', ' '), "equation " + (k + 1) + ", "))
                                .stream())
                        .toList(),
                Optional.empty());
    }

    /** Returns the prime that the text stated above its equations, if it did. */
    public Optional<BigInteger> prime() {
        return statedPrime;
    }

    /** Returns the unknowns, in the order of the coordinates. */
    public List<String> variables() {
        return variables;
    }

    /**
     * Returns all the solutions, those over Q_p to at least this absolute precision.
     *
     * @throws BadInputException if there are infinitely many or more than 1024, or the work budget does not suffice
     */
    public Roots roots(BigInteger prime, int precision) {
        return roots(prime, precision, Settings.defaults(), DEFAULT_BUDGET);
    }

    /** The same, with these settings, and with this many word multiplications for a Gröbner basis over Q; by default 10^10. */
    public Roots roots(BigInteger prime, int precision, Settings settings, long budget) {
        checkInput(precision >= 1, "the precision must be at least 1");
        // This refuses a number that is not prime, even if the system has no solution.
        PadicMatrix.zero(prime, precision, 1, 1);
        return new RootFinder(equations, variables, prime, precision, settings, budget).find();
    }

    /** Tells whether every equation vanishes at each solution over Q_p, to the digits that its value has. */
    public boolean holdsFor(Roots roots) {
        return roots.solutions().stream()
                .map(Root::coordinates)
                .allMatch(x -> equations.stream()
                        .allMatch(f -> f.at(x, x.get(0).precision()).isZero()));
    }
}
