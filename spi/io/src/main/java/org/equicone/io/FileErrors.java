package org.equicone.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import org.equicone.api.InvalidInputException;

/** Says in words what went wrong with a file, where the JDK's message is often just the file's name. */
public final class FileErrors {
    private FileErrors() {}

    /** The file, if the exception knows it, and the cause. */
    public static String describe(IOException failure) {
        return failure instanceof FileSystemException known && known.getFile() != null
                ? known.getFile() + ": " + reason(failure)
                : reason(failure);
    }

    /** The same mistake, with the file's name before its message. */
    public static InvalidInputException in(Path file, InvalidInputException mistake) {
        return new InvalidInputException(file + ": " + mistake.getMessage(), mistake);
    }

    /** A failure that names the file. One of the file system does already, and keeps its type. */
    public static IOException in(Path file, IOException failure) {
        return failure instanceof FileSystemException
                ? failure
                : new IOException(file + ": " + reason(failure), failure);
    }

    /** The cause alone. */
    public static String reason(IOException failure) {
        String reason = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        if (reason != null) {
            return reason;
        } else if (failure instanceof NoSuchFileException) {
            return "no such file";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof NotDirectoryException || failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return "input or output failed (" + failure.getClass().getSimpleName() + ")";
    }
}
