package org.equicone.scne.file;

import org.equicone.api.InvalidInputException;

/** A mistake in well-formed JSON, on its way up to the entry that can tell whose it is. */
final class JsonFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String place;

    JsonFault(String line, String path, String cause) {
        super(cause);
        place = path.isEmpty() ? line : line + ", " + path;
    }

    /** The final error, with the name of the firm, market or link if it is not empty. */
    InvalidInputException of(String owner) {
        return new InvalidInputException(place + (owner.isEmpty() ? "" : " (" + owner + ")") + ": " + getMessage());
    }
}
