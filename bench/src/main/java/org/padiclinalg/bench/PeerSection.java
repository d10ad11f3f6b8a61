package org.padiclinalg.bench;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.padiclinalg.Sample;

/** Random matrices on the default path, beside the best times of PARI/GP and FLINT. */
final class PeerSection {
    private final Table table = new Table(List.of("Work", "Peer", "Its best time", "Cold", "After seven", "Warm"));
    private final Table headline = new Table(List.of("Random matrices", "Against", "Cold", "After seven", "Warm"));
    private final List<String> works = new ArrayList<>();
    private final List<Double> earlyTimes = new ArrayList<>();
    private final List<Double> peerTimes = new ArrayList<>();
    private final Path scratch;

    private PeerSection(Path scratch) {
        this.scratch = scratch;
    }

    static String run(ReportPage report, ReportPage readme, Path scratch) throws IOException, InterruptedException {
        PeerSection section = new PeerSection(scratch);
        Peers peers = new Peers(scratch);
        Workload small = Workload.of("7^10", 300, Sample.UNIFORM);
        Workload precise = Workload.of("41^100", 200, Sample.UNIFORM);
        Workload split = Workload.of("1009^50", 150, Sample.SPLIT);
        Workload large = Workload.of("7^10", 1000, Sample.UNIFORM);
        Optional<Peers.Timing> pari = peers.pari(small);
        section.add("eigen", small, pari);
        section.add("eigen", precise, peers.pari(precise));
        section.add("eigen", split, peers.pari(split));
        section.add("schur", small, pari);
        Optional<Peers.Timing> flint = peers.flint(large);
        section.add("product", large, flint);
        if (System.getProperty("os.arch").equals("amd64")) {
            section.add("product", large, flint, "-XX:UseAVX=2");
        }
        section.add("product", precise, peers.flint(precise));
        if (section.works.isEmpty()) {
            return section.table.toString();
        }
        readme.replace("peers", section.headline.toString());
        Charts.bars(
                report.chart("peers"),
                section.works,
                ImmutableMap.of("padic-linalg, after seven", section.earlyTimes, "PARI or FLINT", section.peerTimes));
        return section.table + "\n![The times above, as bars](charts/peers.svg)\n";
    }

    private void add(String task, Workload workload, Optional<Peers.Timing> peer, String... flags)
            throws IOException, InterruptedException {
        TimedSeries.Times ours = TimedSeries.measure(scratch, task, workload, flags);
        List<Double> times = List.of(ours.cold(), ours.early(), ours.warm());
        String work = "`" + task + "`, " + workload.kind().name().toLowerCase(Locale.ROOT) + ", " + workload
                + (flags.length > 0 ? ", AVX2 only" : "");
        List<String> row = new ArrayList<>(List.of(
                work,
                peer.map(Peers.Timing::peer).orElse("not installed"),
                peer.map(timing -> Table.time(timing.milliseconds())).orElse("")));
        times.forEach(time -> row.add(Table.time(time)
                + peer.map(timing -> ", " + Table.ratio(timing.milliseconds() / time))
                        .orElse("")));
        table.row(row);
        if (peer.isPresent() && flags.length == 0) {
            works.add(task + " " + workload.modulus());
            earlyTimes.add(ours.early());
            peerTimes.add(peer.get().milliseconds());
            Stream<String> ratios =
                    times.stream().map(time -> Table.ratio(peer.get().milliseconds() / time));
            headline.row(
                    Stream.concat(Stream.of(work, peer.get().peer()), ratios).toList());
        }
    }
}
