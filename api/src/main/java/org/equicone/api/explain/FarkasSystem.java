package org.equicone.api.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.equicone.api.ConeKind;
import org.equicone.api.Cones;
import org.equicone.api.Point;
import org.equicone.api.SparseMatrix;
import org.equicone.api.SparsePattern;

/**
 * A system Gz + h ∈ C with no solution, and a Farkas ray for it: u ∈ C*, Gᵀu = 0 and hᵀu &lt; 0. Every certificate that
 * a result can have is such a ray for some system, so one search explains them all.
 */
final class FarkasSystem {
    /** What the rows of a part stand for in the user's problem. */
    enum Role {
        CONDITION,
        VARIABLE,
        /** The cone of some multipliers, which is no choice of the user's and is never named or left out. */
        BACKGROUND
    }

    /** Consecutive rows of the system, from {@code offset} on. */
    record Part(Role role, int offset, IntFunction<String> names) {}

    /** What is kept or left out as a whole: one linear row, or one cone. */
    record Member(Part part, int start, int size, ConeKind kind, double exponent) {}

    final List<Member> members = new ArrayList<>();
    final List<Member> background = new ArrayList<>();
    final double[] h;
    final double[] ray;

    /** Gᵀ, whose columns are the system's rows. */
    final SparseMatrix transposed;

    /** The user's certificate for a ray of this system; empty if it fails the check on the user's problem. */
    final Function<double[], Optional<Point>> certificate;

    FarkasSystem(SparseMatrix transposed, double[] h, double[] ray, Function<double[], Optional<Point>> certificate) {
        this.transposed = transposed;
        this.h = h;
        this.ray = ray;
        this.certificate = certificate;
    }

    /** Declares the cones of a part's rows. */
    FarkasSystem with(Part part, Cones cones) {
        List<Member> target = part.role() == Role.BACKGROUND ? background : members;
        for (int block = 0; block < cones.blocks(); block++) {
            ConeKind kind = cones.kind(block);
            int size = kind == ConeKind.ZERO || kind == ConeKind.NONNEGATIVE ? 1 : cones.size(block);
            for (int at = 0; kind != ConeKind.FREE && at < cones.size(block); at += size) {
                target.add(
                        new Member(part, part.offset() + cones.start(block) + at, size, kind, cones.exponent(block)));
            }
        }
        return this;
    }

    /** A member's largest coefficient, or 1 if it has none. */
    double scale(Member member) {
        SparsePattern pattern = transposed.pattern();
        double largest = 0;
        for (int k = pattern.columnStart(member.start); k < pattern.columnStart(member.start + member.size); k++) {
            largest = Math.max(largest, Math.abs(transposed.value(k)));
        }
        return largest > 0 ? largest : 1;
    }

    /** How much a ray relies on a member, whatever the units of its rows. */
    double weight(Member member, double[] u) {
        double largest = 0;
        for (int i = member.start; i < member.start + member.size; i++) {
            largest = Math.max(largest, Math.abs(u[i]));
        }
        return largest * scale(member);
    }

    List<String> names(List<Member> chosen) {
        return chosen.stream().map(FarkasSystem::name).toList();
    }

    /** The user's indices of the rows of those members that have a role. */
    int[] indices(List<Member> chosen, Role role) {
        return chosen.stream()
                .filter(member -> member.part.role == role)
                .flatMapToInt(member -> IntStream.range(0, member.size).map(k -> member.start - member.part.offset + k))
                .toArray();
    }

    /** The entries of a ray that belong to some rows. */
    static double[] slice(double[] u, int offset, int length) {
        return Arrays.copyOfRange(u, offset, offset + length);
    }

    private static String name(Member member) {
        int index = member.start - member.part.offset;
        String first = member.part.names.apply(index);
        String last = member.part.names.apply(index + member.size - 1);
        return first.equals(last) ? first : first + " to " + last;
    }
}
