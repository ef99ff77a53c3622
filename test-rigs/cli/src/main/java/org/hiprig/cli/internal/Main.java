package org.hiprig.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.function.Predicate;
import org.hiprig.bridge.internal.LinkException;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.TextFile;
import org.hiprig.sky.internal.StarCatalogue;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code hiprig} command. */
@Command(
        name = "hiprig",
        description = "A hardware-in-the-loop emulator of the Hipparcos attitude software.",
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Start with: hiprig run perigee-recovery",
            "",
            "Exit codes: 0 done and every check held; 1 a check failed; 2 bad input;",
            "3 a link, device or disk failed."
        })
public final class Main {
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int BENCH_FAILED = 3;

    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            ScenariosCommand.class,
            ReplayCommand.class,
            CompareCommand.class,
            ExportCommand.class,
            CampaignCommand.class,
            PatchCommand.class,
            SoftwareCommand.class,
            GainsCommand.class,
            GroundCommand.class,
            ProbeCommand.class,
            EmulateCommand.class,
            DevicesCommand.class,
            XtceCommand.class,
            SchemaCommand.class,
            CompletionCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show a stack trace with an error.")
    boolean debug;

    public static void main(String[] args) {
        List<String> words = List.of(args);
        if (words.size() > 1 && words.get(0).equals("run")) {
            StarCatalogue.loadAhead();
        }
        try {
            System.exit(commandLine(words::contains).execute(args));
        } catch (OutOfMemoryError e) {
            System.err.println("hiprig: Java's heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB is too small for this input. Give it more, as with HIPRIG_JAVA_OPTS=-Xmx2g.");
            System.exit(BENCH_FAILED);
        } catch (ServiceConfigurationError | LinkageError e) {
            System.err.println("hiprig: a class cannot be loaded: " + rootCause(e)
                    + ". Check the vehicles and protocols that you have added to the class path.");
            System.exit(BENCH_FAILED);
        }
    }

    private static Throwable rootCause(Throwable error) {
        return error.getCause() == null ? error : rootCause(error.getCause());
    }

    static CommandLine commandLine() {
        return commandLine(name -> true);
    }

    /** Reading a command's options takes time, so the commands that are not named get only their line in the help. */
    static CommandLine commandLine(Predicate<String> named) {
        Main main = new Main();
        CommandLine line = new CommandLine(main);
        for (Class<?> type : COMMANDS) {
            Command command = Objects.requireNonNull(type.getAnnotation(Command.class));
            CommandSpec listed = CommandSpec.create();
            listed.usageMessage().description(command.description());
            line.addSubcommand(command.name(), named.test(command.name()) ? type : listed);
        }
        return line.setExpandAtFiles(false)
                .setExecutionStrategy(Main::execute)
                .setParameterExceptionHandler((error, args) -> misused(error))
                .setExecutionExceptionHandler((error, command, parsed) -> main.failed(error, command.getErr()));
    }

    private static int execute(CommandLine.ParseResult parsed) {
        try {
            return new CommandLine.RunLast().execute(parsed);
        } finally {
            parsed.asCommandLineList().stream()
                    .flatMap(command -> command.getCommandSpec().mixins().values().stream())
                    .map(CommandSpec::userObject)
                    .filter(OutputOptions.class::isInstance)
                    .forEach(output -> ((OutputOptions) output).release());
        }
    }

    private static int misused(ParameterException error) {
        CommandLine command = error.getCommandLine();
        if (String.valueOf(error.getMessage()).startsWith("Missing required subcommand")) {
            command.usage(command.getErr());
            return BAD_INPUT;
        }
        List<String> near =
                error instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        command.getErr().println("hiprig: " + error.getMessage());
        command.getErr()
                .println((near.isEmpty() ? "" : "Did you mean " + near.get(0) + "? ") + "See '"
                        + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private int failed(Exception error, PrintWriter err) {
        if (error instanceof InputException || error instanceof LinkException) {
            err.println("hiprig: " + error.getMessage());
        } else if (error instanceof UncheckedIOException || error instanceof IOException) {
            Throwable cause = error instanceof UncheckedIOException wrapped ? wrapped.getCause() : error;
            String why = cause instanceof AccessDeniedException
                    ? cause.getMessage() + ": permission denied"
                    : String.valueOf(cause == null ? null : cause.getMessage());
            err.println("hiprig: cannot write (" + why
                    + "). Free some disk space, or name a folder that you may write to.");
        } else {
            err.println("hiprig: internal error: " + error + ". Please report it, with the output of --debug.");
        }
        if (debug) {
            error.printStackTrace(err);
        }
        return error instanceof InputException ? BAD_INPUT : BENCH_FAILED;
    }

    /** The version from the jar's manifest, and the commit from which it was built. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            java.util.Properties git = new java.util.Properties();
            git.load(new StringReader(Objects.requireNonNullElse(TextFile.resource(Main.class, "git.properties"), "")));
            return new String[] {
                "hiprig "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not from a jar)")
                        + ", commit " + git.getProperty("git.commit.id.abbrev", "unknown")
                        + (Boolean.parseBoolean(git.getProperty("git.dirty")) ? " with changes" : "")
            };
        }
    }
}
