/**
 * The three kinds of {@link org.equicone.api.Problem}, the {@link org.equicone.api.Solver} that takes them and the
 * checked {@link org.equicone.api.Result} that it gives.
 *
 * <p>Values are immutable, and arrays are copied on the way in and out. Indices start at 0. No argument may be null,
 * and bad input throws {@link org.equicone.api.InvalidInputException}.
 */
package org.equicone.api;
