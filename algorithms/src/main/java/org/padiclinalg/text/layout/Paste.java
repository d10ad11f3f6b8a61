package org.padiclinalg.text.layout;

import java.util.Optional;
import java.util.function.Supplier;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.HardWrap;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.dialect.Dialects;
import org.padiclinalg.text.entries.Hints;
import org.padiclinalg.text.entries.Parsed;
import org.padiclinalg.text.entries.Warnings;

/** Reads a whole input in any format but JSON: as it stands, then with its wrapped lines joined, and then as a polynomial. */
public final class Paste {
    /** A longer input is a file and not a paste. It is read once, as a stream. */
    private static final int MAX_LENGTH = 1 << 22;

    private static final Place START = new Place(1, 1);

    private Paste() {}

    public static Parsed read(Source source, Hints hints) {
        Optional<String> whole = source.rest(MAX_LENGTH);
        if (whole.isEmpty()) {
            return document(source, "", hints);
        }
        String text = whole.get();
        try {
            return matrix(text, hints);
        } catch (Fault fault) {
            if (text.contains("[+++]")) {
                throw Place.NOWHERE.error(
                        "GP has cut this output short at [+++]; set default(lines, 0), and print the matrix again");
            }
            Optional<Parsed> joined = HardWrap.undo(text, false)
                    .flatMap(wrap -> attempt(() -> matrix(wrap.text(), hints))
                            .filter(found -> wrap.isCertain()
                                    || found.entries().rows() == found.entries().columns()));
            return joined.or(() -> polynomial(text, hints)).orElseThrow(() -> fault);
        }
    }

    private static Parsed matrix(String text, Hints hints) {
        String rewritten = Dialects.rewrite(text);
        return document(new Source(rewritten, START), rewritten, hints);
    }

    private static Parsed document(Source source, String paste, Hints hints) {
        Warnings warnings = new Warnings(hints);
        return warnings.attachTo(new DocumentGrammar(source, warnings.hints(), paste).read());
    }

    private static Optional<Parsed> polynomial(String text, Hints hints) {
        if (!hints.polynomials() || hints.modulus().isPresent()) {
            // The matrix has its own fault, unless all there is is a polynomial.
            attempt(() -> PolynomialPaste.onlyPolynomial(text, hints))
                    .flatMap(place -> place)
                    .ifPresent(place -> {
                        throw place.error(
                                "this is a polynomial, or an element of an extension, and not a matrix; a polynomial can only be factored");
                    });
            return Optional.empty();
        }
        try {
            return PolynomialPaste.read(text, hints);
        } catch (Fault fault) {
            return Optional.of(HardWrap.undo(text, true)
                    .flatMap(wrap -> attempt(() -> PolynomialPaste.read(wrap.text(), hints)))
                    .flatMap(again -> again)
                    .orElseThrow(() -> fault));
        }
    }

    private static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Fault fault) {
            return Optional.empty();
        }
    }
}
