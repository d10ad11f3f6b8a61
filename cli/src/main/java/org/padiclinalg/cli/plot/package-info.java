/** Pictures of results, as SVG. */
@NullMarked
package org.padiclinalg.cli.plot;

import org.jspecify.annotations.NullMarked;
