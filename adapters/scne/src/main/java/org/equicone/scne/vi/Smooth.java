package org.equicone.scne.vi;

/** A nonlinear term as a function of the unknowns, defined everywhere. Evaluating it allocates and changes nothing. */
interface Smooth {
    double value(double[] x);

    /** Adds weight times the gradient to out; the derivative in leaf number k goes to out[slots[k]]. */
    void addGradient(double[] x, double weight, int[] slots, double[] out);

    record Constant(double number) implements Smooth {
        @Override
        public double value(double[] x) {
            return number;
        }

        @Override
        public void addGradient(double[] x, double weight, int[] slots, double[] out) {}
    }

    /** A quantity, which is unit · x[column]. */
    record Leaf(int number, int column, double unit) implements Smooth {
        @Override
        public double value(double[] x) {
            return unit * x[column];
        }

        @Override
        public void addGradient(double[] x, double weight, int[] slots, double[] out) {
            out[slots[number]] += weight * unit;
        }
    }

    record Sum(Smooth left, Smooth right) implements Smooth {
        @Override
        public double value(double[] x) {
            return left.value(x) + right.value(x);
        }

        @Override
        public void addGradient(double[] x, double weight, int[] slots, double[] out) {
            left.addGradient(x, weight, slots, out);
            right.addGradient(x, weight, slots, out);
        }
    }

    record Product(Smooth left, Smooth right) implements Smooth {
        @Override
        public double value(double[] x) {
            return left.value(x) * right.value(x);
        }

        @Override
        public void addGradient(double[] x, double weight, int[] slots, double[] out) {
            if (!(left instanceof Constant)) {
                left.addGradient(x, weight * right.value(x), slots, out);
            }
            right.addGradient(x, weight * left.value(x), slots, out);
        }
    }

    record Applied(Curve curve, Smooth argument) implements Smooth {
        @Override
        public double value(double[] x) {
            return curve.value(argument.value(x));
        }

        @Override
        public void addGradient(double[] x, double weight, int[] slots, double[] out) {
            argument.addGradient(x, weight * curve.slope(argument.value(x)), slots, out);
        }
    }
}
