package org.padiclinalg.cli.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.Padic;

/** The valuations of the entries of a block triangular matrix, which show its structure when its digits are too long. */
final class ValuationGrid {
    private ValuationGrid() {}

    static List<String> lines(PadicMatrix matrix, List<Integer> blocks) {
        Set<Integer> starts = new HashSet<>();
        // Between blocks that are all 1 x 1, bars would only hide the triangle.
        if (blocks.size() < matrix.rows()) {
            int start = 0;
            for (int size : blocks) {
                start += size;
                starts.add(start);
            }
        }
        String[][] cells = new String[matrix.rows()][matrix.columns()];
        int width = 1;
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                Padic entry = matrix.get(i, j);
                cells[i][j] = entry.isZero() ? "." : Integer.toString(entry.valuation());
                width = Math.max(width, cells[i][j].length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < matrix.rows(); i++) {
            StringBuilder row = new StringBuilder();
            for (int j = 0; j < matrix.columns(); j++) {
                row.append(j == 0 ? "" : starts.contains(j) ? " | " : " ");
                row.append(" ".repeat(width - cells[i][j].length())).append(cells[i][j]);
            }
            if (starts.contains(i)) {
                lines.add("[" + row.toString().replaceAll("[^|]", "-").replace('|', '+') + "]");
            }
            lines.add("[" + row + "]");
        }
        return lines;
    }
}
