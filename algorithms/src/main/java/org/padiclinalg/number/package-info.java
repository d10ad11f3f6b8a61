/** Rationals, p-adic numbers that know their precision, and slopes. */
@NullMarked
package org.padiclinalg.number;

import org.jspecify.annotations.NullMarked;
