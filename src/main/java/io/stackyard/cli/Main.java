package io.stackyard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.catalog.Version;
import io.stackyard.cli.server.CannotStartException;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.store.UnusableDatabaseException;
import io.stackyard.tables.BadInputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The {@code stackyard} command. */
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int NO_PLAN = 3;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), args));
  }

  /** Runs one command, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine stackyard = group("stackyard", "Tells a warehouse where to put things.");
    add(stackyard, "demo", "Starts the application with sample sites.", new ServeCommand(true));
    add(stackyard, "serve", "Starts the application.", new ServeCommand(false));
    Catalog.kinds().forEach(kind -> addPlanners(stackyard, kind));
    add(
        stackyard,
        "backup",
        "Writes all data to one file, also while the server runs.",
        new BackupCommand());
    add(stackyard, "restore", "Fills a database from a backup.", new RestoreCommand());
    add(
        stackyard,
        "password",
        "Replaces a user's lost password with a new one.",
        new PasswordCommand());
    stackyard.addSubcommand("check", CheckCommand.create());
    stackyard
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((wrong, ignored) -> explainUsage(wrong, err))
        .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err));
    try {
      return stackyard.execute(joined(stackyard, args));
    } catch (OutOfMemoryError e) {
      err.println("Stackyard ran out of memory. Give it more, as in JAVA_TOOL_OPTIONS=-Xmx4g.");
      return FAILED;
    } catch (LinkageError | StackOverflowError e) {
      return explain(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static void add(CommandLine stackyard, String name, String description, Object command) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(command).name(name);
    stackyard.addSubcommand(name, new CommandLine(described(spec, description)));
  }

  private static void addPlanners(CommandLine stackyard, SiteKind kind) {
    for (Planner<?> planner : kind.planners()) {
      String[] words = planner.name().split("-", 2);
      CommandLine command = PlannerCommand.of(kind, planner);
      if (words.length == 1) {
        stackyard.addSubcommand(words[0], command);
        continue;
      }
      if (kind.planners().stream().anyMatch(other -> other.name().equals(words[0]))) {
        // Below a planner, it would inherit that one's required arguments.
        stackyard.addSubcommand(String.join(" ", words), command);
        continue;
      }
      if (!stackyard.getSubcommands().containsKey(words[0])) {
        stackyard.addSubcommand(group(words[0], "The planners for " + words[0] + "."));
      }
      requireNonNull(stackyard.getSubcommands().get(words[0])).addSubcommand(words[1], command);
    }
  }

  /** Makes one argument of a command's name that has two words, such as {@code coils windows}. */
  private static String[] joined(CommandLine stackyard, String[] args) {
    if (args.length < 2 || !stackyard.getSubcommands().containsKey(args[0] + " " + args[1])) {
      return args;
    }
    String[] words = Arrays.copyOfRange(args, 1, args.length);
    words[0] = args[0] + " " + args[1];
    return words;
  }

  private static CommandLine group(String name, String description) {
    return new CommandLine(described(CommandSpec.create().name(name), description));
  }

  /** Gives a command its help text, {@code --help} and {@code --version}. */
  static CommandSpec described(CommandSpec command, String description) {
    command.usageMessage().description(description.replace("%", "%%")).sortOptions(false);
    return command
        .versionProvider(() -> new String[] {"Stackyard " + Version.current()})
        .mixinStandardHelpOptions(true);
  }

  private static int explainUsage(ParameterException wrong, PrintWriter err) {
    CommandLine command = wrong.getCommandLine();
    err.println(wrong.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
    if (command.getSubcommands().isEmpty()) {
      err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    } else {
      command.usage(err);
    }
    return BAD_INPUT;
  }

  private static int explain(Throwable failure, PrintWriter err) {
    if (failure instanceof BadInputException) {
      err.println(failure.getMessage());
      return BAD_INPUT;
    }
    if (failure instanceof CannotStartException) {
      err.println(failure.getMessage());
    } else if (failure instanceof UnusableDatabaseException) {
      err.println(failure.getMessage());
    } else if (failure instanceof BrokenRuleException) {
      err.println("The result failed its check, and was withheld: " + failure.getMessage());
    } else {
      err.println("Stackyard failed: " + failure);
    }
    if (System.getenv("STACKYARD_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    return FAILED;
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }
}
