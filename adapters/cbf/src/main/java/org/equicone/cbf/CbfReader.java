package org.equicone.cbf;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import org.equicone.api.InvalidInputException;
import org.equicone.io.ByteInput;
import org.equicone.io.FileErrors;
import org.equicone.io.TextInput;

/**
 * Reads CBF of versions 1 to 4, plain or gzipped, in any Unicode encoding. Semidefinite cones are
 * refused by name and line. A reader is immutable.
 *
 * <pre>{@code
 * CbfInstance instance = CbfReader.create().read(file).get(0);
 * CbfSolution solution = instance.solution(solver.solve(instance.program()));
 * }</pre>
 */
public final class CbfReader {
    private final boolean relaxIntegers;

    private CbfReader(boolean relaxIntegers) {
        this.relaxIntegers = relaxIntegers;
    }

    /** {@return a reader that refuses integer variables} */
    public static CbfReader create() {
        return new CbfReader(false);
    }

    /**
     * {@return this reader with another rule for integer variables}
     *
     * @param relax whether to treat them as continuous instead of refusing the file
     */
    public CbfReader withRelaxedIntegers(boolean relax) {
        return new CbfReader(relax);
    }

    /**
     * {@return the instances of a file: one, and a further one for each {@code CHANGE}}
     *
     * @param file the file
     * @throws IOException if it cannot be read or decompressed
     * @throws InvalidInputException if it is malformed, or uses what is not supported; the message gives the line
     */
    public List<CbfInstance> read(Path file) throws IOException {
        try (InputStream bytes = ByteInput.raw(file)) {
            return read(bytes, file.toString());
        }
    }

    /**
     * {@return the instances in a stream, which is read to its end and left open}
     *
     * @param bytes the stream
     * @param name what error messages call it
     * @throws IOException if it cannot be read or decompressed
     * @throws InvalidInputException if it is malformed, or uses what is not supported; the message gives the line
     */
    public List<CbfInstance> read(InputStream bytes, String name) throws IOException {
        Reader text;
        try {
            text = TextInput.open(bytes);
        } catch (IOException failure) {
            throw new IOException(name + ": " + FileErrors.reason(failure), failure);
        }
        CbfLines lines = new CbfLines(name, text);
        CbfDraft draft = new CbfDraft(lines);
        new CbfParser(lines, draft).parse();
        return draft.instances(relaxIntegers);
    }
}
