package org.padiclinalg.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.number.Rational;
import org.padiclinalg.operators.Operators;

/** One large matrix with the shape of U_p, where the unit of time is a product. */
final class StepsTable {
    static final String NAME = "steps-1100";
    static final List<OperatorTask> TASKS = List.of(OperatorTask.SLOPES, OperatorTask.PROJECT);

    private static final int SIZE = 1100;
    private static final int WIDTH = 36;
    private static final List<String> HEAP = List.of("-Xmx2g");

    private StepsTable() {}

    static String run(Path scratch, Selection selection) throws IOException, InterruptedException {
        System.err.println(NAME);
        Path file = MatrixFile.write(scratch.resolve("operator"), Operators.steps(SIZE, WIDTH, 7, 30, 1));
        ReferenceSlopes planted = new ReferenceSlopes(
                IntStream.range(0, SIZE).mapToObj(i -> Rational.of(i / WIDTH)).toList());
        Table table = new Table(List.of("`" + NAME + "`, 7^30, in 2 GB", "Warm", "In products", "Cold", "In products"));
        FreshJvm.Times product = FreshJvm.measure(scratch, HEAP, OperatorTask.PRODUCT, file, planted);
        table.row(row("M·M", product, product));
        for (OperatorTask task : selection.among(TASKS)) {
            table.row(row("`" + task.label() + "`", FreshJvm.measure(scratch, HEAP, task, file, planted), product));
        }
        return table.toString();
    }

    private static List<String> row(String name, FreshJvm.Times times, FreshJvm.Times product) {
        return List.of(
                name,
                Table.time(times.warm()),
                Table.number(times.warm() / product.warm()),
                Table.time(times.cold()),
                Table.number(times.cold() / product.cold()));
    }
}
