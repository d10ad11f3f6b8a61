/** What all commands on matrices share: settings, reading, batches, checks, statistics and exit statuses. */
@NullMarked
package org.padiclinalg.cli.job;

import org.jspecify.annotations.NullMarked;
