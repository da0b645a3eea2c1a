package org.equicone.scne.view;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** An immutable list of the things with a run of indices, which are made when they are asked for. */
public final class OnDemandList<T> extends AbstractList<T> implements RandomAccess {
    private final int first;
    private final int size;
    private final IntFunction<T> maker;

    public OnDemandList(int first, int end, IntFunction<T> maker) {
        this.first = first;
        this.maker = maker;
        size = end - first;
    }

    @Override
    public T get(int index) {
        return maker.apply(first + Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
