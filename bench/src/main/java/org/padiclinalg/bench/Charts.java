package org.padiclinalg.bench;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.Styler;

/** The SVG charts. */
final class Charts {
    private static final int WIDTH = 960;
    private static final int HEIGHT = 420;

    private Charts() {}

    /** Draws a group of bars for each piece of work, on a logarithmic axis. */
    static void bars(Path file, List<String> works, Map<String, List<Double>> series) throws IOException {
        CategoryChart chart = new CategoryChart(WIDTH, HEIGHT);
        chart.setTitle("Time for one matrix; lower is better");
        chart.setYAxisTitle("milliseconds");
        chart.getStyler().setYAxisLogarithmic(true).setYAxisMin(1.0).setDecimalPattern("#,###");
        series.forEach((name, times) -> chart.addSeries(name, works, times));
        save(chart, file);
    }

    /** Draws time against size on logarithmic axes, a line for each method. */
    static void growth(Path file, String title, Map<String, Map<Integer, Double>> lines) throws IOException {
        XYChart chart = new XYChart(WIDTH, HEIGHT);
        chart.setTitle(title);
        chart.setXAxisTitle("n");
        chart.setYAxisTitle("milliseconds");
        chart.getStyler().setYAxisLogarithmic(true).setDecimalPattern("#,###.###");
        lines.forEach((name, line) -> chart.addSeries(name, List.copyOf(line.keySet()), List.copyOf(line.values())));
        save(chart, file);
    }

    private static void save(Chart<? extends Styler, ?> chart, Path file) throws IOException {
        chart.getStyler().setChartBackgroundColor(Color.WHITE);
        VectorGraphicsEncoder.saveVectorGraphic(chart, file.toString(), VectorGraphicsEncoder.VectorGraphicsFormat.SVG);
    }
}
