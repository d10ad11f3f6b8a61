package org.padiclinalg.roots;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;

/** Newton's iteration for n primitive equations in n unknowns. */
final class NewtonIteration {
    private static final int MAX_STEPS = 64;

    private final List<MultivariatePolynomial> equations;
    private final List<List<MultivariatePolynomial>> jacobian;
    private final int degree;
    private final Settings settings;

    NewtonIteration(List<MultivariatePolynomial> equations, Settings settings) {
        this.settings = settings;
        this.equations = equations;
        this.jacobian = equations.stream()
                .map(f -> IntStream.range(0, equations.size())
                        .mapToObj(f::derivative)
                        .toList())
                .toList();
        this.degree = equations.stream()
                .mapToInt(MultivariatePolynomial::degree)
                .max()
                .orElseThrow();
    }

    /**
     * Takes discs that hold a solution x, and returns it to at least so many digits; or nothing if the discs are too wide.
     *
     * <p>Let y = x + h lie in them, so that v(h) >= δ. By Taylor's formula J(y)^-1 f(y) = h + J(y)^-1 R, where v(R) >= 2v(h) +
     * τ, and τ is (d - 2) times the least of 0, δ and v(y). If δ + τ + v(J^-1) > 0, the last term is smaller than h, so
     * Newton's step has the valuation of h: it says how many digits of y are right.
     */
    Optional<List<Padic>> lift(List<Padic> discs, int target) {
        int n = discs.size();
        int delta = discs.stream().mapToInt(Padic::precision).min().orElseThrow();
        int pole = Math.min(
                Math.min(0, delta),
                discs.stream().mapToInt(Padic::valuation).min().orElseThrow());
        int goal = Math.max(target, delta);
        int working = goal + 2 * Math.abs(delta) - 2 * degree * pole;
        List<Padic> y = discs;
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            List<Padic> point =
                    y.stream().map(x -> Padic.of(x.prime(), working, x.value())).toList();
            PadicMatrix j = PadicMatrix.of(
                    n, n, (row, column) -> jacobian.get(row).get(column).at(point, working));
            PadicMatrix inverse;
            try {
                inverse = j.truncate(j.precision()).with(settings).inverse().with(settings);
            } catch (PrecisionException e) {
                return Optional.empty();
            }
            PadicMatrix f =
                    PadicMatrix.of(n, 1, (row, column) -> equations.get(row).at(point, working));
            PadicMatrix step = inverse.multiply(f.truncate(f.precision()));
            if (delta + Math.max(0, degree - 2) * pole + inverse.valuation() <= 0 || step.precision() < goal) {
                return Optional.empty();
            }
            if (step.valuation() >= goal) {
                return Optional.of(point.stream().map(x -> x.truncate(goal)).toList());
            }
            y = IntStream.range(0, n)
                    .mapToObj(i -> point.get(i).subtract(step.get(i, 0)))
                    .toList();
        }
        return Optional.empty();
    }
}
