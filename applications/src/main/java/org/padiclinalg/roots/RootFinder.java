package org.padiclinalg.roots;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.commuting.Matrices;
import org.padiclinalg.commuting.Splitter;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.text.Limits;

/** Chooses between the p-adic quotient ring and the exact one, and raises the working precision until all is proved. */
final class RootFinder {
    /** The first precision fits the fastest kernels, and Newton's iteration supplies the other digits. */
    private static final int FIRST_BITS = 48;

    private static final int PADIC_ROUNDS = 8;

    /** Matrices that lost digits have poles, and their splitting loses some times as many. */
    private static final int RESERVE = 3;

    /** Up to so many solutions, even one cluster of them all is soon found. */
    private static final int SMALL_DEGREE = 32;

    private static final int EXACT_ROUNDS = 12;

    /** The work allowed to an exact computation in the first round. It grows with the cost of a round. */
    private static final long FIRST_WORK = 50_000_000;

    /** Top forms with no common zero modulo this prime have none over Q. */
    private static final BigInteger TEST_PRIME = BigInteger.valueOf(33_554_393);

    private final List<MultivariatePolynomial> equations;
    private final List<String> variables;
    private final int n;
    private final BigInteger prime;
    private final int target;
    private final Settings settings;
    private final Settings auxiliary;
    private final long budget;
    private final int firstDigits;
    private Optional<Boolean> seemsMultiple = Optional.empty();

    /** The most work that has proved too little for the exact quotient ring. */
    private long tooLittle = -1;

    private Optional<Quotient> quotient = Optional.empty();

    /** The exact quotient ring: its standard monomials, its multiplication matrices, and the estimate of {@link Repeats}. */
    private record Quotient(List<Monomial> monomials, List<RationalMatrix> matrices, int repeats) {}

    RootFinder(
            List<MultivariatePolynomial> equations,
            List<String> variables,
            BigInteger prime,
            int target,
            Settings settings,
            long budget) {
        this.equations = equations.stream().filter(f -> !f.isZero()).distinct().toList();
        this.variables = variables;
        this.n = variables.size();
        this.prime = prime;
        this.target = target;
        this.settings = settings;
        this.auxiliary = Matrices.auxiliary(settings);
        this.budget = budget;
        this.firstDigits = Math.max(1, FIRST_BITS / (prime.bitLength() - (prime.equals(BigInteger.TWO) ? 1 : 0)));
    }

    Roots find() {
        double bezout =
                equations.stream().mapToDouble(MultivariatePolynomial::degree).reduce(1, (a, b) -> a * b);
        boolean square = n > 1 && equations.size() == n && bezout >= 1;
        if (square && bezout > PolynomialSystem.MAX_DEGREE) {
            // A sparse system may have far fewer solutions, and then that shows soon.
            return exactly(budget / 10)
                    .orElseThrow(() -> new BadInputException("the degrees allow more than "
                            + PolynomialSystem.MAX_DEGREE + " solutions, which is the limit; " + overBudget()));
        }
        // The p-adic route takes some times D^3 operations for D solutions, and is far slower on a large cluster.
        boolean multiple = square
                && bezout > SMALL_DEGREE
                && quotient(Math.min(budget, (long) Math.pow(bezout, 3)))
                        .filter(ring -> ring.repeats() > 0)
                        .isPresent();
        Optional<Roots> found = square && !multiple ? padically() : Optional.empty();
        if (equations.size() < n) {
            return exactly(budget / 10)
                    .orElseThrow(() -> new BadInputException(
                            "with fewer equations than unknowns, there is no solution or there are infinitely many"));
        }
        return found.or(() -> exactly(budget))
                .orElseThrow(() -> new BadInputException(
                        "the system may have multiple solutions, or solutions at infinity, or infinitely many; "
                                + overBudget()));
    }

    private String overBudget() {
        return "its Groebner basis over Q needs more than the work budget of " + budget + " allows";
    }

    private Optional<Roots> padically() {
        boolean regular = false;
        int digits = firstDigits;
        for (int round = 0; round < PADIC_ROUNDS && digits <= firstDigits << PADIC_ROUNDS; round++) {
            Optional<List<PadicMatrix>> matrices = BorderBasis.multiplication(equations, prime, digits, settings);
            regular = regular || matrices.isPresent() || residues().isPresent();
            if (!regular) {
                break;
            }
            long work = Math.min(budget, FIRST_WORK << (2 * round));
            int lost = digits - matrices.map(known -> known.get(0).precision()).orElse(0);
            Optional<Roots> found = matrices.filter(known -> known.get(0).precision() >= RESERVE * lost)
                    .flatMap(known -> prove(proof(known, 1), known.get(0).precision(), work));
            digits = Math.max(2 * digits, (2 * RESERVE + 2) * lost);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<List<PadicMatrix>> residues() {
        return BorderBasis.multiplication(equations, TEST_PRIME, 1, auxiliary);
    }

    private boolean seemsMultiple() {
        if (seemsMultiple.isEmpty()) {
            seemsMultiple = Optional.of(residues()
                    .filter(known -> Repeats.among(known, auxiliary) > 0)
                    .isPresent());
        }
        return seemsMultiple.get();
    }

    private RootProof proof(List<PadicMatrix> matrices, int multiplicity) {
        return new RootProof(equations, Splitter.split(matrices, settings), n, target, multiplicity, auxiliary);
    }

    /** More digits part simple solutions. They cannot part a multiple one, which therefore gets the whole budget at once. */
    private Optional<Roots> prove(RootProof proof, int working, long work) {
        if (proof.hasCluster() && seemsMultiple()) {
            return exactly(budget);
        }
        if (proof.hasCluster()
                || !proof.seemingZeros().stream().allMatch(zeros -> vanishing(zeros, work) == proof.mayVanish(zeros))) {
            return proof.hasWideCluster(working) ? Optional.empty() : exactly(work);
        }
        return proof.conclude((unknown, disc) -> Optional.empty())
                .flatMap(roots -> RootProof.together(List.of(roots), target));
    }

    /** Returns a lower bound on the solutions in which these unknowns are zero: the degree of the smaller system, or 0. */
    private int vanishing(List<Integer> zeros, long work) {
        Stream<MultivariatePolynomial> unknowns = zeros.stream()
                .map(j -> MultivariatePolynomial.of(
                        BigInteger.ONE, Monomial.one(n).times(j, 1)));
        try {
            return new GroebnerBasis(Stream.concat(unknowns, equations.stream()).toList(), n, new Work(work))
                    .standardMonomials(PolynomialSystem.MAX_DEGREE)
                    .size();
        } catch (Work.Exhausted e) {
            return 0;
        }
    }

    /** Returns nothing if the exact quotient ring needs more than this work. */
    private Optional<Roots> exactly(long work) {
        return quotient(work)
                .map(ring -> ring.monomials().isEmpty() ? new Roots(List.of(), List.of()) : from(algebras(ring)));
    }

    private Optional<Quotient> quotient(long work) {
        if (quotient.isEmpty() && work > tooLittle) {
            try {
                quotient = Optional.of(quotientBy(new GroebnerBasis(equations, n, new Work(work))));
            } catch (Work.Exhausted e) {
                tooLittle = work;
            }
        }
        return quotient;
    }

    private Quotient quotientBy(GroebnerBasis basis) {
        checkInput(basis.isFinite(), "the system has infinitely many solutions in %s", String.join(", ", variables));
        List<Monomial> monomials = basis.standardMonomials(PolynomialSystem.MAX_DEGREE);
        checkInput(
                monomials.size() <= PolynomialSystem.MAX_DEGREE,
                "the system has more than %s solutions, which is the limit",
                PolynomialSystem.MAX_DEGREE);
        if (monomials.isEmpty()) {
            return new Quotient(monomials, List.of(), 0);
        }
        List<RationalMatrix> matrices = IntStream.range(0, n)
                .mapToObj(j -> basis.multiplication(j, monomials))
                .toList();
        List<PadicMatrix> residues =
                matrices.stream().map(m -> PadicMatrix.of(TEST_PRIME, 1, m)).toList();
        return new Quotient(monomials, matrices, Repeats.among(residues, auxiliary));
    }

    /**
     * Returns a reduced ring for each multiplicity. The work allowed for them grows with the digits that they save. If it
     * does not suffice, or nothing seems to repeat, this returns the ring itself.
     */
    private List<ExactAlgebra> algebras(Quotient ring) {
        List<ExactAlgebra> whole = List.of(new ExactAlgebra(ring.matrices(), prime, settings));
        if (ring.repeats() == 0) {
            return whole;
        }
        Work work = new Work(Math.min(budget, FIRST_WORK * ring.repeats() * ring.repeats()));
        try {
            return Radical.layers(ring.monomials(), ring.matrices(), work).stream()
                    .map(layer -> new ExactAlgebra(layer, prime, settings))
                    .toList();
        } catch (Work.Exhausted e) {
            return whole;
        }
    }

    private Roots from(List<ExactAlgebra> algebras) {
        int digits = equations.size() == n ? firstDigits : firstDigits + Math.max(0, target);
        for (int round = 0;
                round < EXACT_ROUNDS && (long) digits * prime.bitLength() <= 2L * Limits.MAX_BITS;
                round++, digits *= 2) {
            List<Roots> parts = new ArrayList<>();
            for (ExactAlgebra algebra : algebras) {
                // Newton's iteration supplies no digit of a multiple solution.
                int working = algebra.multiplicity() > 1 && equations.size() == n
                        ? Math.max(digits, target + digits - firstDigits)
                        : digits;
                attempt(algebra, working).ifPresent(parts::add);
            }
            Optional<Roots> found =
                    parts.size() == algebras.size() ? RootProof.together(parts, target) : Optional.empty();
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new PrecisionException("the "
                + algebras.stream().mapToInt(ExactAlgebra::degree).sum() + " solutions are not told apart at "
                + digits / 2 + " digits, which is the limit");
    }

    private Optional<Roots> attempt(ExactAlgebra algebra, int working) {
        RootProof proof = proof(algebra.at(working), algebra.multiplicity());
        boolean zerosHold = !proof.hasWideCluster(working)
                && proof.seemingZeros().stream()
                        .flatMap(List::stream)
                        .allMatch(j -> algebra.zeros(j) == proof.mayVanish(List.of(j)));
        return zerosHold
                ? proof.conclude((unknown, disc) -> algebra.onlyValue(unknown, disc, working, target))
                : Optional.empty();
    }
}
