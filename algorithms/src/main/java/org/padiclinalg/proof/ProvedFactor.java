package org.padiclinalg.proof;

import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.polynomial.Polynomial;

/** A monic factor that the chi of every lift has, with its roots in one region. */
public final class ProvedFactor {
    private final ProvedPolynomial polynomial;
    private final Polynomial centred;
    private final Rational margin;
    private final Region region;

    ProvedFactor(ProvedPolynomial polynomial, Polynomial centred, Rational margin, Region region) {
        this.polynomial = polynomial;
        this.centred = centred;
        this.margin = margin;
        this.region = region;
    }

    /** Returns the factor, in t. */
    public ProvedPolynomial polynomial() {
        return polynomial;
    }

    /** Returns the polynomial that was proposed for it, in t less the centre of the region. */
    public Polynomial centred() {
        return centred;
    }

    /** Returns the digits to which each lift has that, on the circle {@link Region#lower}; 0 if there are none. */
    public Rational margin() {
        return margin;
    }

    public Region region() {
        return region;
    }

    public Slope slope() {
        Slope all = region.slope();
        return new Slope(polynomial.degree(), all.value(), all.determined());
    }

    /** Adds other digits of the same factor. */
    ProvedFactor and(ProvedPolynomial same) {
        return new ProvedFactor(polynomial.and(same), centred, margin, region);
    }
}
