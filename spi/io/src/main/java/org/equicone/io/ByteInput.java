package org.equicone.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Opens bytes that may be gzipped, and limits how many come out. */
public final class ByteInput {
    /** The most bytes in a file, after decompression. */
    static final long LARGEST = 16L << 30;

    /** Beyond this size, gzip data may grow by at most {@link #RATIO}. */
    static final long FREE_GROWTH = 256L << 20;

    /** Problem files shrink by 5 to 30 times; data made to exhaust a reader shrink by about 1000. */
    static final int RATIO = 200;

    /** A server may compress a compressed file once more. */
    private static final int LAYERS = 2;

    private static final int BUFFER = 1 << 16;

    private ByteInput() {}

    /** The bytes, decompressed if they begin as gzip data do. Other kinds of archive are refused by name. */
    public static BufferedInputStream open(InputStream bytes) throws IOException {
        Counted source = new Counted(bytes);
        BufferedInputStream in = new BufferedInputStream(source, BUFFER);
        for (int layer = 0; startsWith(peek(in, 2), 0x1f, 0x8b); layer++) {
            if (layer == LAYERS) {
                throw new IOException("it is gzipped more than " + LAYERS + " times over; unpack it first");
            }
            in = new BufferedInputStream(new Inflated(in, source), BUFFER);
        }
        String archive = archive(peek(in, 4));
        if (!archive.isEmpty()) {
            throw new IOException("it holds " + archive + " data, and only gzip is read; unpack it first");
        }
        return in;
    }

    /** A file's bytes as they are; a folder is refused. */
    public static InputStream raw(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder, not a file");
        }
        return Files.newInputStream(file);
    }

    private static String archive(byte[] head) {
        if (startsWith(head, 'P', 'K', 3, 4)) {
            return "zip";
        } else if (startsWith(head, 'B', 'Z', 'h')) {
            return "bzip2";
        } else if (startsWith(head, 0xfd, '7', 'z', 'X')) {
            return "xz";
        } else if (startsWith(head, '7', 'z', 0xbc, 0xaf)) {
            return "7-Zip";
        }
        return startsWith(head, 0x28, 0xb5, 0x2f, 0xfd) ? "Zstandard" : "";
    }

    static byte[] peek(BufferedInputStream in, int count) throws IOException {
        in.mark(count);
        byte[] head = in.readNBytes(count);
        in.reset();
        return head;
    }

    static boolean startsWith(byte[] head, int... signature) {
        for (int k = 0; k < signature.length; k++) {
            if (k == head.length || head[k] != (byte) signature[k]) {
                return false;
            }
        }
        return true;
    }

    /** Counts the bytes that pass, up to the limit on size. */
    private static class Counted extends InputStream {
        private final InputStream in;
        long count;

        Counted(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            count += Math.max(read, 0);
            if (count > LARGEST) {
                throw new IOException("it is larger than the limit of " + (LARGEST >> 30) + " GiB");
            }
            return read;
        }

        /** Gzip looks for a further member only if bytes are said to be there, and a pipe cannot be asked. */
        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    /** Decompresses, up to the limit on growth. */
    private static final class Inflated extends Counted {
        private final Counted source;

        Inflated(InputStream in, Counted source) throws IOException {
            super(gunzip(in));
            this.source = source;
        }

        private static InputStream gunzip(InputStream in) throws IOException {
            try {
                return new GZIPInputStream(in, BUFFER);
            } catch (EOFException | ZipException failure) {
                throw damaged(failure);
            }
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (count > FREE_GROWTH && count > RATIO * source.count) {
                throw new IOException("its gzip data grow to more than " + RATIO
                        + " times their size, which is the limit; if the file is sound, unpack it first");
            }
            try {
                return super.read(buffer, offset, length);
            } catch (EOFException | ZipException failure) {
                throw damaged(failure);
            }
        }

        private static IOException damaged(IOException failure) {
            return new IOException(
                    failure instanceof EOFException
                            ? "the gzip data end early, so the file is truncated"
                            : "the gzip data are damaged (" + failure.getMessage() + ")",
                    failure);
        }
    }
}
