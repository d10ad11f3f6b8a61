package org.padiclinalg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
    private static final String MATRIX = "\"p\":7,\"precision\":3,\"matrix\":[[1,2],[3,4]]";
    private static final String DET = "{\"id\":2,\"command\":\"det\"," + MATRIX + "}";
    private static final String DET_REPLY =
            "{\"id\":2,\"p\":\"7\",\"precision\":3,\"determinant\":{\"value\":\"341\",\"precision\":3}}";

    /** Hours of work. */
    private static final String SLOW =
            "\"command\":\"random\",\"options\":{\"p\":7,\"N\":100000,\"n\":100,\"kind\":\"split\"}}";

    private static List<String> serve(String requests, String... options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String[] args = Stream.concat(Stream.of("serve"), Stream.of(options)).toArray(String[]::new);
        assertThat(Main.run(
                        args, new ByteArrayInputStream(requests.getBytes(UTF_8)), out, OutputStream.nullOutputStream()))
                .isZero();
        return out.toString(UTF_8).lines().toList();
    }

    @Test
    void answersInOrderWithEachId() {
        List<String> ids = IntStream.range(0, 600)
                .mapToObj(k -> k % 2 == 0 ? "" + k : "\"a\\\"" + k + "\"")
                .toList();
        List<String> replies = serve(
                ids.stream().map(id -> DET.replace("\"id\":2", "\"id\":" + id)).collect(joining("\r\n\n")));
        assertThat(replies)
                .isEqualTo(ids.stream()
                        .map(id -> DET_REPLY.replace("\"id\":2", "\"id\":" + id))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"id":1,"command":"det"                                        | bad-request
            {"id":1}                                                       | bad-request
            {"id":1,"command":"dot"}                                       | bad-request
            {"id":1,"command":"serve"}                                     | bad-request
            {"id":1,"command":"det","protocol":2}                          | bad-request
            {"options":{"side":[1,[2]]},"command":"eigen","id":1}          | bad-request
            {"id":1,"command":"det","options":{"output":"a.txt"}}          | bad-request
            {"id":1,"command":"det","text":"[1, 2] + O(7^2)"}              | bad-input
            {"id":1,"command":"solve","text":"[1 + O(7)]","options":["--rhs","-"]} | bad-input
            {"id":1,"command":"inverse","text":"[O(7^2)]"}                 | no-answer
            """)
    void aFailureHasACodeAndTheNextIsServed(String request, String code) {
        List<String> replies = serve(request + "\n" + DET);
        assertThat(replies).hasSize(2).endsWith(DET_REPLY);
        assertThat(replies.get(0)).startsWith("{\"id\":1,\"error\":").endsWith("\"code\":\"" + code + "\"}");
    }

    @Test
    void cancelsRunningAndWaitingRequests() {
        String cancels =
                "{\"id\":3,\"command\":\"cancel\"}\n{\"id\":1,\"command\":\"cancel\"}\n{\"id\":9,\"command\":\"cancel\"}\n";
        String cancelled = ",\"error\":\"the request was cancelled\",\"code\":\"cancelled\"}";
        assertThat(serve("{\"id\":1," + SLOW + "\n{\"id\":3," + SLOW + "\n" + cancels + DET))
                .containsExactly("{\"id\":3" + cancelled, "{\"id\":1" + cancelled, DET_REPLY);
    }

    @Test
    void withoutDrainingItDropsItsWork() {
        assertThat(serve("{\"id\":1," + SLOW + "\n" + DET, "--no-drain")).doesNotContain(DET_REPLY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[\"5\",11]", "[[5],[11]]", "\"[5, 11]~\"", "{\"p\":7,\"precision\":3,\"matrix\":[[5],[11]]}"})
    void aSecondMatrixComesWithTheRequest(String rhs) {
        assertThat(serve("{\"id\":1,\"command\":\"solve\",\"typed\":true,\"rhs\":" + rhs + "," + MATRIX + "}")
                        .get(0))
                .contains("\"solution\":{\"$matrix\":[[\"1\"],[\"2\"]],\"columns\":1,\"precision\":3}");
    }

    @Test
    void progressComesFirstAndAPlotInTheReply() {
        List<String> replies =
                serve("{\"id\":1,\"command\":\"slopes\",\"progress\":true,\"options\":{\"plot\":true}," + MATRIX + "}");
        assertThat(replies.get(0)).startsWith("{\"id\":1,\"progress\":{\"stage\":");
        assertThat(replies.get(replies.size() - 1)).contains("\"slopes\":[", "\"svg\":\"<");
    }

    @Test
    void aTextMayComeInPieces() {
        String request = "{\"id\":1,\"command\":\"random\",\"options\":{\"p\":7,\"N\":3000,\"n\":2,\"format\":\"gp\"}";
        List<String> replies = serve(request + ",\"pieces\":true}");
        List<String> pieces = new Run(0, String.join("\n", replies), "").values("/piece");
        assertThat(replies).hasSize(pieces.size() + 1).endsWith("{\"id\":1}");
        assertThat(pieces).hasSize(4).allMatch(piece -> piece.length() <= 4097);
        assertThat(new Run(0, serve(request + "}").get(0), "").values("/text"))
                .containsExactly(String.join("", pieces));
    }
}
