package org.padiclinalg.schur;

import java.math.BigInteger;

/**
 * Eigenvalues that the precision cannot separate.
 *
 * @param centre their mean in one lift
 * @param count how many
 */
record Cluster(BigInteger centre, int count) {}
