package org.equicone.scne.view;

import org.equicone.scne.result.Resolution;

/** The sizes under which the numbers of a result, or of one of its entries, are noise. */
public record NoiseFloor(double flow, double price, double money) implements Resolution {}
