package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.padiclinalg.number.Rational;
import org.padiclinalg.operators.Operators;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.work.Context;

/** The budget, progress and interruption. */
class ListenerTest {
    private static final PadicMatrix U2 = Operators.u2(18, 60);
    private static final PadicMatrix KATZ = Operators.katz(23, 8, 13);

    private static PadicMatrix heard(PadicMatrix m, Listener listener, long budget) {
        return m.with(Settings.defaults().withListener(listener).withBudget(budget));
    }

    /** With many precisions the stable lattices are charged to the budget. */
    @Test
    void digitsThatAreLostWithoutABudgetAreReported() {
        Set<String> lost = new HashSet<>();
        Map<String, Function<PadicMatrix, Object>> commands = Map.of(
                "slopes", PadicMatrix::slopes,
                "chi", PadicMatrix::characteristicPolynomial,
                "eigenvalues",
                        m -> m.eigenvalues().stream().map(Eigenvalue::value).toList());
        Seeds.forEach(
                75,
                seed -> commands.forEach((name, command) -> {
                    PadicMatrix m = Ragged.matrix(Drawn.of(seed).matrix());
                    Stages poor = new Stages();
                    if (!command.apply(heard(m, poor, 0)).equals(command.apply(m))) {
                        assertThat(poor.shortfalls).as("%s of %s", name, m).isNotEmpty();
                        lost.add(name);
                    }
                }));
        assertThat(lost).contains("eigenvalues");
    }

    /** Another budget may choose another lift, whose larger blocks split otherwise, so only those of size 1 are compared. */
    private static long triangular(SchurForm form) {
        return form.blocks().stream().filter(block -> block.size() == 1).count();
    }

    @Property(tries = 300, seed = "41")
    void aResultThatTheBudgetChangesSaysSo(@ForAll long seed) {
        PadicMatrix m = SmallOperators.any(SmallOperators.planted(seed));
        Stages rich = new Stages();
        PadicPolynomial chi = heard(m, rich, Long.MAX_VALUE).characteristicPolynomial();
        long triangular = triangular(heard(m, rich, Long.MAX_VALUE).schur());
        assertThat(rich.shortfalls).isEmpty();

        Stages ofChi = new Stages();
        if (!heard(m, ofChi, 0).characteristicPolynomial().equals(chi)) {
            assertThat(ofChi.shortfalls).as("%s", m).isNotEmpty();
        }
        Stages ofSchur = new Stages();
        SchurForm form = heard(m, ofSchur, 0).schur();
        assertThat(form.holdsFor(m)).isTrue();
        if (triangular(form) < triangular) {
            assertThat(ofSchur.shortfalls).as("%s", m).isNotEmpty();
        }
    }

    @Test
    void nothingIsReportedWhereNoStepIsLeftOut() {
        Stages stages = new Stages();
        PadicMatrix m = heard(U2, stages, 0);
        assertThat(m.slopes()).isEqualTo(U2.slopes());
        assertThat(m.characteristicPolynomial()).isEqualTo(U2.characteristicPolynomial());
        assertThat(m.factor()).isEqualTo(U2.factor());
        assertThat(m.eigenvalues()).isEqualTo(U2.eigenvalues());
        assertThat(m.project(Rational.of(7))).isEqualTo(U2.project(Rational.of(7)));
        // Where the polygons are the same, the Hodge bound is sharp.
        PadicMatrix steps = Operators.steps(12, 3, 7, 10, 1);
        assertThat(heard(steps, stages, 0).characteristicPolynomial()).isEqualTo(steps.characteristicPolynomial());
        assertThat(heard(Operators.u2(5, 200), stages, 0).schur().blocks()).hasSize(5);
        assertThat(stages.shortfalls).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.defaults().withBudget(-1));
    }

    private static Arguments command(String name, PadicMatrix m, Consumer<PadicMatrix> command, String... stages) {
        return Arguments.of(Named.of(name, m), command, List.of(stages));
    }

    static Stream<Arguments> commands() {
        return Stream.of(
                command("slopes", U2, PadicMatrix::slopes, "Hessenberg form", "slope factors", "invariant subspaces"),
                command("slopes of steps", Operators.steps(40, 8, 3, 12, 1), PadicMatrix::slopes, "Smith form"),
                command("newton", KATZ, PadicMatrix::newton, "unit roots", "repeated squaring"),
                command("project", KATZ, m -> m.project(Rational.of(3)), "unit roots", "repeated squaring"),
                command(
                        "charpoly",
                        Operators.u2(24, 60),
                        PadicMatrix::characteristicPolynomial,
                        "stable lattice",
                        "circles"),
                command("eigen", U2, PadicMatrix::eigenvalues, "close eigenvalues", "eigenvectors"),
                command("factor", U2, PadicMatrix::factor, "close eigenvalues"),
                command("schur", U2, PadicMatrix::schur, "slope factors"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void everyStageIsReportedAndCanBeInterrupted(PadicMatrix m, Consumer<PadicMatrix> command, List<String> expected) {
        Stages stages = new Stages();
        command.accept(heard(m, stages, Context.DEFAULT_BUDGET));
        assertThat(stages.names).containsAll(expected);
        for (String name : stages.names) {
            Listener interrupter = new Listener() {
                @Override
                public void progress(String stage, int done, int total) {
                    if (stage.equals(name)) {
                        Thread.currentThread().interrupt();
                    }
                }
            };
            try {
                assertThatThrownBy(() -> command.accept(heard(m, interrupter, Context.DEFAULT_BUDGET)), "at %s", name)
                        .isInstanceOf(CancellationException.class);
                assertThat(Thread.currentThread().isInterrupted()).isTrue();
            } finally {
                Thread.interrupted();
            }
        }
    }
}
