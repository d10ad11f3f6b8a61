package org.padiclinalg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.text.MatrixReader;
import org.padiclinalg.text.ReadOptions;

/** What each release wrote still reads, and its commands and requests still give its fields and its digits. */
class ReleasedFilesTest {
    private static final Path RELEASED = Path.of("cli", "src", "test", "resources", "released");
    private static final Path FIRST = RELEASED.resolve("0.1.0");
    private static final Path SECOND = RELEASED.resolve("0.2.0");

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "gp", "sage", "magma", "oscar"})
    void theFirstReleasesMatricesReadWhole(String format) {
        assertThat(Run.of("", "convert --format json", FIRST.resolve("wide." + format))
                        .clean())
                .isEqualTo("{\"name\":\"a \\\"quoted\\\" $name\",\"p\":\"7\",\"precision\":4,"
                        + "\"matrix\":[[\"3/7\",\"0\",\"2400\"],[\"49\",\"2400\",\"5\"]]}\n");
        assertThat(Run.of("", "convert --format json", FIRST.resolve("coarse." + format))
                        .clean())
                .isEqualTo("{\"p\":\"2\",\"precision\":-1,\"matrix\":[[\"1/8\"]]}\n");
        assertThat(Run.of("", "convert --format json", FIRST.resolve("empty." + format))
                        .clean())
                .isEqualTo("{\"p\":\"5\",\"precision\":3,\"columns\":2,\"matrix\":[]}\n");
    }

    @Test
    void aSavedInverseReadsAsAMatrix() throws IOException {
        String inverse = Files.readAllLines(FIRST.resolve("results.jsonl")).stream()
                .filter(line -> line.contains("\"inverse\""))
                .findFirst()
                .orElseThrow();
        PadicMatrix m = MatrixReader.read(FIRST.resolve("square.json"), ReadOptions.defaults());
        assertThat(MatrixReader.parse(inverse)).isEqualTo(m.inverse());
    }

    static Stream<Object[]> savedMatrices() {
        return Stream.of("uniform", "jagged", "unramified", "unramified-jagged")
                .flatMap(name -> Stream.of("text", "json", "gp", "sage", "magma", "oscar", "latex")
                        .map(format -> new Object[] {name, format}));
    }

    @ParameterizedTest(name = "{0}.{1}")
    @MethodSource("savedMatrices")
    void theSecondReleasesMatricesReadWhole(String name, String format) throws IOException {
        String json = Files.readString(SECOND.resolve(name + ".json"));
        String command = "convert --format json";
        if (format.equals("latex")) {
            // A formula has neither the name nor the modulus.
            json = json.replaceFirst("\"name\":.*?\",", "");
            List<String> modulus = new Run(0, json, "").values("/modulus/#");
            command += modulus.isEmpty() ? "" : " --modulus " + String.join(",", modulus);
        }
        assertThat(Run.of("", command, SECOND.resolve(name + "." + format)).clean())
                .isEqualTo(json);
    }

    static List<Object[]> savedRuns() throws IOException {
        List<Object[]> runs = new ArrayList<>();
        for (Path release : List.of(FIRST, SECOND)) {
            List<String> commands = Files.readAllLines(release.resolve("commands.txt"));
            List<String> results = Files.readAllLines(release.resolve("results.jsonl"));
            assertThat(results).hasSameSizeAs(commands);
            for (int i = 0; i < commands.size(); i++) {
                runs.add(new Object[] {release.getFileName().toString(), commands.get(i), results.get(i)});
            }
        }
        return runs;
    }

    /** In a saved command, EMPTY is an empty directory and PICTURE a new file. */
    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("savedRuns")
    void everySavedFieldIsStillGiven(String release, String command, String saved, @TempDir Path empty)
            throws IOException {
        List<String> words = Splitter.on(' ')
                .splitToStream(command + " --format json")
                .map(word -> switch (word) {
                    case "EMPTY" -> empty.toString();
                    case "PICTURE" -> empty.resolve("plot.svg").toString();
                    default ->
                        word.matches("[\\w-]+\\.[a-z]+")
                                ? RELEASED.resolve(release).resolve(word).toString()
                                : word;
                })
                .toList();
        String today = Run.with("", words).clean();
        assertThat(new SavedResult(saved).brokenBy(today)).as(today).isEmpty();
    }

    @Test
    void everyCommandStillHasItsOptions() throws IOException {
        List<String> lines = Files.readAllLines(SECOND.resolve("options.txt"));
        assertThat(lines).isNotEmpty().allSatisfy(line -> {
            List<String> words = Splitter.on(' ').splitToList(line);
            String help = Run.of("", words.get(0) + " --help").clean();
            assertThat(words.subList(1, words.size()))
                    .allSatisfy(option -> assertThat(help).containsPattern("(?m)^ +(-\\w, )?" + option + "[=, ]"));
        });
    }

    @Test
    void everySavedRequestIsStillAnswered() throws IOException {
        List<String> saved = Files.readAllLines(SECOND.resolve("replies.jsonl"));
        List<String> today = Run.of(Files.readString(SECOND.resolve("requests.jsonl")), "serve")
                .clean()
                .lines()
                .toList();
        assertThat(today).hasSameSizeAs(saved);
        for (int i = 0; i < saved.size(); i++) {
            assertThat(today.get(i)).startsWith("{\"id\":");
            assertThat(new SavedResult(saved.get(i)).brokenBy(today.get(i)))
                    .as(today.get(i))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'x':{'value':'7','precision':2}                     | 'x':{'value':'32','precision':3},'y':1 |
            'x':{'value':'7','precision':2}                     | 'x':{'value':'12','precision':3}       | /x/value
            'x':{'value':'2','precision':2}                     | 'x':{'value':'2','precision':1}        | /x/value /x/precision
            'x':{'value':['1','2/5'],'precision':1}             | 'x':{'value':['6','7/5'],'precision':2} | /x/value/1
            'matrix':[['1','2']],'precision':1,'precisions':[[1,2]] | 'matrix':[['6','2']],'precision':2 |
            'matrix':[['1','2']],'precision':1,'precisions':[[1,2]] | 'matrix':[['1','2']],'precision':1 | /matrix/0/1
            'U':[['1']],'rank':1                                | 'U':[['2']],'rank':2                   | /rank
            'U':[['1']],'outside':[]                            | 'U':[[1]]                              | /U/0/0 /outside
            'text':'B = 1;'                                     | 'text':'C = 1;'                        | /text
            """)
    void aLaterResultMayOnlyAddFieldsAndDigits(String saved, String later, @Nullable String broken) throws IOException {
        assertThat(String.join(" ", new SavedResult(overQ5(saved)).brokenBy(overQ5(later))))
                .isEqualTo(Strings.nullToEmpty(broken));
    }

    private static String overQ5(String members) {
        return ("{'p':'5'," + members + "}").replace('\'', '"');
    }
}
