package org.equicone.cli.kit;

import java.io.IOException;

/** A command. It throws {@code InvalidInputException} or {@code IOException} for bad input, which exits with 2. */
public interface Command {
    ExitCode run(Invocation invocation) throws IOException;
}
