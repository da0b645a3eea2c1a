package org.equicone.fclib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.equicone.api.cone.DenseVectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContactsTest {
    /** Small integers land on the apex, the axis and the boundary too. */
    @ParameterizedTest
    @CsvSource({"2, 0", "3, 0", "2, 0.5", "3, 0.5", "3, 1", "3, 7"})
    void errorIsTheDistanceToTheProjection(int dimension, double mu) {
        Contacts contacts = new Contacts(new double[] {mu}, dimension, "r");
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 2000; round++) {
            double[] r = random.ints(dimension, -3, 4).asDoubleStream().toArray();
            double[] u = random.ints(dimension, -3, 4).asDoubleStream().toArray();
            double[] projected = new double[dimension];
            contacts.project(0, r, u, 1, projected);
            assertThat(contacts.errors(r, u)[0])
                    .isCloseTo(DenseVectors.norm(DenseVectors.axpy(-1, r, projected)), within(1e-13));
        }
    }

    @Test
    void hugeReactionsHideNoVelocity() {
        Contacts contacts = new Contacts(new double[] {0.5}, 3, "r");
        double[] onTheEdge = {2e30, 1e30, 0};
        assertThat(contacts.errors(new double[] {1e30, 0, 0}, new double[] {-1, 0, 0}))
                .containsExactly(1);
        assertThat(contacts.errors(onTheEdge, new double[] {0, 0, 1})[0]).isGreaterThan(1);
        assertThat(contacts.errors(onTheEdge, new double[] {0, 1, 0})[0]).isGreaterThan(1);
        assertThat(contacts.errors(onTheEdge, new double[] {0, -1, 0})).containsExactly(0);
    }
}
