package org.equicone.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayeredLayoutTest {
    private final List<Place> places = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();

    private Place place() {
        Place place = new Place(places.size(), "N" + places.size());
        place.volume = 1;
        places.add(place);
        return place;
    }

    private void link(Place from, Place to) {
        Route route = new Route(from, to, "c0", 1, 1, () -> "");
        routes.add(route);
        from.out.add(route);
        to.in.add(route);
    }

    @Test
    void aShuffledTreeIsDrawnWithoutCrossings() {
        Random random = new Random(3);
        List<Place> plants = Stream.generate(this::place).limit(4).toList();
        List<Place> hubs = Stream.generate(this::place).limit(12).toList();
        hubs.forEach(hub -> link(plants.get(random.nextInt(4)), hub));
        Stream.generate(this::place).limit(40).forEach(town -> link(hubs.get(random.nextInt(12)), town));

        assertThat(new LayeredLayout(places, routes).layers).hasSize(3);
        for (Route a : routes) {
            assertThat(routes)
                    .noneMatch(b -> a.from.layer == b.from.layer && a.from.rank < b.from.rank && a.to.rank > b.to.rank);
        }
    }

    @Test
    void aCycleIsCutOnceAndALongLinkBends() {
        List<Place> ring = Stream.generate(this::place).limit(4).toList();
        for (int k = 0; k < 4; k++) {
            link(ring.get(k), ring.get((k + 1) % 4));
        }
        link(ring.get(0), ring.get(3));
        LayeredLayout layout = new LayeredLayout(places, routes);

        assertThat(ring).extracting(place -> place.layer).containsExactly(0, 1, 2, 3);
        assertThat(layout.bends.get(routes.get(4))).hasSize(2);
    }

    @Test
    void mergingALongLayerKeepsAllFlow() {
        Place hub = place();
        Stream.generate(this::place).limit(1000).forEach(town -> link(hub, town));
        LayeredLayout layout = new LayeredLayout(places, routes);

        assertThat(layout.layers.get(1)).hasSizeLessThan(50);
        assertThat(layout.routes.stream().mapToDouble(route -> route.amount).sum())
                .isEqualTo(1000);
    }
}
