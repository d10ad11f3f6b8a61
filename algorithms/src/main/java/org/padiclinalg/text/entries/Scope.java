package org.padiclinalg.text.entries;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.dialect.Dialects;
import org.padiclinalg.text.dialect.RingKind;

/** What the statements of one input have defined so far. */
public final class Scope {
    private static final int MAX_RINGS = 64;

    private final Hints options;
    private final Expansion expansion = new Expansion();
    private final Map<String, Ring> rings = new HashMap<>();
    private Ring namedPrime = Ring.EXACT;

    public Scope(Hints options) {
        this.options = options;
    }

    public Hints options() {
        return options;
    }

    public Expansion expansion() {
        return expansion;
    }

    public void define(String name, Ring ring) {
        if (rings.size() == MAX_RINGS) {
            throw ring.place().error("more than " + MAX_RINGS + " rings are defined; keep the one of the matrix");
        }
        rings.put(name, ring);
    }

    @Nullable
    public Ring ring(String name) {
        return Dialects.EXACT_RINGS.contains(name) ? Ring.EXACT : rings.get(name);
    }

    /** Notes the statement {@code p = 7}. */
    public void definePrime(BigInteger prime, Place place) {
        namedPrime = new Ring(RingKind.PADIC, prime, OptionalInt.empty(), place);
    }

    public Draft newDraft() {
        Draft draft = new Draft(options);
        namedPrime.applyTo(draft.precision());
        return draft;
    }
}
