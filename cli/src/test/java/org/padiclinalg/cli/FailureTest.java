package org.padiclinalg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigInteger;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.cli.job.Failure;
import org.padiclinalg.cli.job.Status;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.Similarity;
import org.padiclinalg.text.InputException;
import org.padiclinalg.text.MatrixReader;

class FailureTest {
    @Test
    void aBrokenInvariantIsOurFault() {
        ResidueRing ring = Arithmetic.automatic().ring(BigInteger.TWO, 3);
        List<ThrowingCallable> faults = List.of(
                () -> ring.zero(2, 2).times(ring.zero(3, 3)),
                () -> ring.withPrecision(0),
                () -> ring.zero(-1, 1),
                () -> new BlockForm(Similarity.identity(ring.identity(2)), List.of(3)),
                () -> Integer.parseInt("x"));
        for (ThrowingCallable fault : faults) {
            Throwable thrown = catchThrowable(fault);
            assertThat(thrown).isInstanceOf(IllegalArgumentException.class);
            assertThat(Failure.of(thrown).status()).isEqualTo(Status.FAULT);
        }
    }

    @Test
    void theCommandNamesItsFlagsWhereTheLibraryNamesItsOptions() {
        InputException thrown = catchThrowableOfType(InputException.class, () -> MatrixReader.parse("\n[1, -p]"));
        assertThat(thrown).hasMessageEndingWith("give its value with ReadOptions.withPrime");
        assertThat(List.of(thrown.line(), thrown.column())).containsExactly(2L, 6L);
        assertThat(Failure.of(thrown))
                .isEqualTo(new Failure(
                        Status.REFUSED,
                        "line 2, column 6: 'p' is not a number; if it names the prime, give its value with -p"));
    }
}
