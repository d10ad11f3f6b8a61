package org.padiclinalg.bench;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;

/**
 * The part of the section {@code operators} that is to run.
 *
 * @param operators the names of its rows
 * @param tasks the names of its columns; PARI always runs, as the reference
 */
record Selection(List<String> operators, List<String> tasks) {
    static final Selection ALL = new Selection(OperatorSection.operatorNames(), OperatorSection.taskNames());

    /** Reads {@code --operators=A,B} and {@code --tasks=C,D}. Where one is missing, all are chosen. */
    static Selection parse(List<String> options) {
        Selection selection = ALL;
        for (String option : options) {
            List<String> names =
                    List.of(option.substring(option.indexOf('=') + 1).split(",", -1));
            if (option.startsWith("--operators=")) {
                selection = new Selection(among(ALL.operators, names), selection.tasks);
            } else {
                checkArgument(option.startsWith("--tasks="), "the options are --operators=A,B and --tasks=C,D");
                selection = new Selection(selection.operators, among(ALL.tasks, names));
            }
        }
        return selection;
    }

    private static List<String> among(List<String> known, List<String> names) {
        checkArgument(known.containsAll(names), "choose from %s", String.join(", ", known));
        return known.stream().filter(names::contains).toList();
    }

    List<OperatorTask> among(List<OperatorTask> candidates) {
        return candidates.stream().filter(task -> tasks.contains(task.label())).toList();
    }
}
