package org.padiclinalg.certificate;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A JSON value that has been read, with its place in the line. Asking for the wrong kind of value ends the check there. */
final class Element {
    /** The values that are not maps, lists, strings, longs or booleans. */
    enum Other {
        ABSENT,
        NULL,
        /** A decimal, or an integer beyond a long. */
        NUMBER
    }

    /** Counts, shifts and precisions are at most this in size, so that sums of a few fit an int. */
    static final int LIMIT = 1 << 28;

    private static final int QUOTED_CHARACTERS = 40;

    private final Object value;
    private final @Nullable Element parent;

    /** The key, or the index. */
    private final Object step;

    /** Takes a whole line. */
    Element(Object value) {
        this(value, null, "");
    }

    private Element(Object value, @Nullable Element parent, Object step) {
        this.value = value;
        this.parent = parent;
        this.step = step;
    }

    /** Returns such as {@code certificate.witness.bases[0]}. */
    private String place() {
        if (parent == null) {
            return "the result";
        }
        if (step instanceof Integer) {
            return parent.place() + "[" + step + "]";
        }
        return parent.parent == null ? step.toString() : parent.place() + "." + step;
    }

    InvalidCertificateException invalid(String reason) {
        return new InvalidCertificateException(place(), reason);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    void require(boolean condition, String reason, Object... values) {
        if (!condition) {
            throw invalid(String.format(Locale.ROOT, reason, values));
        }
    }

    /** Runs a step of the proof on what was read here. The proof refuses a false hypothesis, and numbers that overflow. */
    <T> T apply(Supplier<T> lemma) {
        try {
            return lemma.get();
        } catch (IllegalArgumentException e) {
            throw invalid(String.valueOf(e.getMessage()));
        } catch (ArithmeticException e) {
            throw invalid("a number is out of range");
        }
    }

    boolean isPresent() {
        return value != Other.ABSENT;
    }

    /** Tells whether two elements are the same list or object of the line. */
    @SuppressWarnings("ReferenceEquality")
    boolean isSameAs(Element other) {
        return value == other.value;
    }

    boolean isNull() {
        return value == Other.NULL;
    }

    private InvalidCertificateException isNot(String kind) {
        return invalid(isPresent() ? "this must be " + kind : "this is missing");
    }

    private Map<?, ?> members() {
        if (value instanceof Map<?, ?> members) {
            return members;
        }
        throw isNot("an object");
    }

    /** Returns a member of an object, which may be absent. */
    Element get(String key) {
        Object member = members().get(key);
        return new Element(member == null ? Other.ABSENT : member, this, key);
    }

    /** Refuses other keys than these, since one from a later format may change the meaning of the rest. */
    void allowOnly(String... keys) {
        for (Object key : members().keySet()) {
            require(
                    List.of(keys).contains(key),
                    "the key \"%s\" is unknown",
                    Ascii.truncate(key.toString(), QUOTED_CHARACTERS, "..."));
        }
    }

    /** Returns the items of a list. One that is absent is empty. */
    List<Element> items() {
        if (!(value instanceof List<?> items)) {
            if (isPresent()) {
                throw isNot("a list");
            }
            return List.of();
        }
        return IntStream.range(0, items.size())
                .mapToObj(k -> new Element(items.get(k), this, k))
                .toList();
    }

    /** Returns the items of a list that must have so many. */
    List<Element> items(int count) {
        List<Element> items = items();
        require(items.size() == count, "this list must have %s items, and has %s", count, items.size());
        return items;
    }

    /** Returns the items of a list that must be there, as that of a claim must. */
    List<Element> givenItems() {
        require(isPresent(), "this is missing");
        return items();
    }

    String text() {
        if (value instanceof String text) {
            return text;
        }
        throw isNot("a string");
    }

    boolean flag() {
        if (value instanceof Boolean flag) {
            return flag;
        }
        throw isNot("true or false");
    }

    long longValue() {
        if (value instanceof Long integer) {
            return integer;
        }
        throw isNot("an integer of at most 63 bits");
    }

    int between(int least, int most) {
        long integer = longValue();
        require(least <= integer && integer <= most, "this must be from %s to %s, and is %s", least, most, integer);
        return (int) integer;
    }

    int atLeast(int least) {
        return between(least, LIMIT);
    }

    int intValue() {
        return atLeast(-LIMIT);
    }

    /** Returns the item of a list whose place this is. */
    <T> T placeIn(List<T> list) {
        long place = longValue();
        require(0 <= place && place < list.size(), "a list of %s has no place %s", list.size(), place);
        return list.get((int) place);
    }
}
