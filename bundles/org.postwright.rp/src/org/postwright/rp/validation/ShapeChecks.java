package org.postwright.rp.validation;

import static org.postwright.rp.syntax.SyntaxPackage.Literals.FUNCTION_LINE__REST;
import static org.postwright.rp.syntax.SyntaxPackage.Literals.FUNCTION_LINE__TEXT;
import static org.postwright.rp.syntax.SyntaxPackage.Literals.OPTION_USE__VALUE;
import static org.postwright.rp.syntax.SyntaxPackage.Literals.PATTERN_LINE__REST;
import static org.postwright.rp.syntax.SyntaxPackage.Literals.PATTERN_LINE__TEXT;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;
import org.postwright.model.catalogue.Problem;
import org.postwright.rp.lowering.Syntax;
import org.postwright.rp.syntax.Call;
import org.postwright.rp.syntax.FunctionLine;
import org.postwright.rp.syntax.OptionUse;
import org.postwright.rp.syntax.PatternLine;
import org.postwright.rp.syntax.PatternPart;

/** Checks the punctuation of patterns and operators. A line gets one such error at most. */
public class ShapeChecks extends Checks {
  private record Flaw(
      Problem problem, EObject element, EStructuralFeature feature, String message) {}

  @Check
  public void checkPattern(PatternLine line) {
    flaw(line).ifPresent(this::report);
  }

  @Check
  public void checkFunction(FunctionLine line) {
    flaw(line).ifPresent(this::report);
  }

  /** True if the line is whole enough for its names to be worth checking. */
  static boolean isSound(EObject line) {
    return (line instanceof PatternLine pattern ? flaw(pattern) : flaw((FunctionLine) line))
        .isEmpty();
  }

  private void report(Flaw flaw) {
    error(flaw.problem(), flaw.element(), flaw.feature(), flaw.message());
  }

  private static Optional<Flaw> flaw(PatternLine line) {
    boolean bare =
        Syntax.isPlaceholder(line.getText()) || line.getText().matches("(\\\\[0-9]{1,3})++");
    Optional<Flaw> flaw =
        (bare
                ? Optional.<Flaw>empty()
                : quotes(line, PATTERN_LINE__TEXT, line.getText(), line.getRest()))
            .or(
                () ->
                    call(
                        line,
                        line.isColon(),
                        line.getCall(),
                        line.getRest() == null ? null : PATTERN_LINE__REST));
    if (flaw.isEmpty() && line.eContainer() instanceof PatternPart) {
      return found(
          Problem.BADMAINGROUP,
          line,
          PATTERN_LINE__TEXT,
          "this pattern is in no group: put a heading such as $MOVETO:#10 above it");
    }
    return flaw;
  }

  private static Optional<Flaw> flaw(FunctionLine line) {
    Optional<Flaw> flaw = quotes(line, FUNCTION_LINE__TEXT, line.getText(), line.getRest());
    if (flaw.isEmpty() && line.getPriority() == null) {
      return found(
          Problem.BADDELIMITER,
          line,
          FUNCTION_LINE__TEXT,
          "an operator needs a priority, as in " + line.getText() + ",#10");
    }
    return flaw.or(
        () ->
            call(
                line,
                line.isColon(),
                line.getCall(),
                line.getRest() == null ? null : FUNCTION_LINE__REST));
  }

  private static Optional<Flaw> quotes(
      EObject line, EStructuralFeature feature, String text, String rest) {
    if (!text.startsWith("\"")) {
      String hint = text.startsWith("\u201c") ? ", not curly ones" : "";
      return found(
          Problem.NOBEGINQUOTES,
          line,
          feature,
          "a pattern starts with a quote: put its text between two \" signs" + hint);
    }
    // With the closing quote missing, the text runs on to the quote of a message.
    boolean ranOn =
        rest != null && text.contains(":") && rest.chars().filter(c -> c == '"').count() % 2 == 1;
    return Syntax.isQuoted(text) && !ranOn
        ? Optional.empty()
        : found(
            Problem.NOENDQUOTES,
            line,
            feature,
            "the pattern's text is not closed: add a \" after it");
  }

  private static Optional<Flaw> call(
      EObject line, boolean colon, Call call, EStructuralFeature rest) {
    if (!colon) {
      return found(
          Problem.BADDELIMITER,
          line,
          rest,
          "put a comma before each format, and a colon before the keyword");
    }
    if (call == null) {
      return found(Problem.BADCOMMAND, line, rest, "name a keyword after the colon");
    }
    for (OptionUse use : call.getOptions()) {
      if (use.getValue() != null
          && use.getValue().startsWith("\"")
          && !Syntax.isQuoted(use.getValue())) {
        return found(
            Problem.NOENDQUOTES,
            use,
            OPTION_USE__VALUE,
            "the message is not closed: add a \" after it");
      }
    }
    if (call.isOpened() && !call.isClosed()) {
      return found(Problem.NOENDPARENTHESIS, call, null, "the options are not closed: add )");
    }
    return rest == null
        ? Optional.empty()
        : found(
            Problem.BADDELIMITER,
            line,
            rest,
            "options go in parentheses, and a comment starts with ;");
  }

  private static Optional<Flaw> found(
      Problem problem, EObject element, EStructuralFeature feature, String message) {
    return Optional.of(new Flaw(problem, element, feature, message));
  }
}
