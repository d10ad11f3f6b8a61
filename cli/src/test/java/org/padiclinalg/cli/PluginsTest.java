package org.padiclinalg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.padiclinalg.Settings;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.method.SchurMethod;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.similarity.BlockForm;

class PluginsTest {
    @TempDir
    Path directory;

    /** Returns the Schur form of another matrix. */
    public static final class WrongMethod implements SchurMethod {
        @Override
        public String name() {
            return "wrong";
        }

        @Override
        public BlockForm weakForm(Block m, Listener listener) {
            Block other = m.copy();
            other.diagonal().addScalar(BigInteger.ONE);
            return Settings.defaults()
                    .schurMethods()
                    .named("lifting", SchurMethod::name, "method")
                    .weakForm(other, listener);
        }
    }

    private Path plugins() throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(directory.resolve("methods.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + SchurMethod.class.getName()));
            jar.write(("example.Missing\n" + WrongMethod.class.getName() + "\n").getBytes(UTF_8));
        }
        Files.writeString(directory.resolve("corrupt.jar"), "not a jar");
        return directory;
    }

    @Test
    void brokenPluginsAreNamedAndTheRestAreListed() throws IOException {
        Run run = Run.of("", "backends --format json --plugin-path", plugins());
        assertThat(run.values("/backends/#/name")).containsExactly("long", "radix", "bigint");
        assertThat(run.values("/schurMethods/#")).contains("lifting", "wrong");
        assertThat(run.values("/problems/#"))
                .satisfiesExactly(
                        jar -> assertThat(jar).contains("corrupt.jar"),
                        provider -> assertThat(provider).contains("example.Missing"));
    }

    @Test
    void brokenPluginsDoNotStopACommand() throws IOException {
        Run run = Run.of("", "det " + Run.CLOSE + " --plugin-path", plugins(), "--plugin-path", "absent.jar");
        assertThat(run.err())
                .contains("corrupt.jar", "example.Missing", "absent.jar")
                .hasLineCount(3);
        assertThat(run.out()).contains("26 + O(5^6)");
        assertThat(run.status()).isZero();
    }

    @Test
    void verificationCatchesAWrongMethod() throws IOException {
        Run run = Run.of(
                "",
                "schur --method wrong --verify --format json " + Run.CLOSE + " --plugin-path",
                plugins().resolve("methods.jar"));
        assertThat(run.values("/verified")).containsExactly("false");
        assertThat(run.err()).contains("the result is wrong");
        assertThat(run.status()).isEqualTo(1);
    }
}
