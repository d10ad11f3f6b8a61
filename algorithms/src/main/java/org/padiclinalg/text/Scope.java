package org.padiclinalg.text;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the statements of one input have defined so far. */
final class Scope {
    private static final int MAX_RINGS = 64;
    private static final Set<String> EXACT_RINGS = Set.of("ZZ", "QQ", "big", "BigInt", "Integer");

    private final ReadOptions options;
    private final Expansion expansion = new Expansion();
    private final Map<String, Ring> rings = new HashMap<>();
    private Ring namedPrime = Ring.EXACT;

    Scope(ReadOptions options) {
        this.options = options;
    }

    ReadOptions options() {
        return options;
    }

    Expansion expansion() {
        return expansion;
    }

    void define(String name, Ring ring) {
        if (rings.size() == MAX_RINGS) {
            throw ring.place().error("more than " + MAX_RINGS + " rings are defined; keep the one of the matrix");
        }
        rings.put(name, ring);
    }

    @Nullable
    Ring ring(String name) {
        return EXACT_RINGS.contains(name) ? Ring.EXACT : rings.get(name);
    }

    /** Notes the statement {@code p = 7}. */
    void definePrime(BigInteger prime, Place place) {
        namedPrime = new Ring(Ring.Kind.PADIC, prime, OptionalInt.empty(), place);
    }

    Draft newDraft() {
        Draft draft = new Draft(options);
        namedPrime.applyTo(draft.precision());
        return draft;
    }
}
