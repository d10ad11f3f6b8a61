package org.padiclinalg.certificate;

import static org.padiclinalg.work.Valuations.INFINITE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.PolynomialInput;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.Lifts;

/** The input of a certificate: a table of numbers, each with a precision. */
final class GivenMatrix {
    private final Scalars scalars;
    private final Element place;
    private final List<List<Element>> entries;
    private final int columns;

    /** {@code INFINITE} for an exact entry. */
    private final long[][] precisions;

    private final boolean transposed;

    private GivenMatrix(Scalars scalars, Element place, long precision, Optional<Element> table, boolean transposed) {
        this.scalars = scalars;
        this.place = place;
        this.transposed = transposed;
        List<Element> rows = place.givenItems();
        columns = rows.isEmpty() ? 0 : rows.get(0).items().size();
        entries = rows.stream().map(row -> row.items(columns)).toList();
        scalars.costs().keep(place, Costs.OVERHEAD * rows.size() * columns);
        precisions = new long[rows.size()][columns];
        Arrays.stream(precisions).forEach(row -> Arrays.fill(row, precision));
        table.map(own -> own.items(rows.size()))
                .ifPresent(own -> Arrays.setAll(
                        precisions,
                        i -> own.get(i).items(columns).stream()
                                .mapToLong(digits -> digits.isNull() ? INFINITE : digits.intValue())
                                .toArray()));
    }

    /** Reads {@code certificate.input}, or its transpose. */
    static GivenMatrix of(Element input, Scalars scalars, boolean transposed) {
        GivenMatrix m = new GivenMatrix(
                scalars,
                input.get("matrix"),
                input.get("precision").intValue(),
                Optional.of(input.get("precisions")).filter(Element::isPresent),
                transposed);
        Element width = input.get("columns");
        width.require(!width.isPresent() || width.intValue() == m.columns, "this is not the length of a row");
        return m;
    }

    /** Reads the rows of an exact matrix. */
    static GivenMatrix exact(Element rows, Scalars scalars) {
        return new GivenMatrix(scalars, rows, INFINITE, Optional.empty(), false);
    }

    Scalars scalars() {
        return scalars;
    }

    /** Returns the size of a matrix that must be square. */
    int size() {
        place.require(entries.size() == columns, "the matrix must be square, and is %s x %s", entries.size(), columns);
        return columns;
    }

    /** Returns the least precision, which is {@code INFINITE} if all entries are exact. */
    long least() {
        return Arrays.stream(precisions).flatMapToLong(Arrays::stream).reduce(INFINITE, Math::min);
    }

    /** Returns the lifts of Definition 1, for the {@code shift} and the {@code precision} of a witness. */
    Input input(Element witness) {
        int n = size();
        int shift = witness.get("shift").intValue();
        Element cap = witness.get("precision");
        int largest = cap.atLeast(1);
        witness.get("shift").require(least() >= shift, "this is above the precision %s of an entry", least());
        Block lift = block(cap, shift, largest);
        scalars.costs().keep(cap, scalars.costs().bytes((double) n * n, largest) + (double) Long.BYTES * n * n);
        long[][] table = new long[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                table[i][j] = Math.min(largest, (transposed ? precisions[j][i] : precisions[i][j]) - shift);
            }
        }
        return Input.of(lift, table, shift);
    }

    /** Returns M / p^shift modulo p^digits, with each entry reduced to its own digits. */
    Block block(Element asker, long shift, long digits) {
        int n = size();
        scalars.costs().step(asker, (double) n * n, 0, (double) digits);
        ResidueRing ring = scalars.ring(asker, digits);
        Block block = ring.zero(n, n);
        Block asGiven = transposed ? block.transposed() : block;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                asGiven.set(
                        i,
                        j,
                        scalars.scalar(entries.get(i).get(j), ring, shift, Math.min(digits, precisions[i][j] - shift)));
            }
        }
        return block;
    }

    /** Returns the lifts of Lemma 13, for a row of coefficients over Q_p. */
    PolynomialInput polynomial(Element witness) {
        place.require(entries.size() == 1 && columns > 1, "a polynomial is one row of at least two coefficients");
        int shift = witness.get("shift").intValue();
        Element cap = witness.get("precision");
        int largest = cap.atLeast(1);
        Costs costs = scalars.costs();
        List<Rational> values = entries.get(0).stream().map(scalars::fraction).toList();
        double[] bits = new double[columns];
        Arrays.setAll(
                bits,
                k -> values.get(k).numerator().bitLength()
                        + values.get(k).denominator().bitLength()
                        + costs.bits(precisions[0][k] == INFINITE ? 0 : Math.abs((double) precisions[0][k])));
        for (int k = 0; k < columns; k++) {
            // Each coefficient is divided by the leading one and a power of p, and the fraction is taken into the ring.
            double length = bits[k] + bits[columns - 1] + costs.bits((columns - k) * Math.abs((double) shift));
            costs.spend(entries.get(0).get(k), Costs.gcd(length));
            costs.spend(cap, Costs.gcd(costs.bits(largest)));
        }
        costs.step(cap, columns, 0, largest);
        ResidueRing ring = scalars.ring(cap, largest);
        return place.apply(() -> new PolynomialInput(
                new EntrywiseMatrix(
                        scalars.prime(),
                        1,
                        columns,
                        largest,
                        (i, k) -> new EntrywiseMatrix.Entry(
                                values.get(k), precisions[0][k] == INFINITE ? Lifts.EXACT : (int) precisions[0][k])),
                shift,
                ring));
    }

    /** Returns the entries of a square matrix over Q_p, which must be exact. */
    RationalMatrix rationals() {
        int n = size();
        place.require(least() == INFINITE, "only a matrix of exact entries has pieces");
        RationalMatrix.Builder values = new RationalMatrix.Builder();
        for (int e = 0; e < n * n; e++) {
            values.set(e, scalars.fraction(entries.get(e / n).get(e % n)));
        }
        return values.build(n, n);
    }
}
