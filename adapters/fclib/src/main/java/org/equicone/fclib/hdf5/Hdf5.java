package org.equicone.fclib.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.filter.PipelineFilterWithData;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.equicone.api.InvalidInputException;
import org.equicone.io.ByteInput;

/** Arrays of numbers from an HDF5 file. This is the one class that touches jHDF, and it rewords that library's errors. */
public final class Hdf5 {
    /** The most bytes in a file, after any gunzipping: about what an array holds. */
    private static final int LIMIT = 2_000_000_000;

    /** More than the best ratio of deflate; a dataset that claims more is not allocated. */
    private static final int EXPANSION = 1100;

    /** The filters that need no native code: deflate, shuffle, a checksum, and LZF. */
    private static final Set<Integer> FILTERS = Set.of(1, 2, 3, 32000);

    private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1a, '\n'};
    private static final int FIRST_USER_BLOCK = 512;

    private final Group root;
    private final int length;

    private Hdf5(Group root, int length) {
        this.root = root;
        this.length = length;
    }

    /** Reads the whole file into memory, so that nothing stays open or mapped. */
    public static Hdf5 open(Path file) throws IOException {
        byte[] bytes;
        try (InputStream raw = ByteInput.raw(file);
                InputStream in = ByteInput.open(raw)) {
            bytes = in.readNBytes(LIMIT);
            if (in.read() >= 0) {
                throw new InvalidInputException("the file has more than " + LIMIT + " bytes, which is the limit");
            }
        }
        requireSignature(bytes);
        return new Hdf5(guarded("the file", () -> HdfFile.fromBytes(bytes)), bytes.length);
    }

    public boolean has(String path) {
        return guarded(path, () -> find(path).isPresent());
    }

    /** Whether a dataset is declared, but has no data. */
    public boolean isUnwritten(String path) {
        return guarded(path, () -> dataset(path).isEmpty());
    }

    /** A dataset of any numeric type and shape. */
    public double[] numbers(String path) {
        return guarded(path, () -> {
            Dataset dataset = dataset(path);
            if (dataset.isEmpty() && dataset.getSize() > 0) {
                throw new InvalidInputException(path + " is declared, but was never written");
            }
            requireReadable(path, dataset);
            return toNumbers(path, dataset.getDataFlat());
        });
    }

    int[] integers(String path) {
        double[] numbers = numbers(path);
        int[] integers = new int[numbers.length];
        for (int k = 0; k < numbers.length; k++) {
            integers[k] = (int) numbers[k];
            if (integers[k] != numbers[k]) {
                throw new InvalidInputException(path + "[" + k + "] is " + numbers[k] + ", which is no 32-bit integer");
            }
        }
        return integers;
    }

    /** A scalar, or an array of length one. */
    public int integer(String path) {
        int[] integers = integers(path);
        if (integers.length != 1) {
            throw new InvalidInputException(path + " has " + integers.length + " entries, but must be one number");
        }
        return integers[0];
    }

    private Optional<Node> find(String path) {
        Node node = root;
        for (String name : path.substring(1).split("/", -1)) {
            node = node instanceof Group group ? group.getChildren().get(name) : null;
            if (node == null) {
                return Optional.empty();
            } else if (node.isLink()) {
                throw new InvalidInputException(path + " leads through a link, and links are not followed");
            }
        }
        return Optional.of(node);
    }

    private Dataset dataset(String path) {
        if (find(path).orElseThrow(() -> new InvalidInputException(path + " is missing")) instanceof Dataset dataset) {
            return dataset;
        }
        throw new InvalidInputException(path + " is a group, but must be a dataset");
    }

    private void requireReadable(String path, Dataset dataset) {
        for (PipelineFilterWithData filter : dataset.getFilters()) {
            if (!FILTERS.contains(filter.getId())) {
                throw new InvalidInputException(path + " is compressed with " + filter.getName()
                        + ", but only gzip and LZF are read; h5repack -f GZIP=6 converts the file");
            }
        }
        long most = Math.min(LIMIT, dataset.getFilters().isEmpty() ? length : (long) EXPANSION * length);
        if (dataset.getSize() > most || dataset.getSizeInBytes() > most) {
            throw new InvalidInputException(
                    path + " declares " + dataset.getSize() + " entries, more than the file can hold");
        }
    }

    private static double[] toNumbers(String path, Object data) {
        if (data instanceof double[] numbers) {
            return numbers;
        } else if (data instanceof int[] integers) {
            return Arrays.stream(integers).asDoubleStream().toArray();
        }
        double[] numbers = new double[Array.getLength(data)];
        for (int k = 0; k < numbers.length; k++) {
            if (!(Array.get(data, k) instanceof Number number)) {
                throw new InvalidInputException(path + " does not hold numbers");
            }
            numbers[k] = number.doubleValue();
        }
        return numbers;
    }

    /** On damaged bytes jHDF throws exceptions of every kind, and follows a cycle of addresses until the stack ends. */
    private static <T> T guarded(String place, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InvalidInputException named) {
            throw named;
        } catch (RuntimeException | StackOverflowError cause) {
            throw new InvalidInputException(place + " cannot be read: the HDF5 data are damaged or truncated", cause);
        }
    }

    /** The signature stands at 0, 512, 1024, 2048 and so on. */
    private static void requireSignature(byte[] bytes) {
        for (long at = 0; at + SIGNATURE.length <= bytes.length; at = Math.max(FIRST_USER_BLOCK, 2 * at)) {
            if (Arrays.equals(bytes, (int) at, (int) at + SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length)) {
                return;
            }
        }
        throw new InvalidInputException(bytes.length == 0 ? "the file is empty" : "the file is not HDF5");
    }
}
