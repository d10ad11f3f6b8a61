package org.padiclinalg.commuting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;

/** A diagonal block of commuting matrices, and what it splits into. */
public sealed interface Part permits Part.Point, Part.Outside, Part.Split {
    /** Returns the number of its rows. */
    int size();

    /** Every commuting lift has this many joint eigenvalues in these discs. */
    record Point(int size, List<Padic> values) implements Part {}

    /** Joint eigenvalues that are not all in Q_p, and the valuations that they share. */
    record Outside(int size, List<Optional<Rational>> valuations) implements Part {}

    /** In this basis the block is block triangular, with these parts on the diagonal. */
    record Split(int size, PadicMatrix basis, List<Part> parts) implements Part {}

    /** Returns the parts that do not split, from the top. */
    default Stream<Part> leaves() {
        return this instanceof Split split ? split.parts().stream().flatMap(Part::leaves) : Stream.of(this);
    }

    /** Returns the leaves that may lie in Q_p. */
    default List<Point> points() {
        return leaves().filter(Point.class::isInstance).map(Point.class::cast).toList();
    }

    /** Returns the other leaves, with those of equal valuations taken together. */
    default List<Outside> outside() {
        Map<List<Optional<Rational>>, Integer> sizes = new LinkedHashMap<>();
        leaves().filter(Outside.class::isInstance)
                .map(Outside.class::cast)
                .forEach(part -> sizes.merge(part.valuations(), part.size(), Integer::sum));
        return sizes.entrySet().stream()
                .map(entry -> new Outside(entry.getValue(), entry.getKey()))
                .toList();
    }
}
