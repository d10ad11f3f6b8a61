package org.padiclinalg.proof;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a search hands to the proof: circles of one input, each checked in its frame. Two witnesses for one input are one
 * larger witness, so no rule is needed to merge what they prove.
 */
public record Witness(Input input, List<MatrixCircle> circles) {
    /** Copies the list. */
    @SuppressWarnings("ReferenceEquality")
    public Witness {
        circles = List.copyOf(circles);
        checkArgument(
                circles.stream().allMatch(circle -> circle.frame().input() == input), "a circle is of another matrix");
    }

    /** Returns the circles of both. */
    public Witness and(Witness other) {
        return new Witness(
                input, Stream.concat(circles.stream(), other.circles.stream()).toList());
    }
}
