/** JSON and JSON Lines, whose strings hold entries like any other format. */
@NullMarked
package org.padiclinalg.text.json;

import org.jspecify.annotations.NullMarked;
