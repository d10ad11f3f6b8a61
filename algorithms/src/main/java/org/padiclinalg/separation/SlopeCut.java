package org.padiclinalg.separation;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Comparators;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.NewtonPolygon.Segment;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.separation.MarginEstimate.Gap;
import org.padiclinalg.work.LocalRings;
import org.padiclinalg.work.WorkingPrecision;
import org.padiclinalg.work.WorkingPrecision.Attempt;

/** Cuts a block along circles about zero that have a positive margin, so that the annuli of the pieces are disjoint. */
public final class SlopeCut {
    /** One error misses the worst direction once in p times, and a survey costs a fraction of a proposal. */
    private static final int MORE_SURVEYS = 4;

    private SlopeCut() {}

    /** Cuts along every such circle. */
    public static Cut of(Survey survey) {
        return of(survey, MORE_SURVEYS);
    }

    /** More surveys save time, and do not change the answer. */
    static Cut of(Survey survey, int moreSurveys) {
        Proposal all = new Proposal(survey, survey.estimate().gaps());
        List<Gap> likely = all.withoutRefuted(moreSurveys);
        return (likely.equals(all.gaps) ? all : new Proposal(survey, likely))
                .proved()
                .cut();
    }

    /** Cuts the slopes up to a bound from those above it, if it can. All may be on one side. */
    public static Optional<Cut> at(Survey survey, Rational bound) {
        Enclosure whole = survey.enclosure();
        List<Segment> sides = survey.estimate().sides();
        int outside = sides.stream()
                .filter(side -> side.slope().compareTo(bound) <= 0)
                .mapToInt(Segment::length)
                .sum();
        List<Gap> gap = survey.estimate().gaps().stream()
                .filter(candidate -> candidate.outside() == outside)
                .toList();
        Optional<Cut> cut;
        if (outside == whole.size()) {
            Annulus annulus = Annulus.of(
                    whole, sides.get(0).slope(), sides.get(sides.size() - 1).slope(), survey.listener());
            Piece piece = new Piece(whole.ring().identity(whole.size()), whole, annulus);
            cut = Optional.of(new Cut(List.of(piece), Optional.empty()));
        } else {
            cut = Optional.of(new Proposal(survey, gap))
                    .filter(found -> found.doubtful.isEmpty())
                    .map(Proposal::cut);
        }
        return cut.filter(found -> found.pieces().stream()
                .map(Piece::annulus)
                .allMatch(annulus -> annulus.outer().compareTo(bound) > 0
                        || annulus.inner()
                                .filter(inner -> inner.compareTo(bound) <= 0)
                                .isPresent()));
    }

    /** Decomposes one lift at every likely gap, if there is one. Other lifts need not part there, so nothing is bounded. */
    public static Optional<DirectSum> ofOneLift(Survey survey) {
        return Optional.of(survey.estimate().gaps())
                .filter(gaps -> !gaps.isEmpty())
                .map(gaps -> decompose(survey, gaps));
    }

    /** Returns how many eigenvalues there are up to the end of each group. */
    private static IntList ends(Survey survey, List<Gap> gaps) {
        IntList ends = IntArrayList.toList(gaps.stream().mapToInt(Gap::outside));
        ends.add(survey.enclosure().size());
        return ends;
    }

    private static DirectSum decompose(Survey survey, List<Gap> gaps) {
        Enclosure whole = survey.enclosure();
        boolean determined = survey.endsInSlope(gaps.get(gaps.size() - 1).outside());
        return WorkingPrecision.raise(
                whole.ring(),
                whole.size(),
                survey.workingDigits(gaps),
                digits -> SlopeSubspaces.of(
                                survey.form(),
                                survey.minors(digits),
                                ends(survey, gaps),
                                determined,
                                LocalRings.withPrecision(whole.ring(), digits),
                                survey.listener())
                        .map(subspaces -> DirectSum.check(whole, subspaces))
                        .orElseGet(Attempt::tooFewDigits));
    }

    /** A decomposition at some gaps, and those of them that its annuli do not bear out. */
    private static final class Proposal {
        private final Survey survey;
        private final List<Gap> gaps;
        private final IntList ends;
        private final List<Optional<Piece>> pieces = new ArrayList<>();
        private final List<Gap> doubtful = new ArrayList<>();
        private final Optional<DirectSum> directSum;

        Proposal(Survey survey, List<Gap> gaps) {
            this.survey = survey;
            this.gaps = gaps;
            Enclosure whole = survey.enclosure();
            ends = ends(survey, gaps);
            if (gaps.isEmpty()) {
                directSum = Optional.empty();
                pieces.add(Optional.of(new Piece(whole.ring().identity(whole.size()), whole, annulus(whole, 0))));
                return;
            }
            DirectSum sum = decompose(survey, gaps);
            directSum = Optional.of(sum);
            for (Optional<DirectSum.Summand> summand : sum.summands()) {
                int group = pieces.size();
                pieces.add(summand.map(
                        part -> new Piece(part.basis(), part.enclosure(), annulus(part.enclosure(), group))));
            }
            List<Optional<Rational>> outers = leastOuters();
            Optional<Rational> inner = Optional.of(Rational.ZERO);
            for (int j = 0; j < gaps.size(); j++) {
                Optional<Rational> own =
                        pieces.get(j).flatMap(piece -> piece.annulus().inner());
                inner = inner.flatMap(sofar -> own.map(radius -> Comparators.max(sofar, radius)));
                Optional<Rational> outer = outers.get(j + 1);
                if (inner.isEmpty() || outer.isEmpty() || inner.get().compareTo(outer.get()) >= 0) {
                    doubtful.add(gaps.get(j));
                }
            }
        }

        /** Entry j bounds the valuations in the pieces from j on. */
        private List<Optional<Rational>> leastOuters() {
            List<Optional<Rational>> outers = new ArrayList<>();
            pieces.forEach(
                    piece -> outers.add(piece.map(known -> known.annulus().outer())));
            for (int j = outers.size() - 2; j >= 0; j--) {
                Optional<Rational> later = outers.get(j + 1);
                outers.set(j, outers.get(j).flatMap(own -> later.map(radius -> Comparators.min(own, radius))));
            }
            return outers;
        }

        private Annulus annulus(Enclosure part, int group) {
            List<Segment> sides = survey.sides(group == 0 ? 0 : ends.getInt(group - 1), ends.getInt(group));
            Listener listener = survey.context().listenerFor(part.matrix());
            return Annulus.of(
                    part, sides.get(0).slope(), sides.get(sides.size() - 1).slope(), listener);
        }

        /** Returns the gaps, less the doubtful ones that have no positive margin on some other error. */
        List<Gap> withoutRefuted(int surveys) {
            List<Gap> likely = new ArrayList<>(gaps);
            for (int seed = 1; seed <= surveys && !Collections.disjoint(likely, doubtful); seed++) {
                Survey other = Survey.of(survey.enclosure(), seed, survey.context());
                IntList places = ends(other, other.estimate().gaps());
                likely.removeIf(gap -> doubtful.contains(gap) && !places.contains(gap.outside()));
            }
            return likely;
        }

        /** Two pieces that should be one spoil the bounds of their neighbours, but a cut in two is judged exactly. */
        Proposal proved() {
            List<Gap> proved = gaps.stream()
                    .filter(gap -> !doubtful.contains(gap)
                            || (gaps.size() > 1 && new Proposal(survey, List.of(gap)).doubtful.isEmpty()))
                    .toList();
            return doubtful.isEmpty() ? this : new Proposal(survey, proved);
        }

        Cut cut() {
            checkState(doubtful.isEmpty(), "cuts that hold one by one fail together");
            return new Cut(pieces.stream().map(Optional::orElseThrow).toList(), directSum);
        }
    }
}
