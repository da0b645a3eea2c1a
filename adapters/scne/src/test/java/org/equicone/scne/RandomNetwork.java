package org.equicone.scne;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * A small seeded network, written in units of its own or in others. Its goods, its limits and its money each have a unit.
 * A village hangs on a depot of constant cost, and an island on nothing, so their sizes change nothing elsewhere.
 */
final class RandomNetwork {
    private static final int NODES = 5;

    /** For each activity, demand, limit and market, the factors on its amounts and on its prices. */
    final Map<String, Factors> factors = new HashMap<>();

    private final NetworkBuilder model = Network.builder();
    private final Random random;
    private final Random scales;
    private final int orders;
    private final double money;
    private final double[] goods;
    private final double[] limits;
    private final boolean hasPower;
    private int entries;

    record Factors(double amount, double price) {}

    /** Each kind of size is rescaled in about half of the networks, by up to so many orders of magnitude. */
    RandomNetwork(long seed, int orders) {
        this.orders = orders;
        random = new Random(new Random(seed).nextLong());
        scales = new Random(random.nextLong());
        money = factor();
        goods = DoubleStream.generate(this::factor).limit(1 + random.nextInt(3)).toArray();
        limits = DoubleStream.generate(this::factor).limit(random.nextInt(3)).toArray();
        hasPower = random.nextInt(3) == 0;
        for (int firm = 0; firm < 3; firm++) {
            model.add(NetworkEntry.firm("F" + firm)
                    .with("marketPower", hasPower ? 1 : 0)
                    .with("caution", draw(0.5, 2)));
        }
        for (int limit = 0; limit < limits.length; limit++) {
            model.add(NetworkEntry.limit("L" + limit).with("capacity", draw(20, 120) * limits[limit]));
            factors.put("L" + limit, new Factors(limits[limit], money / limits[limit]));
        }
        for (int good = 0; good < goods.length; good++) {
            addGood(good);
        }
        addVillage(random.nextInt(goods.length), factor());
        addIsland(random.nextInt(goods.length), factor(), factor());
    }

    Network build() {
        return model.build();
    }

    private void addGood(int good) {
        model.goods("g" + good);
        Factors unit = unit(good);
        for (int k = random.nextInt(1, 4); k > 0; k--) {
            NetworkEntry supply = NetworkEntry.supply(node()).with("good", "g" + good);
            addActivity(supply.with("unitCost", draw(5, 15) * unit.price), unit, 0.5);
        }
        for (int from = 0; from < NODES; from++) {
            factors.put("n" + from + "g" + good, unit);
            for (int to = 0; to < NODES; to++) {
                if (from != to && random.nextInt(5) < 2) {
                    NetworkEntry link = NetworkEntry.link("n" + from, "n" + to)
                            .with("good", "g" + good)
                            .with("unitCost", sometimes(0.8, draw(0.1, 3)) * unit.price)
                            .with("loss", sometimes(0.3, 0.05))
                            .with("tariff", sometimes(0.1, 0.25));
                    addActivity(link, unit, 0.05);
                }
            }
            if (from == good || random.nextInt(4) == 0) {
                addDemand("n" + from, good, unit, !hasPower && random.nextInt(4) == 0);
            }
        }
        for (int k = good == 0 ? 0 : random.nextInt(3); k > 0; k--) {
            NetworkEntry process = NetworkEntry.process("", node())
                    .with("inputs.g" + (good - 1), draw(1, 2) * goods[good - 1] / goods[good])
                    .with("outputs.g" + good, 1);
            addActivity(process.with("unitCost", draw(1, 5) * unit.price), unit, 0.1);
        }
    }

    private void addActivity(NetworkEntry plain, Factors unit, double slope) {
        NetworkEntry entry = plain;
        if (random.nextBoolean()) {
            String power = random.nextInt(6) == 0 ? "^1.5" : "";
            entry = entry.with("marginalCost", slope * unit.price + "*(q/" + unit.amount + ")" + power);
        }
        if (random.nextInt(3) == 0) {
            entry = entry.with("capacity", sometimes(0.9, draw(10, 60)) * unit.amount);
        }
        if (random.nextInt(3) == 0) {
            entry = entry.with("owner", "F" + random.nextInt(3))
                    .with("costUncertainty", sometimes(0.5, draw(1, 3)) * unit.price);
        }
        for (int limit = 0; limit < limits.length; limit++) {
            entry = random.nextInt(5) == 0
                    ? entry.with("uses.L" + limit, draw(1, 2) * limits[limit] / unit.amount)
                    : entry;
        }
        add(entry, unit);
    }

    private void addDemand(String node, int good, Factors unit, boolean isFixed) {
        NetworkEntry demand = NetworkEntry.demand(node).with("good", "g" + good);
        double size = draw(10, 60) * unit.amount;
        String price = "(p/" + 20 * unit.price + ")";
        int kind = isFixed ? -1 : random.nextInt(6);
        String quantity = size + (kind == 0 ? "*" + price + "^-2" : kind == 1 ? "*(3 - " + price + ")" : "");
        add(
                kind < 2
                        ? demand.with("quantity", quantity)
                        : demand.with("price", draw(40, 120) * unit.price + "*(1 - q/" + 2 * size + ")"),
                unit);
        factors.put(node + "g" + good, unit);
    }

    /** The village's road may be too narrow, and then it may have a supply at a penalty price. */
    private void addVillage(int good, double size) {
        Factors unit = unit(good);
        Factors own = new Factors(size * unit.amount, unit.price);
        String name = "g" + good;
        model.add(NetworkEntry.supply("Depot").with("good", name).with("unitCost", draw(15, 40) * unit.price));
        factors.put("Depot" + name, unit);
        add(NetworkEntry.link("Depot", node()).with("good", name).with("unitCost", draw(1, 3) * unit.price), unit);
        add(
                NetworkEntry.link("Depot", "Village")
                        .with("good", name)
                        .with("unitCost", unit.price)
                        .with("capacity", draw(10, 150) * own.amount),
                own);
        boolean isFixed = random.nextBoolean();
        addDemand("Village", good, own, isFixed);
        double penalty = factor();
        if (isFixed && random.nextBoolean()) {
            double cost = Math.max(1e3, Math.max(penalty, 1 / penalty)) * unit.price;
            add(NetworkEntry.supply("Village").with("good", name).with("unitCost", cost), own);
            factors.remove("Village" + name);
        }
    }

    private void addIsland(int good, double size, double price) {
        Factors own = new Factors(size * unit(good).amount, price * unit(good).price);
        add(NetworkEntry.supply("Island").with("good", "g" + good).with("unitCost", draw(5, 15) * own.price), own);
        addDemand("Island", good, own, random.nextBoolean());
    }

    private void add(NetworkEntry entry, Factors unit) {
        String name = "a" + entries++;
        factors.put(name, unit);
        model.add(entry.with("name", name));
    }

    private Factors unit(int good) {
        return new Factors(goods[good], money / goods[good]);
    }

    private double factor() {
        return scales.nextBoolean() ? 1 : Math.pow(10, orders * scales.nextDouble(-1, 1));
    }

    private String node() {
        return "n" + random.nextInt(NODES);
    }

    private double draw(double least, double most) {
        return random.nextDouble(least, most);
    }

    private double sometimes(double chance, double value) {
        return random.nextDouble() < chance ? value : 0;
    }
}
