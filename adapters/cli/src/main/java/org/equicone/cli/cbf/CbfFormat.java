package org.equicone.cli.cbf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.equicone.cbf.CbfInstance;
import org.equicone.cbf.CbfReader;
import org.equicone.cli.kit.Flag;
import org.equicone.cli.kit.Format;
import org.equicone.cli.kit.Invocation;
import org.equicone.cli.kit.Job;

/** The Conic Benchmark Format. */
public final class CbfFormat implements Format {
    @Override
    public Job read(Path file, Invocation invocation) throws IOException {
        return new CbfJob(CbfReader.create()
                .withRelaxedIntegers(invocation.has(Flag.RELAX_INTEGERS))
                .read(file));
    }

    @Override
    public List<String> outputEndings() {
        return List.of(".sol");
    }

    @Override
    public Optional<Job> sample(int seed) {
        return Optional.of(new CbfJob(List.of(CbfInstance.of(SampleProgram.of(seed)))));
    }
}
