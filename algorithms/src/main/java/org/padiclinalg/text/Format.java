package org.padiclinalg.text;

/** The notations that {@link MatrixWriter} prints. {@link MatrixReader} reads a matrix back from each. */
public enum Format {
    /** Aligned columns, for people. */
    TEXT,
    /** JSON on one line, with elements of Q_p as strings. */
    JSON,
    /** PARI/GP. */
    GP,
    /** SageMath. */
    SAGE,
    /** Magma. */
    MAGMA,
    /** Oscar, or Nemo, in Julia. */
    OSCAR,
    /** LaTeX with amsmath. A name does not read back from it. */
    LATEX
}
