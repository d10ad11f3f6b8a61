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

    /** Tells whether the system prints some inexact p-adic numbers without O(...), or leaves them out. */
    default boolean hidesPrecision() {
        return false;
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

    /** Returns the precision of each p-adic ring that has one when none is given. */
    default Map<String, Integer> defaultPrecisions() {
        return Map.of();
    }

    /** Returns the functions that make a vector. */
    default Set<String> vectorConstructors() {
        return Set.of();
    }

    /** Returns the functions that make a space of matrices from a ring and its sizes, in either order. */
    default Set<String> spaceConstructors() {
        return Set.of();
    }

    /** Returns the functions of a value and a modulus that make a residue. */
    default Set<String> residueConstructors() {
        return Set.of();
    }

    /** Returns the functions that leave a matrix as it is, and whose result is no matrix. */
    default Set<String> queries() {
        return Set.of();
    }

    /** Returns the other functions that leave a matrix as it is. */
    default Set<String> pureFunctions() {
        return Set.of();
    }

    /** Translates a paste whose layout only this system has into brackets. Every character keeps its line and column. */
    default String rewrite(String paste) {
        return paste;
    }
}
