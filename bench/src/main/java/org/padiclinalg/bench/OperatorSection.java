package org.padiclinalg.bench;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.padiclinalg.NewtonDecomposition;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.operators.Operators;

/** U_p and Hecke operators, beside the exact characteristic polynomials of PARI/GP and FLINT. */
final class OperatorSection {
    private static final ImmutableMap<String, Supplier<PadicMatrix>> OPERATORS = ImmutableMap.of(
            "u2-50", () -> Operators.u2(50, 1000),
            "u2-100", () -> Operators.u2(100, 2000),
            "katz-5", () -> Operators.katz(5, 100, 100),
            "katz-23", () -> Operators.katz(23, 1000, 60),
            "katz-59", () -> Operators.katz(59, 16, 20),
            "hecke-2", () -> Operators.hecke(600, 2, 2, 1000),
            "hecke-5", () -> Operators.hecke(1200, 5, 5, 500),
            "symbols-1155", () -> Operators.symbols(1155, 2, 5, 20));
    /** Frobenius of a curve of genus 5. It is far smaller than the others, so it stays out of their mean. */
    private static final String FROBENIUS = "frobenius-11";

    private static final List<OperatorTask> TASKS = List.of(
            OperatorTask.SLOPES, OperatorTask.NEWTON, OperatorTask.EIGEN, OperatorTask.FACTOR, OperatorTask.SCHUR);
    private static final String PARI = "PARI";
    private static final String FLINT = "flint";
    private static final String COMMAND = "command";

    private final Path scratch;
    private final Selection selection;
    private final Comparison warm = new Comparison("Warm", PARI);
    private final Comparison cold = new Comparison("Cold", PARI);
    private final Set<String> peers = new LinkedHashSet<>();

    private OperatorSection(Path scratch, Selection selection) {
        this.scratch = scratch;
        this.selection = selection;
    }

    static PadicMatrix frobenius() {
        return Operators.frobenius(11, 12, 3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 1);
    }

    static List<String> operatorNames() {
        return Stream.concat(OPERATORS.keySet().stream(), Stream.of(FROBENIUS, StepsTable.NAME))
                .toList();
    }

    static List<String> taskNames() {
        Stream<String> calls =
                Stream.concat(TASKS.stream(), StepsTable.TASKS.stream()).map(OperatorTask::label);
        return Stream.concat(calls.distinct(), Stream.of(COMMAND, FLINT)).toList();
    }

    static String run(ReportPage readme, Path scratch, Selection selection) throws IOException, InterruptedException {
        OperatorSection section = new OperatorSection(scratch, selection);
        List<String> parts = new ArrayList<>();
        for (var operator : OPERATORS.entrySet()) {
            if (selection.operators().contains(operator.getKey())) {
                System.err.println(operator.getKey());
                section.measure(operator.getKey(), operator.getValue().get());
            }
        }
        if (!section.peers.isEmpty()) {
            parts.addAll(List.of(
                    section.warm.toString(),
                    section.cold.toString(),
                    "Peers: " + String.join("; ", section.peers) + ".\n"));
        }
        if (selection.equals(Selection.ALL)) {
            readme.replace("operators", section.headline());
        }
        if (selection.operators().contains(FROBENIUS)) {
            System.err.println(FROBENIUS);
            OperatorSection curve = new OperatorSection(scratch, selection);
            curve.measure(FROBENIUS, frobenius());
            parts.addAll(List.of(curve.warm.toString(), curve.cold.toString()));
        }
        if (selection.operators().contains(StepsTable.NAME)) {
            parts.add(StepsTable.run(scratch, selection));
        }
        return String.join("\n", parts);
    }

    private String headline() {
        Table table = new Table(
                List.of("Eight operators", "Cold, against PARI", "Warm, against PARI", "Warm, against FLINT"));
        for (String column : List.of("`slopes`", "`eigen`", "`schur`", "`./padic slopes`")) {
            table.row(List.of(
                    column, cold.ratios(PARI, column), warm.ratios(PARI, column), warm.ratios("FLINT", column)));
        }
        return table + "\nThe peers are " + String.join(" and ", peers) + ".\n";
    }

    private void measure(String name, PadicMatrix m) throws IOException, InterruptedException {
        String row = "`%s`, n = %d, %s^%d".formatted(name, m.rows(), m.prime(), m.precision());
        warm.row(row);
        cold.row(row);
        Path file = MatrixFile.write(scratch.resolve("operator"), m);
        Optional<CharpolyPeers.Polygon> pari = CharpolyPeers.pari(scratch, m);
        peer(PARI, pari.map(CharpolyPeers.Polygon::timing));
        if (selection.tasks().contains(FLINT)) {
            peer("FLINT", CharpolyPeers.flint(scratch, m, file));
        }
        ReferenceSlopes reference = pari.map(CharpolyPeers.Polygon::slopes).orElseGet(() -> ownSlopes(m));
        for (OperatorTask task : selection.among(TASKS)) {
            FreshJvm.Times times = FreshJvm.measure(scratch, FreshJvm.DEFAULT_HEAP, task, file, reference);
            System.err.println(
                    "  " + task.label() + ": " + Table.time(times.cold()) + ", then " + Table.time(times.warm()));
            warm.add("`" + task.label() + "`", times.warm());
            cold.add("`" + task.label() + "`", times.cold());
        }
        if (selection.tasks().contains(COMMAND)) {
            cold.add("`./padic slopes`", ColdSlopes.time(scratch, m, reference));
        }
    }

    private void peer(String column, Optional<Peers.Timing> timing) {
        peers.add(timing.map(Peers.Timing::peer).orElse(column + " is not installed"));
        timing.ifPresent(found -> {
            warm.add(column, found.milliseconds());
            cold.add(column, found.milliseconds());
        });
    }

    /** Without PARI, the tasks can only be checked against our own Newton decomposition. */
    private static ReferenceSlopes ownSlopes(PadicMatrix m) {
        NewtonDecomposition form = m.newton();
        checkState(form.holdsFor(m), "the Newton decomposition is wrong");
        return ReferenceSlopes.of(form.blocks());
    }
}
