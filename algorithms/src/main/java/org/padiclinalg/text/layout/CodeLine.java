package org.padiclinalg.text.layout;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.text.dialect.Dialects;

/**
 * One line of code around a matrix. It is never run, and is only asked what it may have done.
 *
 * @param text the line, without its prompt
 */
record CodeLine(String text) {
    /** Loaded only for input that has code. */
    private static final class Patterns {
        static final Pattern CALL = Pattern.compile("(?<!\\w)(\\w++)\\(");
        static final Pattern TARGET = Pattern.compile("^\\s*+([A-Za-z_]\\w*+)[\\w\\s,.<>]{0,99}+:?=(?!=)");
        static final Pattern VALUE = Pattern.compile("^[^=]{1,99}=\\s*+([A-Za-z_]\\w*+)(\\(?)");
        static final Pattern GENERATOR =
                Pattern.compile("(?i)random|hecke|frobenius|companion|conway|cyclo|irreducible|ffinit");
        static final Pattern OTHER_CODE =
                Pattern.compile("\\b(load|attach|read|Read|exec|eval|include|run)\\b|\\\\r\\b");
        static final Pattern DIGITS_MODE = Pattern.compile("['\"](digits|bars)['\"]");
        static final Pattern DISPLAY = Pattern.compile("\\s*+(print |\\w++\\()?\\w++\\)?;*+\\s*+");
    }

    /** Returns the variable that the line sets. */
    Optional<String> target() {
        Matcher match = Patterns.TARGET.matcher(text);
        return match.find() ? Optional.of(match.group(1)) : Optional.empty();
    }

    /** Tells whether what the line prints is a number, a list or a polynomial, as for {@code M.det()}, and so not the matrix. */
    boolean isQuery() {
        return Patterns.CALL.matcher(text).results().anyMatch(call -> Dialects.QUERIES.contains(call.group(1)))
                && !hasOuterProduct();
    }

    /** Finds the product in {@code M.inverse() * M.det()}, which is a matrix again. */
    private boolean hasOuterProduct() {
        int depth = 0;
        for (int k = 0; k < text.length() && text.charAt(k) != '#'; k++) {
            char c = text.charAt(k);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 && (c == '*' || c == '/')) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the line assigns something that starts with a variable, a query, or a function that makes a matrix or a modulus from nothing. */
    boolean computesFrom(String variable) {
        Matcher value = Patterns.VALUE.matcher(text);
        if (!value.find()) {
            return false;
        }
        String word = value.group(1);
        boolean call = !value.group(2).isEmpty();
        return word.equals(variable)
                || (call && !variable.isEmpty() && onlyReads(word))
                || (call && Patterns.GENERATOR.matcher(word).find());
    }

    /** Tells whether the line only prints a variable. */
    boolean isDisplay() {
        return Patterns.DISPLAY.matcher(text).matches() && !isQuery();
    }

    /** Tells whether the line asks Sage to print p-adic numbers in base p. */
    boolean setsDigitsMode() {
        return (text.contains("digits") || text.contains("bars"))
                && Patterns.DIGITS_MODE.matcher(text).find();
    }

    /** Tells whether a variable is sure to be as it was: each use of it prints it, or hands it to a function that only reads. */
    boolean leavesAlone(String variable) {
        if (Patterns.OTHER_CODE.matcher(text).find()) {
            return false;
        }
        if (variable.isEmpty()) {
            return isQuery();
        }
        Pattern use = Pattern.compile("(?:(?<!\\w)(\\w++)\\(\\s*+)?(?<![\\w.])" + Pattern.quote(variable)
                + "(?!\\w)(?:\\.(\\w++)\\(|(\\s*+[,)]))?");
        return text.matches("\\s*+(print )?" + Pattern.quote(variable) + "\\s*+;*+\\s*+")
                || use.matcher(text)
                        .results()
                        .allMatch(found ->
                                onlyReads(found.group(2)) || (found.group(3) != null && onlyReads(found.group(1))));
    }

    private static boolean onlyReads(@Nullable String function) {
        return function != null && (Dialects.QUERIES.contains(function) || Dialects.PURE_FUNCTIONS.contains(function));
    }

    /** Tells a statement from a sentence that happens to name a variable. */
    boolean looksLikeCode() {
        return text.contains("=") || Patterns.CALL.matcher(text).find();
    }
}
