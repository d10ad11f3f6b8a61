package org.padiclinalg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the command in this process. */
record Run(int status, String out, String err) {
    static final String FROBENIUS = "examples/frobenius-genus2.gp";
    static final String CLOSE = "examples/close-eigenvalues.json";

    /** Runs a command line whose arguments hold no spaces, followed by any that do. */
    static Run of(String input, String line, Object... more) {
        Stream<String> words = Splitter.on(' ').omitEmptyStrings().splitToStream(line);
        return with(
                input,
                Stream.concat(words, Arrays.stream(more).map(String::valueOf)).toList());
    }

    static Run with(String input, List<String> args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(args.toArray(new String[0]), new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Returns the output of a run that must have succeeded in silence. */
    String clean() {
        assertThat(err).isEmpty();
        assertThat(status).isZero();
        return out;
    }

    /** Returns the scalars of the JSON result whose paths match, such as {@code /blocks/#/size}, where # is any index. */
    List<String> values(String path) {
        Pattern pattern = Pattern.compile(path.replace("#", "\\d+"));
        List<String> values = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(out)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()
                        && pattern.matcher(parser.getParsingContext()
                                        .pathAsPointer()
                                        .toString())
                                .matches()) {
                    values.add(parser.getText());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return values;
    }
}
