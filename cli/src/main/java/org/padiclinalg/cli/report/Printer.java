package org.padiclinalg.cli.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.padiclinalg.text.Format;
import org.padiclinalg.text.MatrixWriter;

/**
 * Prints reports.
 *
 * @param format the format
 * @param unabridged whether text shows every digit, however long
 * @param prefix what the name of each variable of a script starts with
 * @param typed whether each number and matrix in JSON says its own type and precision
 */
public record Printer(Format format, boolean unabridged, String prefix, boolean typed) {
    /** Prints whole lines, and does not flush. */
    public void print(Report report, Writer out) throws IOException {
        // Text has them as comments too, so that a printed matrix still reads back. JSON has no comments.
        for (String warning : report.fields().forComments()) {
            new MatrixWriter(out, format).comment("Warning: " + warning);
        }
        try {
            switch (format) {
                case TEXT -> report.prose().accept(new Page(out, unabridged));
                case JSON -> JsonPrinter.print(report.fields(), out, typed);
                default -> new ScriptPrinter(out, format, prefix).print(report.fields());
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
