package org.padiclinalg.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import org.junit.jupiter.api.Test;

class CutoffsTest {
    /** The POM runs the main properties once more with every cutoff at 1. This fails if its list has missed one. */
    @Test
    void theSecondRunMovesEveryCutoff() throws IllegalAccessException {
        assertThat(Cutoffs.class.getFields()).isNotEmpty();
        for (Field cutoff : Cutoffs.class.getFields()) {
            assertThat(cutoff.getInt(null) == 1)
                    .as(cutoff.getName())
                    .isEqualTo(Boolean.getBoolean("padic.cutoffs.least"));
        }
    }
}
