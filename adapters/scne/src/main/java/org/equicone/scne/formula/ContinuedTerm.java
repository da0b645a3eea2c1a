package org.equicone.scne.formula;

/** A nonlinear term as a function of the unknowns, defined everywhere. Evaluating it allocates and changes nothing. */
public interface ContinuedTerm {
    double value(double[] x);

    /** Adds weight times the gradient to out; the derivative in leaf number k goes to out[positions[k]]. */
    void addGradient(double[] x, double weight, int[] positions, double[] out);

    record Constant(double number) implements ContinuedTerm {
        @Override
        public double value(double[] x) {
            return number;
        }

        @Override
        public void addGradient(double[] x, double weight, int[] positions, double[] out) {}
    }

    /** A slot, whose value is unit · x[column]. */
    record Leaf(int number, int column, double unit) implements ContinuedTerm {
        @Override
        public double value(double[] x) {
            return unit * x[column];
        }

        @Override
        public void addGradient(double[] x, double weight, int[] positions, double[] out) {
            out[positions[number]] += weight * unit;
        }
    }

    record Sum(ContinuedTerm left, ContinuedTerm right) implements ContinuedTerm {
        @Override
        public double value(double[] x) {
            return left.value(x) + right.value(x);
        }

        @Override
        public void addGradient(double[] x, double weight, int[] positions, double[] out) {
            left.addGradient(x, weight, positions, out);
            right.addGradient(x, weight, positions, out);
        }
    }

    record Product(ContinuedTerm left, ContinuedTerm right) implements ContinuedTerm {
        @Override
        public double value(double[] x) {
            return left.value(x) * right.value(x);
        }

        @Override
        public void addGradient(double[] x, double weight, int[] positions, double[] out) {
            if (!(left instanceof Constant)) {
                left.addGradient(x, weight * right.value(x), positions, out);
            }
            right.addGradient(x, weight * left.value(x), positions, out);
        }
    }

    record Applied(ContinuedFunction curve, ContinuedTerm argument) implements ContinuedTerm {
        @Override
        public double value(double[] x) {
            return curve.value(argument.value(x));
        }

        @Override
        public void addGradient(double[] x, double weight, int[] positions, double[] out) {
            argument.addGradient(x, weight * curve.slope(argument.value(x)), positions, out);
        }
    }
}
