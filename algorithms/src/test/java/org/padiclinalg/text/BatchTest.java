package org.padiclinalg.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    private static final String GOOD = "{\"name\": \"good\", \"p\": 7, \"precision\": 3, \"matrix\": [[1, 2]]}";

    private static List<MatrixReader.Item> items(String text) throws IOException {
        List<MatrixReader.Item> items = new ArrayList<>();
        try (MatrixReader reader = Samples.open(text, ReadOptions.defaults())) {
            assertThat(reader.isBatch()).isTrue();
            for (var item = reader.next(); item.isPresent(); item = reader.next()) {
                items.add(item.get());
            }
        }
        return items;
    }

    @ParameterizedTest
    @ValueSource(strings = {"garbage", "{\"p\": 7, \"matrix\": [[1,", "{\"name\": \"open", "[1, 2]", "{}", "null"})
    void aBadFirstLineDoesNotStopTheRest(String bad) throws IOException {
        List<MatrixReader.Item> items = items(bad + "\n\n" + GOOD + "\r\n");
        assertThat(items).extracting(MatrixReader.Item::line).containsExactly(1L, 3L);
        assertThatThrownBy(items.get(0)::parse)
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("line 1,");
        assertThat(items.get(1).parse().matrix()).isEqualTo(Samples.matrix(3, "1 2"));
    }

    @Test
    void theNameOfAFailingLineSurvives() throws IOException {
        MatrixReader.Item item = items(GOOD + "\n{\"matrix\": [[1], [2, 3]], \"name\": \"ragged\"}")
                .get(1);
        assertThatThrownBy(item::parse).hasMessageStartingWith("line 2, column 18: row 2");
        assertThat(item.name()).contains("ragged");
    }

    @Test
    void linesTooLongToHoldAreStillItems() throws IOException {
        String start = "{\"p\": 7, \"precision\": 3, \"matrix\": [[" + "1234567, ".repeat(150_000);
        List<MatrixReader.Item> items = items(start + "\n" + start + "1]]}\n" + start + "x]]}\n" + GOOD);
        assertThat(items).hasSize(4);
        assertThatThrownBy(items.get(0)::parse).isInstanceOf(InputException.class);
        assertThat(items.get(1).parse().entries().columns()).isEqualTo(150_001);
        assertThatThrownBy(items.get(2)::parse).hasMessageStartingWith("line 3,");
        assertThat(items.get(3).name()).contains("good");
    }

    @Test
    void indentedObjectsAreABatchToo() throws IOException {
        String indented = GOOD.replace("{", "{\n  ").replace("}", "\n}\n");
        assertThat(items(indented.repeat(3)))
                .hasSize(3)
                .allSatisfy(item -> assertThat(item.parse().name()).contains("good"));
    }

    @Test
    void everyItemMovesTheReaderOn() throws IOException {
        MatrixReader reader = Samples.open("{\n\"matrix\": [[1]]\n}\n`stray", Samples.FLAGS);
        assertThat(reader.next()).isPresent();
        assertThatThrownBy(reader.next().orElseThrow()::parse).isInstanceOf(InputException.class);
        assertThat(reader.next()).isEmpty();
    }

    @Test
    void oneLineIsABatchOnlyIfForced() throws IOException {
        byte[] line = (GOOD + "\n").getBytes(StandardCharsets.UTF_8);
        assertThat(MatrixReader.open(new ByteArrayInputStream(line), Samples.FLAGS)
                        .isBatch())
                .isFalse();
        MatrixReader forced = MatrixReader.openBatch(new ByteArrayInputStream(line), Samples.FLAGS);
        assertThat(forced.isBatch()).isTrue();
        assertThat(forced.next()).isPresent();
        assertThat(forced.next()).isEmpty();
    }

    @Test
    void readsLittleAheadOfTheItem() throws IOException {
        byte[] lines = (GOOD + "\n").repeat(10_000).getBytes(StandardCharsets.UTF_8);
        InputStream stream = new ByteArrayInputStream(lines);
        assertThat(MatrixReader.open(stream, Samples.FLAGS).next()).isPresent();
        assertThat(lines.length - stream.available()).isLessThan(1 << 16);
    }

    @Test
    void aBatchIsNotOneMatrix() {
        assertThatThrownBy(() -> MatrixReader.parse(GOOD + "\n" + GOOD)).hasMessageContaining("a second input");
    }
}
