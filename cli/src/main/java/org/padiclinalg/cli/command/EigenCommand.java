package org.padiclinalg.cli.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.Eigensystem;
import org.padiclinalg.Eigenvalue;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.ExtensionVector;
import org.padiclinalg.Factor;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Result;
import org.padiclinalg.Settings;
import org.padiclinalg.Side;
import org.padiclinalg.UnramifiedEigensystem;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.cli.job.Answer;
import org.padiclinalg.cli.job.MatrixCommand;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Problem;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Option;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.method.EigenMethod;

/** {@code padic eigen}. */
public final class EigenCommand implements MatrixCommand {
    /** Above this size a full factorisation costs far more than the eigenvalues. */
    private static final int MAX_SIZE_FOR_FIELDS = 100;

    private static final Option<Boolean> FIELDS = Option.flag(
            "Give the polynomial, slope, e and f of the eigenvalues outside Q_p. It costs a full factorisation, so it is"
                    + " the default only for one matrix of up to " + MAX_SIZE_FOR_FIELDS + " rows.",
            "--fields");
    private static final Option<Boolean> NO_FIELDS = Option.flag("Leave them out.", "--no-fields");

    private static final Option<Boolean> EXTENSIONS = Option.flag(
            "Give an eigenvector over the field of each irreducible factor too. It implies --fields.", "--extensions");

    @Override
    public Usage usage() {
        return Options.usage(
                "The eigenvalues in Q_p with proved precision, and their eigenvectors.",
                "padic eigen examples/close-eigenvalues.json --side left",
                Options.SIDE,
                FIELDS,
                NO_FIELDS,
                EXTENSIONS,
                Options.EXACT,
                Options.MAX_PRECISION,
                Options.BUDGET,
                Options.CERTIFICATE);
    }

    @Override
    public void checkMethod(String name, Settings settings, Terminal terminal) {
        settings.eigenMethods().named(name, EigenMethod::name, "eigenvalue method");
    }

    @Override
    public Function<Problem, Answer> task(Arguments arguments, Terminal terminal) {
        arguments.refuseBoth(FIELDS, NO_FIELDS);
        Side side = arguments.get(Options.SIDE).orElse(Side.RIGHT);
        arguments.refuseBoth(EXTENSIONS, NO_FIELDS);
        boolean extensions = arguments.has(EXTENSIONS);
        boolean always = extensions || arguments.has(FIELDS);
        boolean never = arguments.has(NO_FIELDS);
        return problem -> {
            if (problem.extension().isPresent() && !always) {
                return answerOverExtension(problem, problem.extension().get(), side);
            }
            boolean cheap = !problem.inBatch() && problem.matrix().rows() <= MAX_SIZE_FOR_FIELDS;
            return answer(problem, side, always || (cheap && !never), extensions);
        };
    }

    private static Answer answer(Problem problem, Side side, boolean withFields, boolean extensions) {
        Result<Eigensystem> result = problem.prove(m -> m.eigen(side), m -> m.eigen(side));
        Eigensystem system = result.value();
        Optional<Result<List<Factor>>> factored =
                withFields && !system.outside().isEmpty()
                        ? Optional.of(problem.prove(PadicMatrix::factor, ExactMatrix::factor))
                        : Optional.empty();
        Optional<List<Factor>> factors = withFields
                ? Optional.of(factored.map(EigenCommand::outsideFactors).orElse(List.of()))
                : Optional.empty();
        Map<Factor, ExtensionVector> vectors = new LinkedHashMap<>();
        factors.orElse(List.of()).stream()
                .filter(factor -> extensions && factor.isIrreducible())
                .forEach(factor -> vectors.put(
                        factor,
                        problem.compute(
                                m -> m.eigenvector(factor.polynomial(), side),
                                m -> m.eigenvector(factor.polynomial(), side))));
        Fields fields = new Fields()
                .put("eigenvalues", "eigs", Value.Sequence.of(system.eigenvalues(), EigenCommand::eigenvalue))
                .put("outside", Value.Sequence.of(system.outside(), Wording::slope));
        factors.ifPresent(found ->
                fields.put("fields", Value.Sequence.of(found, factor -> field(factor, vectors.get(factor)))));
        return new Answer(
                        fields,
                        page -> {
                            EigenProse.describe(page, problem, system, factors);
                            EigenProse.extensions(page, vectors, side);
                        },
                        claim(side),
                        () -> system.holdsFor(problem.matrix())
                                && vectors.entrySet().stream()
                                        .allMatch(entry -> entry.getValue()
                                                .holdsFor(
                                                        side == Side.LEFT
                                                                ? problem.matrix()
                                                                        .transpose()
                                                                : problem.matrix(),
                                                        entry.getKey().polynomial())))
                .withCertificate(() -> result.certificate()
                        .map(own -> factored.flatMap(Result::certificate)
                                .map(own::withFields)
                                .orElse(own)));
    }

    private static String claim(Side side) {
        return (side == Side.LEFT ? "xM" : "Mx") + " = value * x for each vector, to the precision of the value";
    }

    private static Answer answerOverExtension(Problem problem, UnramifiedMatrix m, Side side) {
        Result<UnramifiedEigensystem> result = Result.of(m, same -> same.eigen(side));
        UnramifiedEigensystem system = result.value();
        Fields fields = new Fields()
                .put(
                        "eigenvalues",
                        "eigs",
                        Value.Sequence.of(
                                system.eigenvalues(),
                                found -> new Fields()
                                        .json(
                                                "value",
                                                Value.Sequence.of(found.value().values(), Value.Exact::new))
                                        .json(
                                                "precision",
                                                new Value.Count(found.value().precision()))
                                        .script("value", "value", new Value.ExtensionScalar(found.value()))
                                        .put("multiplicity", found.multiplicity())
                                        .json("vectors", new Value.ExtensionMatrix(found.vectors()))
                                        .script(
                                                "vectors",
                                                "vectors",
                                                new Value.ExtensionMatrix(
                                                        found.vectors().truncate(found.vectorPrecision())))
                                        .put("vectorPrecision", found.vectorPrecision())))
                .put("outside", Value.Sequence.of(system.outside(), Wording::slope));
        return new Answer(
                        fields,
                        page -> EigenProse.describe(page, problem, system),
                        claim(side),
                        () -> system.holdsFor(m))
                .withCertificate(result::certificate);
    }

    private static Value field(Factor factor, @Nullable ExtensionVector vector) {
        Fields fields = Wording.factor(factor);
        return vector == null ? fields : fields.put("vector", vector.rows()).put("vectorPrecision", vector.precision());
    }

    private static List<Factor> outsideFactors(Result<List<Factor>> all) {
        return all.value().stream()
                .filter(factor -> factor.polynomial().degree() > 1)
                .toList();
    }

    /** In a script an entry claims its own precision, so there the vectors keep only the digits that are determined. */
    private static Value eigenvalue(Eigenvalue eigenvalue) {
        return new Fields()
                .json("value", new Value.Exact(eigenvalue.value().value()))
                .json("precision", new Value.Count(eigenvalue.value().precision()))
                .script("value", "value", new Value.Scalar(eigenvalue.value()))
                .put("multiplicity", eigenvalue.multiplicity())
                .json("vectors", new Value.Matrix(eigenvalue.vectors()))
                .script(
                        "vectors",
                        "vectors",
                        new Value.Matrix(eigenvalue.vectors().truncate(eigenvalue.vectorPrecision())))
                .put("vectorPrecision", eigenvalue.vectorPrecision());
    }
}
