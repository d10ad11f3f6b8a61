/** Watching a computation. To stop one, interrupt its thread: it throws a {@code CancellationException}. */
@NullMarked
package org.padiclinalg.progress;

import org.jspecify.annotations.NullMarked;
