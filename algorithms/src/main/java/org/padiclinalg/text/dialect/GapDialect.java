package org.padiclinalg.text.dialect;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** GAP. Its ring {@code Integers mod 25} becomes a call, as the others write theirs. */
final class GapDialect implements Dialect {
    @Override
    public List<String> inputPrompts() {
        return List.of("gap>");
    }

    @Override
    public Map<String, RingKind> ringConstructors() {
        return Map.of("ZmodnZ", RingKind.RESIDUE, "ZmodpZ", RingKind.PRIME_FIELD);
    }

    @Override
    public Set<String> residueConstructors() {
        return Set.of("ZmodnZObj", "ZmodpZObj");
    }

    @Override
    public Set<String> queries() {
        return Set.of("DeterminantMat", "TraceMat", "RankMat", "DimensionsMat");
    }

    @Override
    public Set<String> pureFunctions() {
        return Set.of("Print", "Display", "TransposedMat", "NullspaceMat", "Inverse");
    }

    @Override
    public String rewrite(String paste) {
        return paste.contains("Integers mod ")
                ? paste.replaceAll("(?<=[(=] ?)Integers mod (\\d[\\d^]{0,999})", "ZmodnZ(     $1)")
                : paste;
    }
}
