package org.equicone.cli.run;

import java.io.IOException;
import org.equicone.cli.console.ExitCode;

/** A command. It throws {@code InvalidInputException} or {@code IOException} for bad input, which exits with 2. */
public interface Command {
    ExitCode run(Invocation invocation) throws IOException;
}
