package org.padiclinalg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --certificate}, {@code check}, and the certificates that a release wrote. */
class CertificatesTest {
    private static final Path SAVED = Path.of("cli/src/test/resources/released/0.3.0/certificates.jsonl");
    private static final String VALID = "{\"valid\":true}\n";

    /** Returns the saved line of this name. Its witness does not move when the search does. */
    private static String saved(String name) throws IOException {
        return Files.readAllLines(SAVED).stream()
                .filter(line -> line.startsWith("{\"name\":\"" + name + "\""))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyReleasedCertificateIsStillValid() throws IOException {
        int lines = Files.readAllLines(SAVED).size();
        assertThat(lines).isGreaterThan(20);
        assertThat(Run.of("", "check", SAVED).clean()).isEqualTo(VALID.repeat(lines));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1, 2, 3; 5, 10, 7; 0, 25, 4]      | slopes -p 5 -N 8
            [0, 1, 0; 2, 0, 0; 0, 0, 1/5]      | eigen -p 5 -N 8 --extensions --side left
            [0, 1, 1; 1/5, 0, 0; 0, 0, 3]      | eigen -p 5 -N 8 --extensions --exact
            [1, 1; 0, 1]                       | eigen -p 5 -N 8 --exact
            [2 + O(5), O(5^3); O(5^4), 5 + O(5^9)] | charpoly
            [a, 1; 3, a + 1]                   | det -p 3 -N 5 --modulus a^2+1
            [0, 0; 0, 0]                       | eigen -p 2 -N 4
            5*x^3 + x + 25                     | factor -p 5 -N 8
            x^5 + 2*x^4 + x^3                  | factor -p 5 -N 8 --exact
            """)
    void aCertificateIsValidAndVerifyChecksIt(String input, String command) {
        String line = Run.of(input, command + " --certificate --verify").clean();
        assertThat(line).contains("\"verified\":true");
        assertThat(Run.of(line, "check").clean()).isEqualTo(VALID);
        assertThat(Run.of(input, command + " --verify").clean())
                .contains("Verified: the certificate proves every digit");
        assertThat(Run.of(input, command + " --verify --format json").clean()).doesNotContain("certificate");
    }

    @Test
    void aValueMayBeWrittenAsANegativePowerOfTwo() {
        String line = Run.of("[4]", "det -p 2 -N 3 --certificate").clean();
        assertThat(line).contains("\"value\":\"4\"");
        assertThat(Run.of(line.replace("\"4\"", "\"-4\""), "check").clean()).isEqualTo(VALID);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            close eigen   | 'value':'1','precision':6           | 'value':'1','precision':7        | eigenvalues[0]: no disc
            close eigen   | 'vectorPrecision':4                 | 'vectorPrecision':5              | eigenvalues[0].vectorPrecision
            close eigen   | 'vectors':\\[\\['1','\\d+'          | 'vectors':[['1','1'              | eigenvalues[0].vectors: these are not eigenvectors
            close eigen   | 'vectors':\\[\\['1','\\d+'          | 'vectors':[['0','0'              | eigenvalues[0].vectors: the vectors are not orthonormal
            close eigen   | \\{'value':'1'.*?},                 | ``                               | eigenvalues: 1 are listed
            close eigen   | 'value':'26'.*?}                    | 'value':'1','precision':6,'multiplicity':1,'vectors':[],'vectorPrecision':0} | eigenvalues[1]: no disc
            close eigen   | 'potentials':\\[[^]]*]              | 'potentials':[900,-900]          | eigenvalues
            close eigen   | 'columns':\\[\\[[^]]*]              | 'columns':[['1','1']             | eigenvalues
            close eigen   | 'columns':\\[\\[[^]]*]              | 'columns':[['5','5']             | certificate.witness.bases[0]: p^condition
            close eigen   | 'outside':\\[]                      | 'outside':[{'size':1,'slope':'0','determined':true}] | outside
            close eigen   | 'condition':0                       | 'condition':100000000            | certificate.witness.bases[0].condition: checking up to here
            close det     | 'matrix':                           | 'precisions':[[6,5],[6,5]],'matrix': | determinant: the precision 6 is claimed, and 5
            close det     | 'p':'5'(.*)'p':'5'                  | 'p':'25'$1'p':'25'               | certificate.input.p: p = 25 is not prime
            close det     | 'p':'5'                             | 'p':'7'                          | p: this is not the p
            close det     | 'version':1                         | 'version':2                      | certificate.version
            close det     | 'matrix':                           | 'series':'t','matrix':           | certificate.input: the key
            close det     | 'determinant':                      | 'slopes':[],'determinant':       | slopes: a certificate of det
            close det     | 'determinant':                      | 'determinant':1,'determinant':   | character
            close det     | 'shift':0                           | 'shift':1                        | certificate.input.matrix[0][0]: this number is not integral
            close det     | 'shift':0,'precision':6             | 'shift':0,'precision':200000000  | certificate.witness.precision: checking up to here
            close det     | ,\\['0','26']                       | ``                               | certificate.input.matrix: the matrix must be square
            close slopes  | 'slope':'0'                         | 'slope':'1'                      | slopes[0]: what is proved
            close slopes  | 'size':2                            | 'size':1                         | slopes: the sizes add up to 1
            zero slopes   | 'determined':false                  | 'determined':true                | slopes[0]: what is proved
            extension det | 'modulus':\\['1'(.*)'modulus':\\['1' | 'modulus':['2'$1'modulus':['2'  | certificate.input.modulus: the modulus is reducible
            left fields   | 'side':'left'                       | 'side':'right'                   | outside
            left fields   | 'vector':\\[\\['\\d+'               | 'vector':[['77'                  | fields[0].vector: this is not an eigenvector
            exact pieces  | 'multiplicity':2,'matrix':\\[\\['[^']*' | 'multiplicity':2,'matrix':[['390624' | certificate.witness.pieces: the characteristic polynomial
            exact pieces  | null                                | 50                               | certificate.input.matrix: only a matrix of exact entries
            """)
    void aForgeryIsInvalidAndTheReasonNamesItsPlace(String name, String pattern, String replacement, String reason)
            throws IOException {
        Run run = Run.of(saved(name).replaceFirst(pattern.replace('\'', '"'), replacement.replace('\'', '"')), "check");
        assertThat(run.status()).isEqualTo(4);
        assertThat(run.values("/reason")).singleElement().asString().startsWith(reason);
    }

    @Test
    void eachLineOfABatchGetsItsOwnVerdict() {
        String results = Run.of("", "slopes examples/batch.jsonl --certificate").clean();
        Run run = Run.of("{\"p\":\n\n" + results + "[".repeat(100_000) + "\r\n" + results.strip(), "check");
        assertThat(run.status()).isEqualTo(4);
        assertThat(run.values("/valid"))
                .containsExactly("false", "true", "true", "true", "false", "true", "true", "true");
    }

    @Test
    void theBudgetBoundsACheck() throws IOException {
        assertThat(Run.of(saved("close eigen"), "check --budget 1000").out()).contains("past the budget of 1.0e+03");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            det -p 3 -N 4 --certificate --format gp                     | a certificate is written in JSON
            slopes -p 3 -N 4 --modulus a^2+1 --semilinear --certificate | have no certificate
            check --format text                                         | verdicts are written in JSON
            check                                                       | there is no result to check
            """)
    void whatHasNoCertificateIsRefused(String command, String message) {
        Run run = Run.of("", command);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void theServerWritesAndChecksCertificates() {
        String request =
                "{'id':1,'command':'det','options':{'certificate':true},'p':'7','precision':5,'matrix':[[1,2],[3,4]]}"
                        .replace('\'', '"');
        assertThat(Run.of(Run.of(request, "serve").clean(), "check").clean()).isEqualTo(VALID);
        String typed = Run.of(request.replace("\"id\":1", "\"id\":1,\"typed\":true"), "serve")
                .values("/certificate")
                .get(0);
        assertThat(Run.of(typed, "check").clean()).isEqualTo(VALID);
        assertThat(Run.of("{\"id\":2,\"command\":\"check\",\"text\":\"{}\"}", "serve")
                        .clean())
                .isEqualTo("{\"id\":2,\"valid\":false,\"reason\":\"certificate: this is missing\"}\n");
    }
}
