package org.padiclinalg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.List;
import org.padiclinalg.cli.job.MatrixCommand;

/** Runs the common commands on small inputs, so that the launcher can archive the classes that they load. */
final class Rehearsal {
    private static final String JSON =
            "{\"p\":5,\"precision\":8,\"matrix\":[[1,5,0,0],[25,26,0,5],[0,5,0,2],[5,0,1,0]]}\n";
    private static final List<String> INPUTS = List.of(
            JSON,
            JSON + JSON,
            "[1 + 2*7 + O(7^30), 7^-1 + O(7^30), O(7^30); 3 + O(7^30), 2 + O(7^30), O(7^30); 1 + O(7^30), 7 + O(7^30), 7 + O(7^30)]\n");

    private Rehearsal() {}

    static void run() {
        for (Commands command : Commands.values()) {
            if (command.create() instanceof MatrixCommand) {
                for (String input : INPUTS) {
                    run(input, command.word());
                }
            }
        }
        run("1 2\n3 4\n", "eigen", "-p", "7", "-N", "10", "--verify", "--stats", "--format", "gp");
        run("", "random", "-p", "7", "-N", "10", "-n", "20");
        run("", "det", System.getProperty("java.class.path"));
    }

    private static void run(String input, String... args) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Main.run(args, new ByteArrayInputStream(input.getBytes(UTF_8)), nowhere, nowhere);
    }
}
