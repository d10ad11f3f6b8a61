/**
 * What every lift shares: slopes, eigenvalues, projectors and the digits of chi, read from certified cuts.
 */
@NullMarked
package org.padiclinalg.spectrum;

import org.jspecify.annotations.NullMarked;
