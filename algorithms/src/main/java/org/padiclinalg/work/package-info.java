/**
 * What every long computation shares: who hears of it, what it may spend, and how it raises its working precision.
 */
@NullMarked
package org.padiclinalg.work;

import org.jspecify.annotations.NullMarked;
