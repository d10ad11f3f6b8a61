package org.padiclinalg.cli.command;

import static java.util.stream.Collectors.joining;
import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.Settings;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.cli.job.Answer;
import org.padiclinalg.cli.job.Document;
import org.padiclinalg.cli.job.DocumentCommand;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Subject;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Page;
import org.padiclinalg.cli.report.Spelling;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.roots.PolynomialSystem;
import org.padiclinalg.roots.Roots;
import org.padiclinalg.text.MatrixReader;
import org.padiclinalg.text.ReadOptions;

/** {@code padic roots}. */
public final class RootsCommand implements DocumentCommand {
    private static final long DEFAULT_BUDGET = 10_000_000_000L;

    @Override
    public Usage usage() {
        return Options.usage(
                "All the solutions over Q_p of a polynomial or a system, to N digits.",
                "padic roots examples/katsura-3.txt -p 7 -N 6",
                Usage.Input.EQUATIONS,
                Options.BUDGET);
    }

    @Override
    public Answered answer(Document document, Arguments arguments, ReadOptions options, Settings settings) {
        PolynomialSystem system = document.pastes().isEmpty()
                ? PolynomialSystem.of(contents(document, "variables"), contents(document, "equations"))
                : PolynomialSystem.parse(document.pastes().get(0).content());
        Optional<BigInteger> stated = document.integer("p").or(system::prime);
        BigInteger prime = arguments
                .get(Options.PRIME)
                .or(() -> stated)
                .orElseThrow(() -> new BadInputException("the prime is needed; give it with -p"));
        checkInput(
                stated.orElse(prime).equals(prime), "the input has p = %s, but -p is %s", stated.orElse(prime), prime);
        int precision = arguments
                .get(Options.PRECISION)
                .or(() -> document.integer("precision")
                        .map(digits -> Ints.saturatedCast(Math.round(digits.doubleValue()))))
                .orElseThrow(() -> new BadInputException("the number of digits is needed; give it with -N"));
        // The reader refuses, in its own words, a p or an N that is past the limits.
        MatrixReader.parse("[[1]]", ReadOptions.defaults().withPrime(prime).withPrecision(precision));
        Roots roots = system.roots(
                prime, precision, settings, arguments.get(Options.BUDGET).orElse(DEFAULT_BUDGET));
        Fields fields = new Fields()
                .put("variables", "unknowns", Value.Sequence.of(system.variables(), Value.Text::new))
                .put("degree", "degreeI", new Value.Count(roots.degree()))
                .put(
                        "solutions",
                        "solutionsI",
                        Value.Sequence.of(
                                roots.solutions(),
                                root -> new Fields()
                                        .put("coordinates", Value.Sequence.of(root.coordinates(), Value.Scalar::new))
                                        .put("multiplicity", root.multiplicity())))
                .put("outside", Tropical.values(roots.outside(), new Value.Text("oo")));
        return new Answered(
                new Subject(document.name(), prime, precision, true),
                new Answer(
                        fields,
                        page -> describe(page, system, roots, prime),
                        "every equation vanishes at each solution, to the digits that its value has",
                        () -> system.holdsFor(roots)));
    }

    private static List<String> contents(Document document, String key) {
        return document.list(key).stream().map(Document.Text::content).toList();
    }

    private static void describe(Page page, PolynomialSystem system, Roots roots, BigInteger prime) {
        String unknowns = "(" + String.join(", ", system.variables()) + ")";
        if (roots.degree() == 0) {
            page.line("There is no solution " + unknowns + ", over Q_" + prime + " or any extension.");
            return;
        }
        page.sentences(Spelling.count(roots.degree(), "solution") + " " + unknowns
                        + " over the algebraic closure, with multiplicity. Every digit is proved.")
                .paragraph(
                        roots.solutions().isEmpty()
                                ? "None lies in Q_" + prime + "."
                                : Spelling.count(roots.solutions().size(), "solution") + " in Q_" + prime + ":")
                .list(
                        roots.solutions(),
                        root -> page.line("  "
                                + root.coordinates().stream()
                                        .map(page.spell()::compact)
                                        .collect(joining(", ", "(", ")"))
                                + (root.multiplicity() == 1 ? "" : ", multiplicity " + root.multiplicity())));
        Tropical.describe(page, roots.outside(), "solution", prime, "oo");
    }
}
