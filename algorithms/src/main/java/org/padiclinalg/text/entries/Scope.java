package org.padiclinalg.text.entries;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.dialect.Dialects;
import org.padiclinalg.text.dialect.RingKind;

/** What the statements of one input have defined so far. */
public final class Scope {
    private static final int MAX_RINGS = 64;

    private final Hints options;
    private final Expansion expansion = new Expansion();
    private final Map<String, Ring> rings = new HashMap<>();
    private final Map<String, Space> spaces = new HashMap<>();
    private final Map<String, BigInteger> integers = new HashMap<>();

    /** The variables that a command has set which was not understood. */
    private final Map<String, Place> obscured = new HashMap<>();

    /** The rings that the input has spoken of, other than Z and Q: none, the only one, or the first two. */
    private final List<Ring> mentioned = new ArrayList<>();

    /** The p-adic rings with a precision that occur anywhere in the input, even inside a command that is not run. */
    private final List<Ring> seen = new ArrayList<>();

    /** A space of matrices. */
    public record Space(Ring ring, int rows, int columns) {}

    /** A polynomial that a variable holds, with its indeterminate. */
    public record Named(String indeterminate, Map<Integer, Rational> coefficients) {}

    private final Map<String, Named> polynomials = new HashMap<>();
    private final List<FieldDefinition> fields = new ArrayList<>();
    private boolean overExtension;
    private boolean julia;
    private boolean nothingHidden;
    private Optional<Place> seriesRing = Optional.empty();
    private Ring namedPrime = Ring.EXACT;

    public Scope(Hints options) {
        this.options = options;
        options.modulus().ifPresent(modulus -> defineField(FieldDefinition.of(modulus, Place.NOWHERE), true));
    }

    /** Notes an extension, and whether the matrix lies in it even if no entry has the generator. */
    public void defineField(FieldDefinition definition, boolean ofMatrix) {
        fields.add(definition);
        overExtension |= ofMatrix;
        if (fields.size() > MAX_RINGS) {
            throw definition
                    .place()
                    .error("more than " + MAX_RINGS + " extensions are defined; keep the one of the matrix");
        }
    }

    /** Returns the one extension that the input and the options speak of, and fails if there are several. */
    Optional<FieldDefinition> field() {
        return fields.stream().reduce(FieldDefinition::and);
    }

    public boolean hasField() {
        return !fields.isEmpty();
    }

    boolean isOverExtension() {
        return overExtension;
    }

    /** Notes a statement such as {@code T = a^2 + 1}. */
    public void define(String name, Named polynomial) {
        remember(polynomials, name, polynomial);
    }

    public @Nullable Named polynomial(String name) {
        return polynomials.get(name);
    }

    /** Tells whether the input has given a word a value, so that it is no indeterminate. */
    boolean isAssigned(String name) {
        return integers.containsKey(name) || obscured.containsKey(name) || ring(name) != null;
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
        forget(name);
        rings.put(name, ring);
        mention(ring);
    }

    public void define(String name, Space space) {
        remember(spaces, name, space);
        mention(space.ring());
    }

    public void define(String name, BigInteger integer) {
        remember(integers, name, integer);
    }

    /** Notes that a variable was set by a command that is not run, so that it cannot serve as a ring. */
    public void obscure(String name, Place place) {
        remember(obscured, name, place);
    }

    private <T> void remember(Map<String, T> variables, String name, T value) {
        forget(name);
        if (variables.size() < MAX_RINGS * MAX_RINGS) {
            variables.put(name, value);
        }
    }

    private void forget(String name) {
        List.of(rings, spaces, integers, obscured, polynomials).forEach(variables -> variables.remove(name));
    }

    /** Notes a ring that has no name, as in a title. */
    public void mention(Ring ring) {
        see(ring);
        if (ring.kind() != RingKind.EXACT
                && mentioned.size() < 2
                && mentioned.stream().noneMatch(ring::isSameAs)) {
            mentioned.add(ring);
        }
    }

    /** Notes a ring in which a printed entry without O(...) may lie. Of each kind, that with the fewest digits is kept. */
    public void see(Ring ring) {
        if (ring.kind().isPadic()
                && ring.digits().orElse(0) > 0
                && seen.stream().noneMatch(known -> known.isNoFinerThan(ring))) {
            seen.removeIf(ring::isNoFinerThan);
            if (seen.size() == MAX_RINGS) {
                throw ring.place().error("more than " + MAX_RINGS + " rings are defined; keep the one of the matrix");
            }
            seen.add(ring);
        }
    }

    /** Returns the rings that were {@linkplain #see seen} with this prime. */
    public List<Ring> ringsOver(BigInteger prime) {
        return seen.stream().filter(ring -> ring.modulus().equals(prime)).toList();
    }

    /** Notes that the input comes from a system that prints O(...) with each inexact number. */
    public void noteNothingHidden() {
        nothingHidden = true;
    }

    public boolean isNothingHidden() {
        return nothingHidden;
    }

    /** Notes where the input defines a ring of power series. */
    public void noteSeriesRing(Place place) {
        seriesRing = Optional.of(place);
    }

    public Optional<Place> seriesRing() {
        return seriesRing;
    }

    /** Gives entries that say nothing of their precision the ring that the input speaks of. */
    public void applyMentionedRing(Precision precision) {
        if (mentioned.size() > 1) {
            throw mentioned
                    .get(1)
                    .place()
                    .error("the entries have no precision of their own, and this is a second ring that they may"
                            + " lie in; keep the one of the matrix");
        }
        mentioned.forEach(ring -> ring.applyTo(precision));
    }

    /** Notes a prompt of Julia, where rows side by side make one long row. */
    public void noteJulia() {
        julia = true;
    }

    public boolean isJulia() {
        return julia;
    }

    public @Nullable Space space(String name) {
        return spaces.get(name);
    }

    public @Nullable BigInteger integer(String name) {
        return integers.get(name);
    }

    /** Returns the ring of a name that stands where one must. If its definition was not pasted, it says nothing. */
    public Ring requireRing(String name) {
        Place place = obscured.get(name);
        if (place != null) {
            throw place.error("this command sets " + Quoting.excerpt(name)
                    + ", the ring of the matrix, and is not run; write the ring as"
                    + " Qp(7, 10), or paste the matrix as it is printed");
        }
        return Objects.requireNonNullElse(ring(name), Ring.EXACT);
    }

    @Nullable
    public Ring ring(String name) {
        return Dialects.EXACT_RINGS.contains(name) ? Ring.EXACT : rings.get(name);
    }

    /** Notes the statement {@code p = 7}. */
    public void definePrime(BigInteger prime, Place place) {
        namedPrime = new Ring(RingKind.RELATIVE, prime, OptionalInt.empty(), place);
    }

    public Draft newDraft() {
        Draft draft = new Draft(this);
        namedPrime.applyTo(draft.precision());
        return draft;
    }
}
