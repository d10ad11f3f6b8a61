package org.padiclinalg.cli.report;

import java.util.function.Consumer;

/**
 * A result in both its shapes.
 *
 * @param fields for programs: JSON and the four systems
 * @param prose for people; it runs only if text is asked for
 */
public record Report(Fields fields, Consumer<Page> prose) {
    /** Returns this report followed by another. */
    public Report then(Report next) {
        return new Report(new Fields().putAll(fields).putAll(next.fields), prose.andThen(next.prose));
    }
}
