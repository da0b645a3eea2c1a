package org.equicone.cli.cbf;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.equicone.cbf.CbfInstance;
import org.equicone.cbf.CbfReader;
import org.equicone.cbf.CbfWriter;
import org.equicone.cli.format.Format;
import org.equicone.cli.format.Job;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Invocation;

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
        return List.of(".json", ".sol");
    }

    @Override
    public Job sample(int seed) {
        return new CbfJob(List.of(CbfInstance.of(SampleProgram.of(seed))));
    }

    @Override
    public String sampleText(int seed) throws IOException {
        StringWriter text = new StringWriter();
        CbfWriter.write(List.of(CbfInstance.of(SampleProgram.of(seed))), text);
        return text.toString();
    }
}
