package org.padiclinalg.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.padiclinalg.Sample;
import org.padiclinalg.work.Cutoffs;

/** Each cutoff of the library at a quarter of its value, at that value and at four times it, on sizes to either side. */
final class CutoffSection {
    private final Table table = new Table(List.of("Cutoff", "Work", "At a quarter", "As it is", "At four times"));

    private CutoffSection() {}

    static String run() {
        CutoffSection section = new CutoffSection();
        section.add(
                "CLASSICAL_ROWS_IN_A_WORD", Cutoffs.CLASSICAL_ROWS_IN_A_WORD, "eigen", "7^10", Sample.UNIFORM, 32, 128);
        section.add("CLASSICAL_ROWS", Cutoffs.CLASSICAL_ROWS, "eigen", "41^100", Sample.UNIFORM, 5, 20);
        section.add("KRYLOV_ROOTS", Cutoffs.KRYLOV_ROOTS, "weak", "101^8", Sample.SPLIT, 4, 16);
        section.add("KRYLOV_ROWS_PER_ROOT", Cutoffs.KRYLOV_ROWS_PER_ROOT, "weak", "11^100", Sample.CLUSTERED, 90);
        section.add("LIFTED_SHARE", Cutoffs.LIFTED_SHARE, "weak", "3^100", Sample.SPLIT, 60);
        section.add("SQUARING_SHARE", Cutoffs.SQUARING_SHARE, "weak", "3^100", Sample.SPLIT, 60);
        section.add(
                "UNBLOCKED_ROWS_IN_A_WORD", Cutoffs.UNBLOCKED_ROWS_IN_A_WORD, "weak", "7^10", Sample.UNIFORM, 200, 800);
        section.add("PANEL_IN_A_WORD", Cutoffs.PANEL_IN_A_WORD, "weak", "7^10", Sample.UNIFORM, 800);
        section.add("PANEL", Cutoffs.PANEL, "slopes", "7^60", Sample.NILPOTENT, 100);
        section.add("PRESELECTED_ROWS", Cutoffs.PRESELECTED_ROWS, "svd", "2^200", Sample.UNIFORM, 16, 64);
        section.add("GROUPED_PIVOTS", Cutoffs.GROUPED_PIVOTS, "svd", "7^60", Sample.NILPOTENT, 100);
        section.add("FIRST_SLOPE_BITS", Cutoffs.FIRST_SLOPE_BITS, "slopes", "7^500", Sample.NILPOTENT, 60);
        section.add("HODGE_WIDTH", Cutoffs.HODGE_WIDTH, "slopes", "3^40", Sample.SPLIT, 24);
        return section.table.toString();
    }

    private void add(String name, int value, String task, String modulus, Sample kind, int... sizes) {
        for (int n : sizes) {
            Workload workload = Workload.of(modulus, n, kind);
            List<String> row = new ArrayList<>(List.of(
                    "`" + name + "` = " + value, task + ", " + kind.name().toLowerCase(Locale.ROOT) + ", " + workload));
            for (int moved : new int[] {value / 4, value, 4 * value}) {
                row.add(Table.time(Jmh.cutoff(task, workload, name, moved)));
            }
            table.row(row);
        }
    }
}
