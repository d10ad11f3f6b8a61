/** JMH benchmarks, the peers that they are compared with, and the report that both write. */
@NullMarked
package org.padiclinalg.bench;

import org.jspecify.annotations.NullMarked;
