package org.padiclinalg.cli.command;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.PadicPolynomial;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.UnramifiedNumber;
import org.padiclinalg.cli.job.Answer;
import org.padiclinalg.cli.job.MatrixCommand;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Problem;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Option;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Page;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.weil.WeilPolynomial;

/** {@code padic weil}. */
public final class WeilCommand implements MatrixCommand {
    private static final int MAX_WEIGHT = 1000;
    private static final Option<Integer> WEIGHT = Option.between(
            0, MAX_WEIGHT, "W", "M acts on cohomology of this weight. By default 1, as for a curve.", "--weight");
    private static final Option<BigInteger> Q = Option.integer(
            "Q",
            "M is the q-power Frobenius. By default the key \"q\" of the input, or else the size of the residue field.",
            "--q");
    private static final Option<String> KNOWN = Option.word(
            "C0,C1,...",
            "A monic factor of the answer, from its constant term up and without the leading 1: -7 is x - 7. It saves digits.",
            "--known-factor");

    @Override
    public Usage usage() {
        return Options.usage(
                "The integer polynomial of a Frobenius matrix, and the zeta function of a curve.",
                "padic weil examples/frobenius-genus2.gp",
                WEIGHT,
                Q,
                KNOWN,
                Semilinear.FLAG,
                Semilinear.REVERSE,
                Options.BUDGET);
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        int weight = arguments.get(WEIGHT).orElse(1);
        Optional<BigInteger> given = arguments.get(Q);
        List<BigInteger> known = arguments.get(KNOWN).map(WeilCommand::integers).orElse(List.of());
        boolean semilinear = Semilinear.isAskedFor(arguments);
        return problem -> {
            Optional<BigInteger> q = given.or(problem::fieldSize);
            if (problem.extension().isEmpty()) {
                PadicMatrix m = problem.matrix();
                WeilPolynomial f = WeilPolynomial.of(m, q.orElse(m.prime()), weight, known);
                return answer(
                        problem,
                        f,
                        () -> Verification.killsVector(
                                new PadicPolynomial(digits(f, m.prime(), m.largestPrecision())), m));
            }
            UnramifiedMatrix input = problem.extension().get();
            UnramifiedMatrix m = semilinear ? Semilinear.norm(input, arguments).with(problem.settings()) : input;
            WeilPolynomial f = WeilPolynomial.of(m, q.orElse(m.field().q()), weight, known);
            return answer(
                    problem,
                    f,
                    () -> ExtensionVerification.killsVector(
                            digits(f, m.field().prime(), m.precision()).stream()
                                    .map(c -> UnramifiedNumber.of(m.field(), c))
                                    .toList(),
                            m));
        };
    }

    /** Returns det(x - M), which has the removed eigenvalue too, without its leading 1. */
    private static List<Padic> digits(WeilPolynomial f, BigInteger prime, int precision) {
        List<BigInteger> chi = new ArrayList<>(f.coefficients());
        f.removed().ifPresent(root -> {
            chi.add(BigInteger.ONE);
            for (int k = chi.size() - 1; k >= 0; k--) {
                chi.set(k, (k == 0 ? BigInteger.ZERO : chi.get(k - 1)).subtract(root.multiply(chi.get(k))));
            }
        });
        return chi.stream().map(c -> Padic.of(prime, precision, Rational.of(c))).toList();
    }

    private static List<BigInteger> integers(String text) {
        List<String> words = Splitter.on(',').trimResults().splitToList(text);
        checkInput(
                words.stream().allMatch(word -> word.matches("[-+]?[0-9]+")),
                "%s takes integers parted by commas, such as 49,-14 for x^2 - 14x + 49",
                KNOWN.name());
        return words.stream().map(BigInteger::new).toList();
    }

    private static Answer answer(Problem problem, WeilPolynomial f, BooleanSupplier check) {
        Fields fields = new Fields()
                .put("coefficients", "weilCoefficients", integers(f.coefficients()))
                .json("q", new Value.Text(f.q().toString()))
                .json("weight", new Value.Count(f.weight()));
        List<BigInteger> counts =
                f.weight() == 1 ? f.pointCounts(f.coefficients().size() / 2) : List.of();
        if (f.weight() == 1) {
            fields.put("pointCounts", integers(counts))
                    .put("jacobianOrder", new Value.Exact(Rational.of(f.valueAtOne())))
                    .put("pRank", f.unitRoots());
        }
        f.removed().ifPresent(root -> fields.put("removed", new Value.Exact(Rational.of(root))));
        return new Answer(
                fields, page -> describe(page, problem, f, counts), "f(M) v = 0 for a random vector v", check);
    }

    private static Value integers(List<BigInteger> list) {
        return Value.Sequence.of(list, integer -> new Value.Exact(Rational.of(integer)));
    }

    private static void describe(Page page, Problem problem, WeilPolynomial f, List<BigInteger> counts) {
        page.sentences("Weil polynomial of weight " + f.weight() + " over F_" + f.q() + ", for " + problem.subject()
                        + ".")
                .line("No other polynomial fits the digits.")
                .line("")
                .line("det(x - M) = "
                        + f.removed()
                                .map(root -> "(x " + (root.signum() > 0 ? "- " : "+ ") + root.abs() + ") * (" + f + ")")
                                .orElseGet(f::toString));
        f.removed()
                .ifPresent(root -> page.paragraph("The eigenvalue " + root
                        + " is taken out: it is that of the two points at infinity of a curve of even degree."));
        if (f.weight() == 1) {
            page.paragraph("If M is Frobenius on a smooth projective curve, that has genus " + counts.size() + ", and:")
                    .line("  zeta function (" + f.reversed() + ") / ((1 - T)*(1 - " + f.q() + "*T))")
                    .list(
                            IntStream.range(0, counts.size()).boxed().toList(),
                            k -> page.line(
                                    "  " + counts.get(k) + " points over F_" + f.q() + (k == 0 ? "" : "^" + (k + 1))))
                    .line("  a Jacobian of order " + f.valueAtOne())
                    .line("  p-rank " + f.unitRoots());
        }
    }
}
