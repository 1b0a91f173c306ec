package org.postwright.rp.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.postwright.model.catalogue.Entry;
import org.postwright.model.catalogue.Problem;
import org.postwright.model.catalogue.Trait;

/** The base of a set of checks, which reports by the catalogue's codes. */
abstract class Checks extends AbstractDeclarativeValidator {
  /** The language's validator runs these checks, so they do not register themselves. */
  @Override
  public void register(EValidatorRegistrar registrar) {}

  void error(Problem problem, EObject element, EStructuralFeature feature, String message) {
    error(message, element, feature, problem.spelling());
  }

  void warning(Problem problem, EObject element, EStructuralFeature feature, String message) {
    warning(message, element, feature, problem.spelling());
  }

  void warnIfNotSimulated(Entry entry, EObject element, EStructuralFeature feature) {
    if (entry.is(Trait.NO_EFFECT)) {
      warning(
          Problem.NOT_SIMULATED,
          element,
          feature,
          entry.spelling() + " is accepted, but has no effect on a run");
    }
  }

  /** Quotes a user's text, cut short so that the message stays readable. */
  static String quoted(String text) {
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }
}
