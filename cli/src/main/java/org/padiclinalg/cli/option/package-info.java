/** Typed options on picocli's programmatic model, which starts far faster than its annotations. */
@NullMarked
package org.padiclinalg.cli.option;

import org.jspecify.annotations.NullMarked;
