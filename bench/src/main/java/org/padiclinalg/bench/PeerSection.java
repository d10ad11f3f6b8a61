package org.padiclinalg.bench;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.padiclinalg.Sample;

/** The headline: the default path beside PARI/GP and FLINT. */
final class PeerSection {
    private static final int SAMPLES = 16;
    private static final int WARM_UP = 6;

    private final Table table = new Table(List.of("Work", "Ours", "Peer", "Its time", "Ratio"));
    private final List<String> works = new ArrayList<>();
    private final List<Double> ourTimes = new ArrayList<>();
    private final List<Double> peerTimes = new ArrayList<>();

    private PeerSection() {}

    static String run(Report report, Path scratch) throws IOException, InterruptedException {
        PeerSection section = new PeerSection();
        Peers peers = new Peers(scratch);
        Workload small = Workload.of("7^10", 300, Sample.UNIFORM);
        Workload precise = Workload.of("41^100", 200, Sample.UNIFORM);
        Workload split = Workload.of("1009^50", 150, Sample.SPLIT);
        Workload large = Workload.of("7^10", 1000, Sample.UNIFORM);
        Optional<Peers.Timing> pari = peers.pari(small);
        section.add("eigen", small, method("eigen", small, SAMPLES), pari);
        section.add("eigen", precise, method("eigen", precise, SAMPLES), peers.pari(precise));
        section.add("eigen", split, method("eigen", split, SAMPLES / 2), peers.pari(split));
        section.add("full Schur", small, method("full", small, SAMPLES), pari);
        for (Workload workload : List.of(large, precise)) {
            double ours = Jmh.kernel(KernelBenchmark.Shape.PRODUCT, Jmh.AUTOMATIC, "vector", workload, WARM_UP / 2);
            section.add("product", workload, ours, peers.flint(workload));
        }
        if (section.works.isEmpty()) {
            return section.table.toString();
        }
        Charts.bars(
                report.chart("peers"),
                section.works,
                ImmutableMap.of("padic-linalg", section.ourTimes, "PARI or FLINT", section.peerTimes));
        return section.table + "\n![The times above, as bars](charts/peers.svg)\n";
    }

    private static double method(String task, Workload workload, int samples) {
        return Jmh.method(task, "lifting", Jmh.AUTOMATIC, workload, samples, WARM_UP);
    }

    private void add(String task, Workload workload, double ours, Optional<Peers.Timing> peer) {
        String work = task + ", " + workload.kind().name().toLowerCase(Locale.ROOT) + ", " + workload;
        peer.ifPresent(timing -> {
            works.add(task + " " + workload.modulus());
            ourTimes.add(ours);
            peerTimes.add(timing.milliseconds());
        });
        table.row(List.of(
                work,
                Table.time(ours),
                peer.map(Peers.Timing::peer).orElse("not installed"),
                peer.map(timing -> Table.time(timing.milliseconds())).orElse(""),
                peer.map(timing -> Table.number(timing.milliseconds() / ours)).orElse("")));
    }
}
