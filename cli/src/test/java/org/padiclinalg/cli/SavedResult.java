package org.padiclinalg.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;

/**
 * A JSON result of a release, and what a later one may change in it: it may add fields and digits. Every saved field must
 * stay, with its type. A p-adic value must agree to its saved precision, which must not fall. Other values must be equal,
 * unless they are a matter of choice.
 */
final class SavedResult {
    /** Only the type is fixed: a decomposition may be that of another lift, and prose and timings change. */
    private static final Pattern CHOSEN = Pattern.compile(
            ".*/([TUQRV]|basis|kernel|restriction|vectors?|blocks|columnOrder|workingPrecision|stats|backends|threads"
                    + "|schurMethods|eigenMethods|version|error|warnings|svg)(/.*)?");

    /** The path of a number, or of one of its coefficients: its owner, and in a matrix its row and column. */
    private static final Pattern NUMBER = Pattern.compile("(.*)/(?:value|\\$?matrix(/\\d+/\\d+))(?:/\\d+)?");

    /** The precision of one entry. It is compared with that entry, since such a list is absent if all are equal. */
    private static final Pattern ENTRY_PRECISION = Pattern.compile(".*/precisions/.*");

    private static final Pattern PRECISION = Pattern.compile(".*/(precision|vectorPrecision)");

    /** In a script, the start of an assignment, and the comment that names the places of a list. */
    private static final Pattern NAMES = Pattern.compile("(?m)^\\w+ = |\\w+: [\\w, ]+$");

    private static final long EXACT = Long.MAX_VALUE;

    private final Map<String, Node> saved;

    private record Node(String type, String text) {}

    SavedResult(String json) throws IOException {
        saved = nodes(json);
    }

    /** Returns the path of each saved field that a later result breaks. */
    List<String> brokenBy(String json) throws IOException {
        Map<String, Node> later = nodes(json);
        List<String> broken = new ArrayList<>();
        saved.forEach((path, old) -> {
            Node now = later.get(path);
            boolean kept = path.endsWith("/precisions")
                    || ENTRY_PRECISION.matcher(path).matches()
                    || (now != null && now.type.equals(old.type) && keeps(path, old, now, later));
            if (!kept) {
                broken.add(path);
            }
        });
        return broken;
    }

    private boolean keeps(String path, Node old, Node now, Map<String, Node> later) {
        if (old.type.startsWith("START_") || CHOSEN.matcher(path).matches() || isLowerBound(path)) {
            return true;
        }
        if (path.equals("/text")) {
            return NAMES.matcher(old.text).results().map(MatchResult::group).allMatch(now.text::contains);
        }
        if (PRECISION.matcher(path).matches()) {
            return old.text.equals(now.text) || Long.parseLong(now.text) > Long.parseLong(old.text);
        }
        Matcher number = NUMBER.matcher(path);
        if (!number.matches()) {
            return old.text.equals(now.text);
        }
        long digits = precision(saved, number);
        return precision(later, number) >= digits
                && (digits == EXACT
                        ? old.text.equals(now.text)
                        : padic(old, digits).equals(padic(now, digits)));
    }

    /** A slope that is not determined depends on the working precision. */
    private boolean isLowerBound(String path) {
        Node determined = saved.get(path.replaceFirst("/slope$", "/determined"));
        return path.endsWith("/slope") && determined != null && determined.text.equals("false");
    }

    private static long precision(Map<String, Node> nodes, Matcher number) {
        Node own = nodes.get(number.group(1) + "/precisions" + number.group(2));
        Node precision = own != null ? own : nodes.get(number.group(1) + "/precision");
        if (precision == null) {
            return Long.MIN_VALUE;
        }
        return precision.text.equals("null") ? EXACT : Long.parseLong(precision.text);
    }

    private Padic padic(Node number, long digits) {
        String fraction = number.text.contains("/") ? number.text : number.text + "/1";
        int bar = fraction.indexOf('/');
        return Padic.of(
                new BigInteger(Objects.requireNonNull(saved.get("/p")).text),
                Math.toIntExact(digits),
                new Rational(new BigInteger(fraction.substring(0, bar)), new BigInteger(fraction.substring(bar + 1))));
    }

    /** Maps the path of each scalar, list and object to its type and its text. */
    private static Map<String, Node> nodes(String json) throws IOException {
        Map<String, Node> nodes = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue() || token.isStructStart()) {
                    nodes.put(
                            parser.getParsingContext().pathAsPointer().toString(),
                            new Node(token.isBoolean() ? "boolean" : token.name(), parser.getText()));
                }
            }
        }
        return nodes;
    }
}
