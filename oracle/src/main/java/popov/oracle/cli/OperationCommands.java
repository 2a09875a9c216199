package popov.oracle.cli;

import java.util.Optional;
import picocli.CommandLine.Command;
import popov.oracle.Operation;

/** One command for each operation: they differ in their help alone. */
final class OperationCommands {
  private static final String EXAMPLE = "%nExample:";

  private OperationCommands() {}

  static Optional<OperationCommand> named(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "form" -> new PopovCommand();
          case "hermite" -> new HermiteCommand();
          case "solution-basis" -> new SolutionBasisCommand();
          case "order-basis" -> new OrderBasisCommand();
          case "kernel-basis" -> new KernelBasisCommand();
          case "smith" -> new SmithCommand();
          case "determinant" -> new DeterminantCommand();
          default -> null;
        });
  }

  @Command(
      description = "Compute the shifted Popov form of a matrix of any shape and rank.",
      footer = {EXAMPLE, "  echo '[[x^2+1, x], [3, x+2]]' | popov form - --field 7 --shift 0,2"})
  static final class PopovCommand extends OperationCommand {
    PopovCommand() {
      super(Operation.POPOV);
    }
  }

  @Command(
      description = "Compute the Hermite form.",
      footer = {EXAMPLE, "  echo '[x^2+1, x; 3, x+2]' | popov hermite - --field QQ --transform"})
  static final class HermiteCommand extends OperationCommand {
    HermiteCommand() {
      super(Operation.HERMITE);
    }
  }

  @Command(
      description = "Compute the shifted Popov basis of the rows p with pF = 0 modulo the moduli.",
      footer = {EXAMPLE, "  echo '[x; 1]' | popov solution-basis - --field 7 --moduli 'x^2+1'"})
  static final class SolutionBasisCommand extends OperationCommand {
    SolutionBasisCommand() {
      super(Operation.SOLUTION_BASIS);
    }
  }

  @Command(
      description = "Compute the shifted Popov basis of the rows p with pF = 0 modulo x^order.",
      footer = {
        EXAMPLE,
        "  echo '[1+x+2x^2+3x^3; -1]' | popov order-basis - --field QQ --orders 4"
      })
  static final class OrderBasisCommand extends OperationCommand {
    OrderBasisCommand() {
      super(Operation.ORDER_BASIS);
    }
  }

  @Command(
      description = "Compute the shifted Popov basis of the left kernel.",
      footer = {EXAMPLE, "  echo '[s; s+1; s^2]' | popov kernel-basis - --field QQ"})
  static final class KernelBasisCommand extends OperationCommand {
    KernelBasisCommand() {
      super(Operation.KERNEL_BASIS);
    }
  }

  @Command(
      description = "Compute the invariant factors of the Smith form.",
      footer = {EXAMPLE, "  echo '[[x, 1], [0, x]]' | popov smith - --field 2"})
  static final class SmithCommand extends OperationCommand {
    SmithCommand() {
      super(Operation.SMITH);
    }
  }

  @Command(
      description = "Compute the determinant of a square matrix.",
      footer = {EXAMPLE, "  echo '[[x, 1/2], [3, x]]' | popov determinant - --field QQ"})
  static final class DeterminantCommand extends OperationCommand {
    DeterminantCommand() {
      super(Operation.DETERMINANT);
    }
  }
}
