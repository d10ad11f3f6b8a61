package org.padiclinalg.text.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.entries.Draft;

/** The matrices that one input holds, of which there must be one that is plainly meant. */
final class Candidates {
    private static final int LISTED = 6;

    /** How a matrix came to be in the input, from the likeliest to be meant. */
    enum Standing {
        /** Printed by a system, or written in a file. */
        SHOWN,
        /** Part of a command after a prompt. */
        TYPED,
        /** A list or a number beside the matrix, such as block sizes or the answer to another command. */
        MINOR
    }

    /** A matrix that was read; the delimiter is 0 unless it is a table without brackets. A typed one names its own ring. */
    record Candidate(Draft draft, String variable, Place place, char delimiter, boolean typed) {}

    private final Map<Standing, Candidate> first = new HashMap<>();
    private final Map<Standing, List<String>> labels = new HashMap<>();
    private int named;

    void add(Candidate candidate, Standing standing) {
        first.putIfAbsent(standing, candidate);
        labels.putIfAbsent(standing, new ArrayList<>());
        List<String> list = Objects.requireNonNull(labels.get(standing));
        String variable = candidate.variable();
        if (list.size() <= LISTED) {
            String label = (variable.isEmpty() ? "one" : Quoting.excerpt(variable)) + " on line "
                    + candidate.place().line();
            list.add(list.size() == LISTED ? "more" : label);
        }
        named += standing == Standing.SHOWN && !variable.isEmpty() ? 1 : 0;
    }

    boolean has(Standing standing) {
        return first.containsKey(standing);
    }

    boolean hasSeveralNamed() {
        return named > 1;
    }

    Place place(Standing standing) {
        return Objects.requireNonNull(first.get(standing)).place();
    }

    Candidate only(Standing standing) {
        List<String> list = Objects.requireNonNull(labels.get(standing));
        if (list.size() > 1) {
            throw Place.NOWHERE.error(
                    "the input holds several matrices (" + String.join(", ", list) + "); keep the one that you mean");
        }
        return Objects.requireNonNull(first.get(standing));
    }
}
