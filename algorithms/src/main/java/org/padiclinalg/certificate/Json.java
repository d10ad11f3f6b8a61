package org.padiclinalg.certificate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;

/** A JSON value that is spelled only when it is written, so that a large matrix is never held as text. */
@FunctionalInterface
public interface Json {
    /** The value {@code null}. */
    Json NULL = JsonGenerator::writeNull;

    void write(JsonGenerator out) throws IOException;

    static Json of(long integer) {
        return out -> out.writeNumber(integer);
    }

    static Json of(boolean flag) {
        return out -> out.writeBoolean(flag);
    }

    /** Returns a string, which is how words and exact numbers are written. */
    static Json text(Object value) {
        return out -> out.writeString(value.toString());
    }

    static Json list(int size, IntFunction<Json> item) {
        return out -> {
            out.writeStartArray();
            for (int k = 0; k < size; k++) {
                item.apply(k).write(out);
            }
            out.writeEndArray();
        };
    }

    static <T> Json list(List<T> items, Function<T, Json> item) {
        return list(items.size(), k -> item.apply(items.get(k)));
    }

    /** Returns the list of the rows of a table. */
    static Json table(int rows, int columns, BiFunction<Integer, Integer, Json> entry) {
        return list(rows, i -> list(columns, j -> entry.apply(i, j)));
    }
}
