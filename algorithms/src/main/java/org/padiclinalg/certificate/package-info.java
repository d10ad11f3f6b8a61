/**
 * Certificates, in the format of docs/certificates.md: writing a witness, and checking the claims of a result against one. The
 * checker applies the package {@code proof} to what it reads, and searches for nothing.
 */
@NullMarked
package org.padiclinalg.certificate;

import org.jspecify.annotations.NullMarked;
