/** What a command has to say, and its printing in each format. A command states its result once as data, once as prose. */
@NullMarked
package org.padiclinalg.cli.report;

import org.jspecify.annotations.NullMarked;
