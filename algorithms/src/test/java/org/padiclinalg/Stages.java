package org.padiclinalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.padiclinalg.progress.Listener;

/** Notes what a computation reports. */
final class Stages implements Listener {
    final Set<String> names = new LinkedHashSet<>();
    final List<String> shortfalls = new ArrayList<>();

    @Override
    public void progress(String stage, int done, int total) {
        assertThat(done).as(stage).isBetween(0, total);
        names.add(stage);
    }

    @Override
    public void limited(String shortfall) {
        shortfalls.add(shortfall);
    }
}
