package org.padiclinalg.text.entries;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers the assumptions of one attempt to read an input. Only an attempt that succeeds passes them on, each once. */
public final class Warnings {
    private final Hints given;
    private final Set<String> sentences = new LinkedHashSet<>();

    public Warnings(Hints given) {
        this.given = given;
        given.modulusDoubt().ifPresent(sentences::add);
    }

    /** Returns the options to read with. */
    public Hints hints() {
        return given.withWarnings(sentences::add);
    }

    /** Returns the input with its warnings, and sends them to the consumer of the given options. */
    public Parsed attachTo(Parsed input) {
        sentences.forEach(given::warn);
        return input.withWarnings(List.copyOf(sentences));
    }
}
