package org.padiclinalg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.padiclinalg.cli.job.Failure;

class RefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 | [1, 2; 3, 4] | ""                                    | a command is needed
            2 | [1, 2; 3, 4] | eigenvalues                           | there is no command 'eigenvalues'
            2 | [1, 2; 3, 4] | eigen -p 6 -N 3                       | prime
            2 | [1, 2; 3, 4] | eigen -p 7                            | -N
            2 | [1, 2; 3, 4] | eigen -p x                            | 'x' is not an integer
            2 | [1, 2; 3, 4] | eigen -p 7 -N 2000000000              | is not between
            2 | [1, 2; 3, 4] | eigen -p 7 -N 40 --backend long       | 2^62
            2 | [1, 2; 3, 4] | eigen -p 7 -N 4 --backend gpu         | choose one of long, radix, bigint
            2 | [1, 2; 3, 4] | schur -p 7 -N 4 --method power        | fast-qr
            2 | [1, 2; 3, 4] | eigen --format xml                    | text, json, gp
            2 | [1, 2; 3, 4] | eigen --threads 0                     | --threads
            2 | [1, 2; 3, 4] | eigen --fields --no-fields            | not both
            2 | [1, 2; 3, 4] | eigen --max-precision 5               | add --exact
            2 | [1, 2; 3, 4] | svd --exact                           | --exact
            2 | [1, 2; 3, 4] | eigen absent.txt                      | cannot read absent.txt: no such file
            2 | [1, 2; 3, 4] | eigen examples                        | cannot read examples
            2 | [1, 2; 3, 4] | eigen one two                         | unexpected argument 'two'
            2 | [1, 2; 3, 4] | det -p 7 -N 3 -o absent/out.txt       | cannot write absent
            2 | [1, 2; 3, 4] | solve -p 7 -N 3                       | --rhs
            2 | [1, 2; 3, 4] | solve -p 7 -N 3 --rhs -               | both
            2 | [1, 2; 3, 4] | newton examples/batch.jsonl --plot -  | batch
            2 | [1, 2; 3, 4] | random -p 7 -N 500000 -n 2            | limit
            2 | [1, 2; 3]    | eigen -p 7 -N 3                       | line 1
            2 | [1, 2]       | eigen -p 7 -N 3                       | square
            3 | [1, 2; 2, 4] | inverse -p 7 -N 3                     | singular
            3 | [1, 1; 0, 1] | eigen -p 7 -N 8 --exact --max-precision 9 | --max-precision
            """)
    void eachRefusalIsOneLineThatNamesItsCause(int status, String input, String line, String cause) {
        Run run = Run.of(input, line);
        assertThat(run.err()).startsWith("padic: ").contains(cause).hasLineCount(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void runningOutOfMemorySaysHowToGiveMore() {
        assertThat(Failure.of(new OutOfMemoryError()).message()).contains("PADIC_JAVA_OPTS=-Xmx");
    }

    @Test
    void aMethodThatIsIgnoredIsNotIgnoredInSilence() {
        assertThat(Run.of("", "det --method power " + Run.CLOSE).err()).contains("--method is ignored");
    }

    @Test
    void everyCommandHasHelpWithAnExampleAndCompletes() {
        String overview = Run.of("", "--help").clean();
        String completion = Run.of("", "completion").clean();
        for (Commands command : Commands.values()) {
            String example = command.create().usage().example();
            assertThat(example).contains("padic " + command.word());
            assertThat(overview).contains(example);
            assertThat(Run.of("", command.word() + " --help").clean()).contains(example);
            assertThat(completion).contains("_picocli_padic_" + command.word());
        }
    }
}
