package org.equicone.cli.mps;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.equicone.api.InvalidInputException;
import org.equicone.cli.format.Format;
import org.equicone.cli.format.Job;
import org.equicone.cli.format.Reason;
import org.equicone.cli.line.Flag;
import org.equicone.cli.run.Invocation;
import org.equicone.io.ByteInput;
import org.equicone.io.FileErrors;
import org.equicone.io.FileNames;
import org.equicone.io.TextInput;
import org.equicone.model.conic.ConicForm;
import org.equicone.model.conic.ConicModel;
import org.equicone.model.solve.ModelResult;
import org.equicone.mps.ProgramFile;
import org.equicone.search.SolveSeries;

/** MPS, QPS and LP files. */
public final class MpsFormat implements Format {
    private static final int SAMPLE_SIZE = 60;

    @Override
    public Job read(Path file, Invocation invocation) throws IOException {
        boolean relax = invocation.has(Flag.RELAX_INTEGERS);
        boolean lp = FileNames.ending(file).equals(".lp");
        try (InputStream bytes = ByteInput.raw(file);
                Reader text = TextInput.openLenient(bytes)) {
            ProgramFile program = lp ? ProgramFile.readLp(text, relax) : ProgramFile.readMps(text, relax);
            program.warnings().forEach(warning -> invocation.console().warn(file + ": " + warning));
            return job(program, file + ": ");
        } catch (InvalidInputException fault) {
            throw FileErrors.in(file, fault);
        } catch (IOException failure) {
            throw FileErrors.in(file, failure);
        }
    }

    @Override
    public Job sample(int seed) throws IOException {
        return job(ProgramFile.readMps(new StringReader(sampleText(seed)), false), "");
    }

    /** A ring of covering rows, with bounds and a quadratic objective. */
    @Override
    public String sampleText(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String[] sections = {"NAME\nROWS\n N cost\n", "COLUMNS\n", "RHS\n", "BOUNDS\n", "QUADOBJ\n", "ENDATA\n"};
        for (int j = 0; j < SAMPLE_SIZE; j++) {
            String x = " x" + j;
            sections[0] += (j % 4 == 0 ? " E r" : " G r") + j + "\n";
            sections[1] +=
                    x + " cost " + random.nextInt(1, 9) + "\n" + x + " r" + j + " 1 r" + (j + 1) % SAMPLE_SIZE + " 2\n";
            sections[2] += " rhs r" + j + (j % 4 == 0 ? " 8\n" : " 1\n");
            sections[3] += " UP bound" + x + " 9\n";
            sections[4] += x + x + " 2\n";
        }
        return String.join("", sections);
    }

    private static Job job(ProgramFile program, String place) {
        return (solver, outcomes) -> {
            SolveSeries series = new SolveSeries(solver);
            ConicModel model = program.model();
            ModelResult result;
            try {
                result = ModelResult.of(ConicForm.of(model, series::checkpoint), series.stage(""));
            } catch (SolveSeries.Stopped stopped) {
                result = ModelResult.stopped(stopped.status(), new double[model.variables()], model.rows(), series);
            } catch (InvalidInputException declined) {
                throw new InvalidInputException(place + declined.getMessage(), declined);
            }
            outcomes.accept(new MpsOutcome(program, result, new Reason(result::diagnosis)));
        };
    }
}
