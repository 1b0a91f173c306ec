package org.postwright.rp.validation;

import org.eclipse.xtext.validation.ComposedChecks;

/** Gathers the language's checks. */
@ComposedChecks(
    validators = {
      SectionChecks.class,
      ShapeChecks.class,
      FormatChecks.class,
      KeywordChecks.class,
      ParameterChecks.class,
      ShadowChecks.class
    })
public class RpValidator extends AbstractRpValidator {}
