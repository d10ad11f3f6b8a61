/** The tests that every method must pass. They are published in the test jar, and use the exported API alone. */
@NullMarked
package org.padiclinalg.method.contract;

import org.jspecify.annotations.NullMarked;
