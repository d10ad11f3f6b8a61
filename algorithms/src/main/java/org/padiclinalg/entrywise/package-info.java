/** Values for a matrix with a precision for each entry. The other packages find them in one lift, and this one keeps what
 * every lift shares. */
@NullMarked
package org.padiclinalg.entrywise;

import org.jspecify.annotations.NullMarked;
