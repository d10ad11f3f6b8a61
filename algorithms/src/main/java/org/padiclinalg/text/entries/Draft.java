package org.padiclinalg.text.entries;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Place;

/** A matrix while it is being read: its entries in reading order, its shape so far, and its precision. */
public final class Draft {
    /** How the entries came into the input, which decides what one without O(...) means. */
    public enum Origin {
        /** In code or in a file of data, where it is exact. */
        WRITTEN,
        /** In a list as GP prints it. It is exact, unless a ring in the input caps it. */
        LISTED,
        /** As Magma or Oscar may have printed it. A ring in the input caps it, and with none it is exact only by assumption. */
        DISPLAYED
    }

    private final Scope scope;
    private final RationalMatrix.Builder entries = new RationalMatrix.Builder();
    private final Precision precision;
    private final ExtensionDraft extension;
    private Origin origin = Origin.WRITTEN;
    private int count;
    private int rows;
    private int columns;

    /** The gcd of the numbers of the rows after which lines were left free. */
    private int groupSize;

    public Draft(Scope scope) {
        this.scope = scope;
        precision = new Precision(scope.options());
        extension = new ExtensionDraft(scope);
    }

    public ExtensionDraft extension() {
        return extension;
    }

    public Precision precision() {
        return precision;
    }

    public Origin origin() {
        return origin;
    }

    public void setOrigin(Origin origin) {
        this.origin = origin;
    }

    public int count() {
        return count;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public void add(long value) {
        entries.set(next(), value);
    }

    public void add(Rational value) {
        entries.set(next(), value);
    }

    /** Adds an entry that has these coefficients of the powers of a generator. */
    public void add(Map<Integer, Rational> polynomial, Place place) {
        extension.set(count, polynomial, place);
        add(polynomial.getOrDefault(0, Rational.ZERO));
    }

    /** Makes the next entry that is added the one with this number in reading order. Those never added are zero. */
    public void moveTo(int entry) {
        count = entry;
    }

    /** Sets an entry out of order, once the shape is fixed. */
    public void set(int row, int column, Rational value) {
        entries.set(row * columns + column, value);
    }

    /** Sets the entry across the diagonal from one that is set, with the same precision. */
    public void mirror(int row, int column, Rational value) {
        set(/* row= */ column, /* column= */ row, value);
        precision.mirror(row * columns + column, column * columns + row);
    }

    private int next() {
        if (count == Bounds.MAX_ENTRIES) {
            throw Place.NOWHERE.error(
                    "the matrix is past the limit of " + Bounds.MAX_ENTRIES + " entries; check its size");
        }
        return count++;
    }

    /** Ends the row that began at this place. */
    public void endRow(Place start) {
        int length = count - rows * columns;
        if (rows > 0 && length != columns) {
            throw start.error("row " + (rows + 1) + " has " + length + (length == 1 ? " entry" : " entries")
                    + ", but row 1 has " + columns + "; make the rows equally long, with 0 for a zero");
        }
        shape(rows + 1, length, start);
    }

    /** Notes that an empty line or a comment follows this many rows. */
    public void skipLineAfter(int rowCount) {
        groupSize =
                BigInteger.valueOf(groupSize).gcd(BigInteger.valueOf(rowCount)).intValue();
    }

    /** A free line after every k-th row of a matrix that is not square may as well part several matrices. */
    public void checkGroups(Place start) {
        if (groupSize > 1 && rows != columns && rows % groupSize == 0) {
            throw start.error("free lines part these " + rows + " rows into groups of " + groupSize
                    + ", which may be several matrices; keep one matrix, or remove the free lines");
        }
    }

    public void shape(long rowCount, long columnCount, Place place) {
        Bounds.checkShape(rowCount, columnCount, place);
        rows = (int) rowCount;
        columns = (int) columnCount;
    }

    public Parsed finish(Optional<String> name) {
        RationalMatrix constant = entries.build(rows, columns);
        if (!extension.isPresent(precision.namesExtension())) {
            return settle(name, List.of(constant));
        }
        List<RationalMatrix> coefficients = extension.coefficients(constant);
        extension.definition().capRelativePrecision(precision);
        Parsed parsed = settle(name, coefficients);
        return parsed.over(new Parsed.Unramified(extension.field(parsed.prime(), coefficients), coefficients));
    }

    private Parsed settle(Optional<String> name, List<RationalMatrix> coefficients) {
        if (origin != Origin.WRITTEN) {
            precision.capBareEntries(scope, coefficients);
        }
        return precision.settle(name, coefficients);
    }
}
