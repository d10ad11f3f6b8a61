package org.padiclinalg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.text.MatrixReader;
import org.padiclinalg.text.ReadOptions;

/** What release 0.1.0 wrote still reads, and its commands still give its fields. */
class ReleasedFilesTest {
    private static final Path SAVED = Path.of("cli", "src", "test", "resources", "released", "0.1.0");

    /** The values that are the same for every lift. A decomposition may be that of another lift. */
    private static final Pattern FIXED = Pattern.compile(
            "/(p|precision|rank|atMost|verified|valuations.*|determinant.*|coefficients.*|factors.*|inverse.*|matrix.*|outside.*"
                    + "|eigenvalues/\\d+/(value|precision|multiplicity))");

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "gp", "sage", "magma", "oscar"})
    void savedMatricesReadWhole(String format) {
        assertThat(Run.of("", "convert --format json", SAVED.resolve("wide." + format))
                        .clean())
                .isEqualTo("{\"name\":\"a \\\"quoted\\\" $name\",\"p\":\"7\",\"precision\":4,"
                        + "\"matrix\":[[\"3/7\",\"0\",\"2400\"],[\"49\",\"2400\",\"5\"]]}\n");
        assertThat(Run.of("", "convert --format json", SAVED.resolve("coarse." + format))
                        .clean())
                .isEqualTo("{\"p\":\"2\",\"precision\":-1,\"matrix\":[[\"1/8\"]]}\n");
        assertThat(Run.of("", "convert --format json", SAVED.resolve("empty." + format))
                        .clean())
                .isEqualTo("{\"p\":\"5\",\"precision\":3,\"columns\":2,\"matrix\":[]}\n");
    }

    @Test
    void aSavedInverseReadsAsAMatrix() throws IOException {
        String inverse = Files.readAllLines(SAVED.resolve("results.jsonl")).stream()
                .filter(line -> line.contains("\"inverse\""))
                .findFirst()
                .orElseThrow();
        PadicMatrix m = MatrixReader.read(SAVED.resolve("square.json"), ReadOptions.defaults());
        assertThat(MatrixReader.parse(inverse)).isEqualTo(m.inverse());
    }

    static Stream<Object[]> savedRuns() throws IOException {
        List<String> commands = Files.readAllLines(SAVED.resolve("commands.txt"));
        List<String> results = Files.readAllLines(SAVED.resolve("results.jsonl"));
        return IntStream.range(0, commands.size()).mapToObj(i -> new Object[] {commands.get(i), results.get(i)});
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("savedRuns")
    void everySavedFieldIsStillGiven(String command, String saved) throws IOException {
        String line = command.replaceAll("\\w+\\.(json|gp)", Matcher.quoteReplacement(SAVED + File.separator) + "$0");
        assertThat(fields(Run.of("", line + " --format json").clean())).containsAllEntriesOf(fields(saved));
    }

    /** Maps the path of each scalar to its value if that is fixed, and otherwise to its type. */
    private static Map<String, String> fields(String json) throws IOException {
        Map<String, String> fields = new TreeMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    String path = parser.getParsingContext().pathAsPointer().toString();
                    String type = token.isBoolean() ? "boolean" : token.name();
                    fields.put(path, FIXED.matcher(path).matches() ? type + " " + parser.getText() : type);
                }
            }
        }
        return fields;
    }
}
