package org.equicone.nl;

/** Ends the reading of a sound file that uses what Equicone does not solve. */
final class UnsupportedFeatureException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnsupportedFeatureException(String message) {
        super(message);
    }
}
