/**
 * The proofs that a claim holds for every lift. Nothing here trusts a search: it takes a proposed decomposition or
 * radius, and checks it with products and valuations.
 *
 * <p>Every proof is this one. Let L be a lift, R(t) = (t - L)^-1, and let the other lifts be L + DE with D diagonal and E
 * integral. Then det(t - L - DE) = chi(t) det(1 - RDE). The <em>margin</em> of a circle is the least Gauss valuation on
 * it of an entry of RD. Where it is positive, no lift has an eigenvalue that L does not account for. The manual page on
 * precision has the statements and their proofs.
 */
@NullMarked
package org.padiclinalg.certificate;

import org.jspecify.annotations.NullMarked;
