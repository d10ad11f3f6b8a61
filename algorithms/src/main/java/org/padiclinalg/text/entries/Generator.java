package org.padiclinalg.text.entries;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;

/** The one word that may stand for the generator of an extension in the entries of a matrix. */
final class Generator {
    private final Scope scope;
    private String name = "";

    /** The word that was found to be something else. */
    private String other = "";

    Generator(Scope scope) {
        this.scope = scope;
    }

    /**
     * Tells whether a word is the generator.
     *
     * @param expected whether a polynomial may stand here even if the input has spoken of no extension
     * @param rest the text that follows on its line
     */
    boolean accepts(String word, Place place, boolean expected, Supplier<String> rest) {
        if (word.equals(name) || word.equals(other)) {
            return word.equals(name);
        }
        // Magma calls the generator K.1 or $.1, whatever name it has.
        if (word.endsWith(".1") && scope.hasField()) {
            return true;
        }
        String defined = scope.field().map(FieldDefinition::generator).orElse("");
        boolean accepted = word.equals(defined)
                || ((expected || scope.field().isPresent())
                        && !word.equals("p")
                        && !scope.isAssigned(word)
                        && !namesThePrime(word, rest.get()));
        if (!accepted) {
            other = word;
            return false;
        }
        String known = name.isEmpty() && !expected ? defined : name;
        if (!known.isEmpty() && !known.equals(word)) {
            throw place.error("'" + Quoting.excerpt(word) + "' is not a number, and the generator is '"
                    + Quoting.excerpt(known) + "'; write each entry as a polynomial in that alone");
        }
        name = word;
        return true;
    }

    private static boolean namesThePrime(String word, String rest) {
        return Pattern.compile("O\\(" + Pattern.quote(word) + "\\b|, ?" + Pattern.quote(word) + "(\\^\\d++)?\\)")
                        .matcher(rest)
                        .find()
                && !rest.contains("O(" + word + ",");
    }

    String name() {
        return name;
    }
}
