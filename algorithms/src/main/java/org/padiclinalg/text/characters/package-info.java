/** The first stage of reading: bytes become characters, each with its place, and a fault names that place. */
@NullMarked
package org.padiclinalg.text.characters;

import org.jspecify.annotations.NullMarked;
