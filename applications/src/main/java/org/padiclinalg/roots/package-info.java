/** The solutions over Q_p of polynomial systems. */
@NullMarked
package org.padiclinalg.roots;

import org.jspecify.annotations.NullMarked;
