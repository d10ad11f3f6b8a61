package org.padiclinalg.certificate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/** Compares claimed valuations with proved ones. */
final class SlopeClaims {
    private SlopeClaims() {}

    /** Reads the keys {@code slope} and {@code determined}, which speak of so many eigenvalues. */
    static Slope read(Element claim, int size, Scalars scalars) {
        return new Slope(
                size,
                scalars.valuation(claim.get("slope")),
                claim.get("determined").flag());
    }

    static Slope read(Element claim, Scalars scalars) {
        return read(claim, claim.get("size").atLeast(1), scalars);
    }

    /** A determined claim needs the same determined value, and a bound any value that is no less. */
    static boolean follows(Slope claimed, Slope proved) {
        return claimed.determined()
                ? proved.determined() && claimed.value().equals(proved.value())
                : claimed.value().compareTo(proved.value()) <= 0;
    }

    /** Checks the key {@code slopes}, one eigenvalue at a time. */
    static void check(Element claims, List<Slope> proved, Scalars scalars) {
        List<Slope> each = proved.stream()
                .flatMap(slope -> Collections.nCopies(slope.size(), slope).stream())
                .toList();
        List<Element> groups = claims.givenItems();
        int done = 0;

        Optional<Rational> last = Optional.empty();
        for (int k = 0; k < groups.size(); k++) {
            Element group = groups.get(k);
            Slope claimed = read(group, scalars);
            group.require(claimed.size() <= each.size() - done, "the sizes add up to more than %s", each.size());
            group.require(claimed.determined() || k == groups.size() - 1, "only the last slope may be a bound");
            group.require(
                    last.filter(before -> before.compareTo(claimed.value()) > 0).isEmpty(), "the slopes must rise");
            for (Slope fact : each.subList(done, done + claimed.size())) {
                group.require(follows(claimed, fact), "what is proved here is %s", fact);
            }
            done += claimed.size();
            last = Optional.of(claimed.value());
        }
        claims.require(done == each.size(), "the sizes add up to %s, and not to %s", done, each.size());
    }
}
