package org.equicone.nl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.equicone.api.InvalidInputException;

/**
 * The ten lines that begin an .nl file. Its counts are claims, which the segments must bear out.
 *
 * @param options the caller's options, which the .sol file repeats
 * @param boundTolerance AMPL's vbtol, which the .sol file repeats too; NaN if there is none
 * @param wantsSuffixes whether the caller takes suffixes in the .sol file
 */
record NlHeader(
        List<Integer> options,
        double boundTolerance,
        int variables,
        int rows,
        int objectives,
        int logicalRows,
        boolean wantsSuffixes,
        long integers,
        int jacobianEntries,
        int gradientEntries,
        long definedVariables) {

    private static final int MOST_OPTIONS = 9;
    private static final int COUNTS_IN_A_LINE = 6;
    private static final int BIG_ENDIAN = 2;

    /** Reads the header, and leaves the input ready for the segments. */
    static NlHeader read(NlInput in) throws IOException {
        if (!in.hasMore()) {
            throw new InvalidInputException("the file is empty");
        }
        int format = in.key();
        if (format == 0xef && in.key() == 0xbb && in.key() == 0xbf) {
            format = in.key();
        }
        if (format != 'g' && format != 'b') {
            throw in.fault("this is no .nl file, which begins with g (text) or b (binary)");
        }
        int count = in.hasWord() ? in.count() : 0;
        if (count > MOST_OPTIONS) {
            throw in.fault("there are " + count + " options, but at most " + MOST_OPTIONS + " are possible");
        }
        List<Integer> options = new ArrayList<>();
        while (options.size() < count) {
            options.add(in.hasWord() ? in.integer() : 0);
        }
        double boundTolerance = count >= 2 && options.get(1) == 3 ? (in.hasWord() ? in.finite() : 0) : Double.NaN;
        skipRest(in);

        // Indexed by the line's number; a short line is padded with zeros.
        int[][] counts = new int[11][COUNTS_IN_A_LINE];
        for (int line = 2; line < counts.length; line++) {
            for (int k = 0; k < COUNTS_IN_A_LINE && (k == 0 || in.hasWord()); k++) {
                counts[line][k] = in.count();
            }
            skipRest(in);
        }
        if (format == 'b') {
            in.beginBinary(counts[6][2] == BIG_ENDIAN);
        }
        return new NlHeader(
                List.copyOf(options),
                boundTolerance,
                counts[2][0],
                counts[2][1],
                counts[2][2],
                counts[2][5],
                (counts[6][3] & 1) != 0,
                sum(counts[7]),
                counts[8][0],
                counts[8][1],
                sum(counts[10]));
    }

    /** Later versions of the format may add to a line. */
    private static void skipRest(NlInput in) throws IOException {
        while (in.hasWord()) {
            in.name();
        }
        in.endLine();
    }

    private static long sum(int[] counts) {
        long sum = 0;
        for (int count : counts) {
            sum += count;
        }
        return sum;
    }
}
