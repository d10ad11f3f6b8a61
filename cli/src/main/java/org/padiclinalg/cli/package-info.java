/** The {@code padic} command: its entry point and the table of its commands. No class here is a public API. */
@NullMarked
package org.padiclinalg.cli;

import org.jspecify.annotations.NullMarked;
