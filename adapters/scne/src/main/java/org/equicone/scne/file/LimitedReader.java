package org.equicone.scne.file;

import java.io.IOException;
import java.io.Reader;
import org.equicone.api.InvalidInputException;

/** Bounds the length of a text, and of each token in it, since the parser holds a whole token in memory. */
final class LimitedReader extends Reader {
    static final long MAX_TEXT = 1_000_000_000;
    static final long MAX_TOKEN = 10_000_000;

    private final Reader source;
    private long length;
    private long tokenStart;
    private boolean ended;

    LimitedReader(Reader source) {
        this.source = source;
    }

    void startToken() {
        tokenStart = length;
    }

    /** Whether the parser has asked for more than there is. */
    boolean hasEnded() {
        return ended;
    }

    @Override
    public int read(char[] buffer, int offset, int wanted) throws IOException {
        int count = source.read(buffer, offset, wanted);
        ended = count < 0;
        length += Math.max(0, count);
        if (length > MAX_TEXT) {
            throw new InvalidInputException("the model is longer than the limit of " + MAX_TEXT + " characters");
        } else if (length - tokenStart > MAX_TOKEN) {
            throw new InvalidInputException("a value is longer than the limit of " + MAX_TOKEN + " characters");
        }
        return count;
    }

    /** The source stays open: it is the caller's. */
    @Override
    public void close() {}
}
