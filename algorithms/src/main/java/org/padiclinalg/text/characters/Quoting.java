package org.padiclinalg.text.characters;

/** Keeps text that came from the input from becoming code, a second line or a terminal escape. */
public final class Quoting {
    private static final int EXCERPT = 40;

    private Quoting() {}

    public static String oneLine(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (isControl(characters[i])) {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }

    /** Returns the start of a value that may be too long for a message. */
    public static String excerpt(Object value) {
        String text = value.toString();
        return text.length() <= EXCERPT ? text : text.substring(0, EXCERPT) + "...";
    }

    /** Returns a string literal, with a backslash before each of the special characters, in ASCII alone if asked. */
    public static String literal(String text, String special, boolean ascii) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\' || special.indexOf(c) >= 0) {
                quoted.append('\\').append(c);
            } else if (c == '\n' || c == '\t') {
                quoted.append(c == '\n' ? "\\n" : "\\t");
            } else if (ascii && (isControl(c) || c > '~')) {
                quoted.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                // The four systems share no escape for the other control characters.
                quoted.append(isControl(c) ? ' ' : c);
            }
        }
        return quoted.append('"').toString();
    }

    public static String comment(String text) {
        // A last backslash would join the next line, and Python takes "coding:" in a comment as an order.
        return oneLine(text).replace('\\', '/').replace("coding:", "coding :").replace("coding=", "coding =");
    }

    /** Includes the line separators, and the marks of writing direction, which Julia refuses if unbalanced. */
    private static boolean isControl(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }
}
