package org.padiclinalg.text.dialect;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The words of all the systems together. */
public final class Dialects {
    private static final List<Dialect> ALL = List.of(
            new Sage("K"),
            new Gp(),
            new Magma("K"),
            new Oscar("K"),
            new Python(),
            new GapDialect(),
            new Macaulay2(),
            new Latex());

    /** The longest first, since one may start with another. */
    public static final ImmutableList<String> INPUT_PROMPTS;

    public static final ImmutableList<String> OUTPUT_PROMPTS;

    /** The prompts, of input and of output, of the systems that print O(...) with each inexact number. */
    public static final ImmutableList<String> PROMPTS_HIDING_NOTHING;

    public static final ImmutableSet<String> MATRIX_CONSTRUCTORS;
    public static final ImmutableMap<String, RingKind> RING_CONSTRUCTORS;
    public static final ImmutableSet<String> EXACT_RINGS;
    public static final ImmutableSet<String> PRECISION_KEYS;
    public static final ImmutableMap<String, Integer> DEFAULT_PRECISIONS;
    public static final ImmutableSet<String> VECTOR_CONSTRUCTORS;
    public static final ImmutableSet<String> SPACE_CONSTRUCTORS;
    public static final ImmutableSet<String> RESIDUE_CONSTRUCTORS;
    public static final ImmutableSet<String> QUERIES;
    public static final ImmutableSet<String> PURE_FUNCTIONS;

    static {
        INPUT_PROMPTS = ImmutableList.sortedCopyOf(
                Comparator.comparingInt(String::length).reversed(), union(Dialect::inputPrompts));
        OUTPUT_PROMPTS = union(Dialect::outputPrompts).asList();
        PROMPTS_HIDING_NOTHING = ALL.stream()
                .filter(dialect -> !dialect.hidesPrecision())
                .flatMap(dialect -> Stream.concat(dialect.inputPrompts().stream(), dialect.outputPrompts().stream()))
                .collect(ImmutableList.toImmutableList());
        MATRIX_CONSTRUCTORS = union(Dialect::matrixConstructors);
        RING_CONSTRUCTORS =
                ImmutableMap.copyOf(union(dialect -> dialect.ringConstructors().entrySet()));
        EXACT_RINGS = union(Dialect::exactRings);
        PRECISION_KEYS = union(Dialect::precisionKeys);
        DEFAULT_PRECISIONS =
                ImmutableMap.copyOf(union(dialect -> dialect.defaultPrecisions().entrySet()));
        VECTOR_CONSTRUCTORS = union(Dialect::vectorConstructors);
        SPACE_CONSTRUCTORS = union(Dialect::spaceConstructors);
        RESIDUE_CONSTRUCTORS = union(Dialect::residueConstructors);
        QUERIES = union(Dialect::queries);
        PURE_FUNCTIONS = union(Dialect::pureFunctions);
    }

    private Dialects() {}

    /** Lets each system translate what is its own. */
    public static String rewrite(String paste) {
        String text = paste;
        for (Dialect dialect : ALL) {
            text = dialect.rewrite(text);
        }
        return text;
    }

    private static <T> ImmutableSet<T> union(Function<Dialect, Collection<T>> words) {
        ImmutableSet.Builder<T> all = ImmutableSet.builder();
        ALL.forEach(dialect -> all.addAll(words.apply(dialect)));
        return all.build();
    }
}
