package org.padiclinalg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RehearsalTest {
    /** The rehearsal discards its output, so a run that is refused would train nothing, unnoticed. */
    @Test
    void everySpectralRunSucceeds() {
        assertThat(Rehearsal.spectralRuns())
                .allSatisfy(
                        run -> assertThat(run.execute()).as("%s", run.args()).isZero());
    }
}
