package org.equicone.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equicone.api.Data.matrix;
import static org.equicone.api.Data.vector;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ResultTest {
    /** Minimise x with x ≥ 1. */
    private static final ConicProgram PROGRAM = ConicProgram.minimize(
                    vector(1), matrix(vector(1)), vector(-1), Cones.nonnegative(1))
            .withNames(j -> "output", i -> "demand");

    private static Result.Builder claim(Problem problem, Status status, double[] x, double... y) {
        return Result.builder(problem, Settings.defaults(), status, Point.of(x, y));
    }

    @Test
    void aTrueClaimStands() {
        Result result = claim(PROGRAM, Status.SOLVED, vector(1), 1)
                .solver("s")
                .iterations(3)
                .seconds(0.5)
                .build();
        assertThat(result.isSolved()).isTrue();
        assertThat(result.objective()).hasValue(1);
        assertThat(result.advice()).isEmpty();
        assertThat(result.certificate()).isEmpty();
        assertThat(result.toString()).startsWith("solved by s in 3 steps");
    }

    @Test
    void aFalseClaimOfASolutionIsVetoed() {
        assertThat(claim(PROGRAM, Status.SOLVED, vector(1 - 1e-7), 1).build().status())
                .isSameAs(Status.ALMOST_SOLVED);
        assertThat(claim(PROGRAM, Status.ALMOST_SOLVED, vector(0.5), 1).build().status())
                .isSameAs(Status.STALLED);
        Result result = claim(PROGRAM, Status.SOLVED, vector(0.5), 1).build();
        assertThat(result.status()).isSameAs(Status.STALLED);
        assertThat(result.advice()).contains("demand");
    }

    @Test
    void aVerdictWithoutItsProofIsVetoed() {
        for (Status status : List.of(Status.INFEASIBLE, Status.UNBOUNDED)) {
            Result.Builder claim = claim(PROGRAM, status, vector(2), 0);
            assertThat(claim.build().status()).isSameAs(Status.STALLED);
            Result wrongRay = claim.certificate(Point.of(vector(-1), vector(1))).build();
            assertThat(wrongRay.status()).isSameAs(Status.STALLED);
            assertThat(wrongRay.certificate()).isEmpty();
        }
    }

    @Test
    void unboundedNeedsAFeasiblePointBesideTheRay() {
        Problem open = ConicProgram.maximize(vector(1), matrix(vector(1)), vector(-1), Cones.nonnegative(1));
        Point ray = Point.of(vector(1));
        assertThat(claim(open, Status.UNBOUNDED, vector(2), 0)
                        .certificate(ray)
                        .build()
                        .status())
                .isSameAs(Status.UNBOUNDED);
        assertThat(claim(open, Status.UNBOUNDED, vector(0), 0)
                        .certificate(ray)
                        .build()
                        .status())
                .isSameAs(Status.STALLED);
    }

    @Test
    void aFarkasRayMakesTheVerdictInfeasible() {
        Problem empty =
                ConicProgram.minimize(vector(0), matrix(vector(1), vector(-1)), vector(-1, 0), Cones.nonnegative(2));
        Result result = claim(empty, Status.INFEASIBLE, vector(0), 0, 0)
                .certificate(Point.of(vector(), vector(1, 1)))
                .build();
        assertThat(result.status()).isSameAs(Status.INFEASIBLE);
        assertThat(result.certificate().orElseThrow().y()).containsExactly(1, 1);
    }

    @Test
    void aLimitIsReportedAsItIsWithAdvice() {
        for (Status status :
                List.of(Status.ITERATION_LIMIT, Status.TIME_LIMIT, Status.CANCELLED, Status.EVALUATION_ERROR)) {
            Result result = claim(PROGRAM, status, vector(0), 0).build();
            assertThat(result.status()).isSameAs(status);
            assertThat(result.toString()).contains("demand", "start");
        }
    }

    @Test
    void aResultCannotBeChangedThroughArrays() {
        double[] x = {1};
        Result result = claim(PROGRAM, Status.SOLVED, x, 1).build();
        x[0] = 5;
        result.x()[0] = 6;
        assertThat(result.x()).containsExactly(1);
    }

    @Test
    void statusesHaveTheirJsonSpelling() {
        assertThat(Stream.of(
                                Status.SOLVED,
                                Status.INFEASIBLE,
                                Status.UNBOUNDED,
                                Status.ALMOST_SOLVED,
                                Status.STALLED,
                                Status.ITERATION_LIMIT,
                                Status.TIME_LIMIT,
                                Status.CANCELLED,
                                Status.EVALUATION_ERROR)
                        .map(Status::toString))
                .containsExactly(
                        "solved",
                        "infeasible",
                        "unbounded",
                        "almost_solved",
                        "stalled",
                        "iteration_limit",
                        "time_limit",
                        "cancelled",
                        "evaluation_error");
    }
}
