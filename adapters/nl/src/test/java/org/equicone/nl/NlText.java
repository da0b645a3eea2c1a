package org.equicone.nl;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.equicone.spi.Solvers;

/** Small .nl files, whose lines are written here with commas between them. */
final class NlText {
    /** As Pyomo writes x ≥ 0 ⊥ x² − 4: the variables are x and b, with b − x² = −4, and b alone in the pair. */
    static final String PYOMO_PAIR =
            of(2, 2, 0, 3, 0, 0, "C0,o16,o5,v0,n2,C1,n0,x1,0 1,r,4 -4,5 1 1,b,2 0,3,k1,1,J0 2,0 0,1 1,J1 1,1 1");

    /** Maximises log(d) + y with d = 2x, x ≤ 1 and x + exp(y) ≤ 6. */
    static final String PROGRAM = of(
            2,
            1,
            1,
            2,
            2,
            1,
            "S0 1 priority,0 7,V2 1 0,0 2,n0,C0,o44,v1,O0 1,o54,3,o43,v2,n1,n-1,d1,0 0,x1,0 0.5,r,1 6,b,0 0 1,3,k1,1,"
                    + "J0 2,0 1,1 0,G0 2,0 0,1 1");

    private NlText() {}

    static String of(int variables, int rows, int objectives, int jacobian, int gradient, int defined, String body) {
        return "g3 1 1 0 # problem,%d %d %d 0 0,0 0,0 0,0 0 0,0 0 0 1,0 0 0 0 0,%d %d,0 0,%d 0 0 0 0,%s,"
                .formatted(variables, rows, objectives, jacobian, gradient, defined, body)
                .replace(',', '\n');
    }

    static NlModel read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static NlModel read(byte[] bytes) {
        try {
            return NlModel.read(new ByteArrayInputStream(bytes), false);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    static NlSolution solve(String text) {
        return read(text).solve(Solvers.named("nr"));
    }

    /** {@link #PYOMO_PAIR} as a binary file, with constants of all three widths. */
    static byte[] binaryPair(ByteOrder order) {
        String header = PYOMO_PAIR
                .substring(1, PYOMO_PAIR.indexOf("C0"))
                .replace("\n0 0 0 1\n", order == ByteOrder.BIG_ENDIAN ? "\n0 0 2 1\n" : "\n0 0 1 1\n");
        ByteBuffer out = ByteBuffer.allocate(1000).order(order).put(("b" + header).getBytes(StandardCharsets.UTF_8));
        Object[] items = {
            'S', 4, 1, 2, 'a', 'b', 0, 0.5, 'C', 0, 'o', 16, 'o', 5, 'v', 0, 's', (short) 2, 'C', 1, 'o', 2, 'l', 0,
            'n', 3.0, 'x', 1, 0, 1.0, 'r', '4', -4.0, '5', 1, 1, 'b', '2', 0.0, '3', 'J', 0, 2, 0, 0.0, 1, 1.0, 'J', 1,
            1, 1, 1.0
        };
        for (Object item : items) {
            if (item instanceof Character key) {
                out.put((byte) key.charValue());
            } else if (item instanceof Short small) {
                out.putShort(small);
            } else if (item instanceof Integer whole) {
                out.putInt(whole);
            } else {
                out.putDouble((Double) item);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }
}
