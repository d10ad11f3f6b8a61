package org.padiclinalg.text.dialect;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Macaulay2, which prints rows between bars, and then the type of the matrix with the ranks on a line above it. */
final class Macaulay2 implements Dialect {
    @Override
    public List<String> inputPrompts() {
        return List.of("i# :");
    }

    @Override
    public List<String> outputPrompts() {
        return List.of("o# =");
    }

    /** A type over Z or Q says nothing more. Any other stays, and its ranks then fail to read as a row. */
    @Override
    public String rewrite(String paste) {
        if (!paste.contains("| ")
                || !Pattern.compile("(?m)^o\\d+ = ").matcher(paste).find()) {
            return paste;
        }
        String rows = Pattern.compile("(?m)^(o\\d+ = | {5,}+)(\\{[-\\d, ]++\\} ++)?\\|(.*)\\|$")
                .matcher(paste)
                .replaceAll(row -> Matcher.quoteReplacement(row.group(1)
                        + " ".repeat(row.group(2) == null ? 0 : row.group(2).length()) + "[" + row.group(3) + "]"));
        return Pattern.compile("(?m)^[ \\d]*+\no\\d+ : Matrix (ZZ|QQ) +<-+ (ZZ|QQ) *$")
                .matcher(rows)
                .replaceAll("\n");
    }
}
