package org.equicone.scne;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.equicone.scne.estimate.RoughEquilibrium;
import org.equicone.scne.model.Instance;
import org.equicone.scne.vi.CompiledEconomy;
import org.equicone.scne.vi.NetworkField;
import org.equicone.scne.vi.NetworkReformulation;

/** Models for tests. JSON is written with apostrophes in place of quotation marks. */
public final class Models {
    /** Every feature at once, on a sparse network. */
    public static final String MIXED = """
            {'format': 'scne/1', 'parameters': {'alpha': 1.5, 'limit': 9, 'k': 2.5},
             'manufacturers': [
              {'name': 'A', 'cost': '0.1*q^k + 0.2*q*q[X] + 0.05*q[A,Y]*q[B,Y] + 3*q', 'interactions': [
                {'with': 'B', 'matrix': [[0.3, 0.1, 0], [0.2, 0.4, 0.1], [0, 0.1, 0.2]],
                 'uncertainty': [[2, 1, 0], [1, 2, 0], [0, 0, 1]], 'scale': 'alpha'},
                {'with': 'A', 'matrix': [[0.2, 0.1, 0], [0, 0.3, 0], [0.05, 0, 0.1]]}]},
              {'name': 'B', 'cost': '20*exp(q/30) + q^2', 'capacity': 30,
               'interactions': [{'with': 'A', 'matrix': 0.2, 'uncertainty': 3, 'scale': 'alpha'}]}],
             'retailers': [
              {'name': 'X', 'cost': '0.3*q^2 + 0.1*q*q[A] + 0.05*q[B,X]^2',
               'interactions': [{'with': 'Y', 'matrix': [[0.3, 0.1], [0, 0.2]], 'uncertainty': 2}]},
              {'name': 'Y', 'cost': '0.4*q^2 + q*ln(1 + q)',
               'interactions': [{'with': 'Y', 'matrix': 0.05},
                                {'with': 'X', 'matrix': 0.1, 'uncertainty': [[2, 1], [1, 3]]}]},
              {'name': 'Z', 'cost': '0.2*q^2', 'capacity': 4}],
             'markets': [{'name': 'K', 'demand': '200 - p + 0.2*p[L]'}, {'name': 'L', 'demand': '9000/p^1.2'}],
             'supplyLinks': [
              {'from': 'A', 'to': '*', 'cost': '0.5*q^2 + 0.01*q*q[A]'},
              {'from': 'B', 'to': 'X', 'cost': '0.4*q^2', 'capacity': 'limit'},
              {'from': 'B', 'to': 'Y', 'cost': '0.6*q^2 + 2*q'}],
             'salesLinks': [
              {'from': '*', 'to': '*', 'unitCost': 'w + 2 + 0.1*w[K]'},
              {'from': 'X', 'to': 'L', 'unitCost': 'sqrt(1 + w^2) + 0.1*w[X] + 0.1*w[Y,L]', 'capacity': 5}]}
            """;

    private Models() {}

    public static Path example(String name) {
        return Path.of(System.getProperty("test.root"), "examples", name + ".json");
    }

    public static String exampleText(String name) {
        try {
            return Files.readString(example(name));
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    public static SupplyChain parse(String json) {
        try {
            return SupplyChain.read(new StringReader(json.replace('\'', '"')));
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    public static String text(SupplyChain model) {
        return text(model.network());
    }

    public static Instance instance(SupplyChain model) {
        return model.network().instance;
    }

    public static Instance instance(Network model) {
        return model.instance;
    }

    /** A model of the format scne/2, from all members but the format. */
    public static Network network(String members) {
        return parseNetwork(("{'format': 'scne/2', " + members + "}").replace('\'', '"'));
    }

    public static Network parseNetwork(String json) {
        try {
            return Network.read(new StringReader(json));
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    public static String text(Network model) {
        try {
            StringWriter text = new StringWriter();
            model.write(text);
            return text.toString();
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    /** One of the networks whose equilibria were computed independently. */
    public static Network reference(String name) {
        return parseNetwork(exampleText(name));
    }

    /** One manufacturer M, one retailer R and one market K, with no cost but the manufacturer's. */
    public static SupplyChain.Builder chain(String cost, String demand) {
        return SupplyChain.builder()
                .manufacturer(Firm.named("M").withCost(cost))
                .retailer(Firm.named("R"))
                .market("K", demand);
    }

    /** A strongly monotone model with every link, in which each manufacturer is unsure of so many rivals. */
    public static SupplyChain generated(int m, int n, int o, int rivals) {
        Random random = new Random(m + 31L * n);
        SupplyChain.Builder model = SupplyChain.builder().parameter("alpha", 1);
        for (int i = 0; i < m; i++) {
            Firm firm = Firm.named("M" + i)
                    .withCost(random.nextDouble(1, 3) + "*q^2 + " + random.nextDouble() + "*q*q[M" + (i + 1) % m + "]");
            for (int step = 1; step <= rivals; step++) {
                double[][] matrix = new double[n][];
                for (int j = 0; j < n; j++) {
                    matrix[j] = random.doubles(n, 0, 0.5 / (n * rivals)).toArray();
                }
                firm = firm.withInteraction(Interaction.of("M" + (i + step) % m, matrix)
                        .withUncertainty(5)
                        .withScale("alpha"));
            }
            model.manufacturer(firm);
            for (int j = 0; j < n; j++) {
                model.supplyLink(Link.between("M" + i, "R" + j)
                        .withCost(random.nextDouble(0.5, 1) + "*q^2 + " + random.nextDouble(1, 40) + "*q"));
            }
        }
        for (int j = 0; j < n; j++) {
            model.retailer(Firm.named("R" + j).withCost(random.nextDouble(0.3, 0.8) + "*q^2"));
            for (int k = 0; k < o; k++) {
                model.salesLink(Link.between("R" + j, "K" + k)
                        .withCost(random.nextDouble(0.5, 2) + "*w + " + random.nextDouble(1, 40)));
            }
        }
        for (int k = 0; k < o; k++) {
            model.market(
                    "K" + k,
                    random.nextDouble(600, 1200) + " - 2*p - " + random.nextDouble() + "*p[K" + (k + 1) % o + "]");
        }
        return model.build();
    }

    public static NetworkReformulation form(Instance instance) {
        NetworkField field = new CompiledEconomy(instance.economy).field(instance);
        return new NetworkReformulation(field, RoughEquilibrium.units(field));
    }
}
