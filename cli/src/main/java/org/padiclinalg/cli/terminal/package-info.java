/** The streams of the process: messages, the progress bar, and files that are written whole or not at all. */
@NullMarked
package org.padiclinalg.cli.terminal;

import org.jspecify.annotations.NullMarked;
