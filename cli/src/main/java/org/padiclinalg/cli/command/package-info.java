/** One class for each command: its options, its call of the library, and what it reports. */
@NullMarked
package org.padiclinalg.cli.command;

import org.jspecify.annotations.NullMarked;
