package org.padiclinalg.text.dialect;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The words of one system. The grammars are shared, since a paste does not say where it is from. To add a system, write
 * one such class and list it in {@link Dialects}.
 */
public interface Dialect {
    /** Returns the marks that start a line of input. In them # stands for a number. */
    default List<String> inputPrompts() {
        return List.of();
    }

    /** Returns the marks that start a result. */
    default List<String> outputPrompts() {
        return List.of();
    }

    /** Returns the functions that make a matrix. */
    default Set<String> matrixConstructors() {
        return Set.of();
    }

    /** Returns the functions that make a ring. */
    default Map<String, RingKind> ringConstructors() {
        return Map.of();
    }

    /** Returns the names of Z and Q. */
    default Set<String> exactRings() {
        return Set.of();
    }

    /** Returns the names of the argument that gives a ring its precision. */
    default Set<String> precisionKeys() {
        return Set.of();
    }
}
