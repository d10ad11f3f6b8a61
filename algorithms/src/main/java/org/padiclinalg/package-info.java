/**
 * The easy way in: {@link org.padiclinalg.PadicMatrix}, and the records that its methods return. Decompositions are
 * exact for some lift of the input, and values hold for every lift. All types are immutable.
 */
@NullMarked
package org.padiclinalg;

import org.jspecify.annotations.NullMarked;
