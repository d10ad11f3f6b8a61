package org.example.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Sample;
import org.padiclinalg.Settings;
import org.padiclinalg.Side;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.method.contract.EigenMethodContract;

class InverseIterationTest extends EigenMethodContract {
    @Override
    protected EigenMethod method() {
        return new InverseIteration();
    }

    @ParameterizedTest
    @CsvSource({"UNIFORM,2,64,wrapping", "CLUSTERED,2,40,wrapping", "SPLIT,11,30,bigint", "CLUSTERED,5,20,long"})
    void agreesWithTheDefaultMethod(Sample kind, BigInteger p, int precision, String backend) {
        Settings inverse = Settings.defaults().withMethod("inverse").withBackend(backend);
        for (int seed = 0; seed < 10; seed++) {
            PadicMatrix m = kind.matrix(p, precision, 6, seed);
            assertThat(m.with(inverse).eigen(Side.RIGHT)).isEqualTo(m.eigen(Side.RIGHT));
        }
    }
}
