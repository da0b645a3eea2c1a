package org.equicone.testkit;

import static org.equicone.testkit.Arithmetic.scaled;
import static org.equicone.testkit.Functions.affine;

import org.equicone.api.ConicProgram;
import org.equicone.api.Problem;
import org.equicone.api.Soccp;
import org.equicone.api.VariationalInequality;
import org.equicone.api.VectorFunction;

/** An ordinary problem of each kind, which takes any method several steps and has neighbours of the same pattern. */
enum Sample {
    SOCCP("a cone problem"),
    INEQUALITY("an inequality"),
    PROGRAM("a conic program");

    private final String name;

    Sample(String name) {
        this.name = name;
    }

    Problem problem(Trial trial) {
        return problem(trial, 1, 0);
    }

    /** The problem of a seed, with its constants changed by the given share. */
    Problem problem(Trial trial, long seed, double change) {
        Planted planted = new Planted(seed, false, PlantedCases.coneKinds(trial));
        if (this == SOCCP) {
            Soccp base = (Soccp) planted.soccp(false).problem();
            return Soccp.of(changed(base.function(), change), base.cones());
        } else if (this == INEQUALITY) {
            VariationalInequality base =
                    (VariationalInequality) planted.inequality(false).problem();
            return VariationalInequality.of(changed(base.function(), change), base.constraints(), base.cones());
        }
        ConicProgram base = (ConicProgram) planted.program(true).problem();
        return ConicProgram.minimize(scaled(1 + change, base.c()), base.a(), base.b(), base.cones())
                .withQuadratic(base.p());
    }

    private static VectorFunction changed(VectorFunction f, double change) {
        VectorFunction.Affine affine = f.asAffine().orElseThrow();
        return VectorFunction.affine(affine.matrix(), scaled(1 + change, affine.constant()));
    }

    @Override
    public String toString() {
        return name;
    }
}
