/** The characteristic polynomial over Z/p^N in O(n^3) operations, through a Hessenberg form, with no digit lost. */
@NullMarked
package org.padiclinalg.charpoly;

import org.jspecify.annotations.NullMarked;
