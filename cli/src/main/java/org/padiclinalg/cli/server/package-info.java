/** {@code padic serve}: any command for each line of JSON, in one process. */
@NullMarked
package org.padiclinalg.cli.server;

import org.jspecify.annotations.NullMarked;
