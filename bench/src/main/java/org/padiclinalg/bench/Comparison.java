package org.padiclinalg.bench;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of times, with the total of each column and the geometric mean of its ratios to a baseline. */
final class Comparison {
    private final String title;
    private final String baseline;
    private final List<String> rows = new ArrayList<>();
    private final Map<String, List<Double>> columns = new LinkedHashMap<>();

    /** The baseline names a column. Without that column the table has no ratios. */
    Comparison(String title, String baseline) {
        this.title = title;
        this.baseline = baseline;
    }

    /** Starts a row, which must get a time in every column. */
    void row(String name) {
        rows.add(name);
    }

    void add(String column, double milliseconds) {
        columns.computeIfAbsent(column, key -> new ArrayList<>()).add(milliseconds);
    }

    @Override
    public String toString() {
        Table table = new Table(cells(title, columns.keySet().stream()));
        for (int i = 0; i < rows.size(); i++) {
            int row = i;
            table.row(cells(rows.get(row), columns.values().stream().map(times -> Table.time(times.get(row)))));
        }
        if (rows.size() > 1) {
            table.row(cells("Total", columns.values().stream().map(times -> Table.time(total(times)))));
        }
        List<Double> base = columns.get(baseline);
        if (base != null) {
            table.row(cells(
                    "Times as fast as " + baseline + (rows.size() > 1 ? ", geometric mean" : ""),
                    columns.values().stream().map(times -> Table.number(meanRatio(base, times)))));
        }
        return table.toString();
    }

    /** Returns the geometric mean of the ratios of one column to another, and their range; nothing if one is missing. */
    String ratios(String peer, String column) {
        List<Double> base = columns.get(peer);
        List<Double> times = columns.get(column);
        if (base == null || times == null) {
            return "";
        }
        DoubleSummaryStatistics range = IntStream.range(0, times.size())
                .mapToDouble(i -> base.get(i) / times.get(i))
                .summaryStatistics();
        return Table.ratio(meanRatio(base, times)) + " (" + Table.ratio(range.getMin()) + " to "
                + Table.ratio(range.getMax()) + ")";
    }

    private static List<String> cells(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }

    private static double total(List<Double> times) {
        return times.stream().mapToDouble(Double::doubleValue).sum();
    }

    private static double meanRatio(List<Double> base, List<Double> times) {
        return Math.exp(IntStream.range(0, times.size())
                .mapToDouble(i -> Math.log(base.get(i) / times.get(i)))
                .average()
                .orElseThrow());
    }
}
