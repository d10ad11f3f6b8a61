package org.padiclinalg.certificate;

/** Ends a check. The message is the reason, and starts with the place in the line. */
final class InvalidCertificateException extends RuntimeException {
    private static final long serialVersionUID = 1;

    InvalidCertificateException(String place, String reason) {
        super(place + ": " + reason, null, false, false);
    }
}
