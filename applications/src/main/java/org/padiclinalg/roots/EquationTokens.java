package org.padiclinalg.roots;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.padiclinalg.arithmetic.BadInputException;

/** Cuts text into equations, and each into numbers, names and signs. */
final class EquationTokens {
    static final String END = "";

    private static final Pattern TOKEN = Pattern.compile(
            "(?<skip>[\\h\\r\\uFEFF]++|(?:#|\\\\\\\\)[^\\n]*+|\\\\\\r?\\n)|[0-9]++|\\p{L}[\\p{L}0-9_]*+(?:\\[[0-9]{1,9}\\])?|\\*\\*|==|:=|//|.|\\n");

    /** A line goes on if it ends in one of these, or the next starts with one that no equation starts with. */
    private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/", "^", "=");

    record Token(String text, String place) {
        boolean isName() {
            return !text.isEmpty() && Character.isLetter(text.codePointAt(0));
        }

        boolean isNumber() {
            return !text.isEmpty() && text.charAt(0) >= '0' && text.charAt(0) <= '9';
        }

        BadInputException error(String message) {
            return new BadInputException(place + ": " + message);
        }
    }

    private EquationTokens() {}

    /** Takes tokens that end in {@link #END}, as each equation then does. */
    static List<List<Token>> equations(List<Token> all) {
        List<Token> tokens = withoutBrackets(all);
        List<List<Token>> equations = new ArrayList<>();
        List<Token> equation = new ArrayList<>();
        int depth = 0;
        for (int k = 0; k < tokens.size(); k++) {
            Token token = tokens.get(k);
            depth += token.text.equals("(") ? 1 : token.text.equals(")") ? -1 : 0;
            boolean lineEnd = token.text.equals("\n");
            if (token.text.equals(END) || (depth == 0 && (lineEnd ? !goesOn(tokens, k) : ",;".contains(token.text)))) {
                equation.add(new Token(END, token.place));
                equations.add(equation);
                equation = new ArrayList<>();
            } else if (!lineEnd) {
                equation.add(token);
            }
        }
        equations.removeIf(found -> found.size() == 1);
        return equations;
    }

    static boolean goesOn(List<Token> tokens, int lineEnd) {
        String next = tokens.get(lineEnd + 1).text;
        return (lineEnd > 0 && OPERATORS.contains(tokens.get(lineEnd - 1).text))
                || (OPERATORS.contains(next) && !next.equals("-"));
    }

    /** The last token is {@link #END}. The prefix starts each place. */
    static List<Token> tokens(String text, String prefix) {
        List<Token> tokens = new ArrayList<>();
        Matcher match = TOKEN.matcher(text);
        int line = 1;
        int start = 0;
        while (match.find()) {
            String word = switch (match.group()) {
                case "**" -> "^";
                case "==", ":=" -> "=";
                case "//" -> "/";
                case "\u2212" -> "-";
                case "\u00b7", "\u00d7" -> "*";
                default -> match.group();
            };
            if (match.group("skip") == null) {
                tokens.add(new Token(
                        word,
                        prefix + (prefix.isEmpty() ? "line " + line + ", " : "") + "column "
                                + (match.start() - start + 1)));
            }
            if (word.endsWith("\n")) {
                line++;
                start = match.end();
            }
        }
        while (!tokens.isEmpty() && "\n;".contains(tokens.get(tokens.size() - 1).text)) {
            tokens.remove(tokens.size() - 1);
        }
        tokens.add(new Token(END, prefix + "at the end"));
        return tokens;
    }

    /** Takes off the brackets of a list, and a name that it is assigned to. Commas part a list, so its line ends go too. */
    private static List<Token> withoutBrackets(List<Token> tokens) {
        List<Token> words =
                tokens.stream().filter(token -> !token.text.equals("\n")).toList();
        int open =
                words.size() > 3 && words.get(0).isName() && words.get(1).text.equals("=") ? 2 : 0;
        int close = words.size() - 2;
        if (close <= open || !Set.of("[]", "{}").contains(words.get(open).text + words.get(close).text)) {
            return tokens;
        }
        List<Token> inside = new ArrayList<>(words.subList(open + 1, close));
        inside.add(new Token(END, words.get(close).place));
        return inside;
    }
}
