package org.equicone.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Decodes UTF-8, and takes each byte that is not UTF-8 as the Latin-1 character of that number. */
final class Latin1Fallback extends CharsetDecoder {
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

    Latin1Fallback() {
        super(StandardCharsets.UTF_8, 1, 1);
        onMalformedInput(CodingErrorAction.REPLACE);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        CoderResult result = utf8.decode(in, out, false);
        while (result.isError()) {
            if (!out.hasRemaining()) {
                return CoderResult.OVERFLOW;
            }
            out.put((char) Byte.toUnsignedInt(in.get()));
            result = utf8.decode(in, out, false);
        }
        return result;
    }
}
